package org.fdaconf.core.internal.distribution;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.fdaconf.core.internal.distribution.CondensedWeights.Term;

/** K(z) = Σ ln M(wⱼ z), for Q = Σ wⱼ F(1, df) with weights that descend from 1. */
final class FCumulant implements Cumulant {
  private final FTransform transform;
  private final List<Term> condensed;
  private final int terms;

  /**
   * K just above the positive axis.
   *
   * @param logModulus Re K
   * @param logPhase ln Im K, to relative accuracy however small Im K is
   */
  record OnCut(double logModulus, double logPhase) {}

  FCumulant(double[] weights, double df) {
    // The errors of the terms add up.
    transform = new FTransform(df, 23 + Math.log(weights.length));
    condensed = CondensedWeights.of(weights);
    terms = weights.length;
  }

  /** df/2. */
  double shape() {
    return transform.shape();
  }

  @Override
  public int terms() {
    return terms;
  }

  @Override
  public Complex at(double re, double im) {
    double logModulus = 0;
    double phase = 0;
    for (Term term : condensed) {
      Complex value = transform.at(term.weight() * re, term.weight() * im);
      logModulus += term.count() * logModulus(value);
      // The argument of M lies between 0 and π/2.
      phase += term.count() * Math.atan2(value.getImaginary(), value.getReal());
    }
    return new Complex(logModulus, phase);
  }

  @Override
  public double logSlope(double z) {
    double sum = 0;
    for (Term term : condensed) {
      sum += term.count() * transform.logSlope(term.weight() * z);
    }
    return sum;
  }

  /** K at z = exp(logZ) ≤ 1. */
  OnCut onCut(double logZ) {
    double z = Math.exp(logZ);
    double logUnit = transform.logImaginaryPart(logZ);
    double unit = Math.exp(logUnit);
    double logModulus = 0;
    double phaseInUnits = 0;
    double share = 1;
    for (Term term : condensed) {
      Complex value = transform.at(term.weight() * z, 0);
      logModulus += term.count() * logModulus(value);
      // Shares fall with the weights: once one is negligible, so are the rest.
      if (share > 1e-17) {
        if (term.weight() < 1) {
          share = Math.exp(transform.logImaginaryPart(logZ + Math.log(term.weight())) - logUnit);
        }
        double tangent = share * unit / value.getReal();
        double shortening = tangent < 1e-8 ? 1 : Math.atan(tangent) / tangent;
        phaseInUnits += term.count() * share / value.getReal() * shortening;
      }
    }
    return new OnCut(logModulus, logUnit + Math.log(phaseInUnits));
  }

  private static double logModulus(Complex value) {
    double re = value.getReal();
    double im = value.getImaginary();
    return Math.log(re * re + im * im) / 2;
  }
}
