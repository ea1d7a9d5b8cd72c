package org.fdaconf.core.internal.distribution;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * M(z) = E exp(zF/2) for F ~ F(1, df), continued to the closed upper half plane.
 *
 * <p>F = χ²₁/V with V gamma of shape and rate a = df/2, so M(z) = E √(V / (V − z)), with a cut
 * along the whole positive axis. The expectation is a trapezoid rule in ln V, on a ray that is
 * turned below the real axis to keep clear of z.
 */
final class FTransform {
  private final double shape;
  private final double logCutFactor;

  // The nodes are iV, so that i(V − z) has a positive real part and its root needs no branching.
  private final double[] nodeRe;
  private final double[] nodeIm;

  /** The probability of each node, times √(iV). */
  private final double[] massRe;

  private final double[] massIm;

  /** The rule's error, and the mass that it leaves out, are each about exp(−depth). */
  FTransform(double df, double depth) {
    shape = df / 2;
    logCutFactor =
        GammaDistribution.of(shape, 1 / shape).logDensity(1) + LogBeta.value(shape + 0.5, 0.5);
    double turn = 1 / Math.sqrt(4.4 * shape / depth + 1.9);
    double step = 2 * Math.PI * turn / depth;
    int first = -stepsToNegligible(-step, turn, depth);
    int count = stepsToNegligible(step, turn, depth) - first + 1;
    nodeRe = new double[count];
    nodeIm = new double[count];
    Complex[] masses = new Complex[count];
    double sin = Math.sin(turn);
    Complex total = Complex.ZERO;
    for (int k = 0; k < count; k++) {
      double u = (first + k) * step;
      double modulus = Math.exp(u);
      nodeRe[k] = modulus * sin;
      nodeIm[k] = modulus * Math.cos(turn);
      Complex mass =
          new Complex(logDensity(u, turn), shape * (Math.expm1(u) * sin + (sin - turn))).exp();
      total = total.add(mass);
      masses[k] = mass.multiply(new Complex(nodeRe[k], nodeIm[k]).sqrt());
    }
    Complex unit = total.reciprocal();
    massRe = Arrays.stream(masses).mapToDouble(m -> m.multiply(unit).getReal()).toArray();
    massIm = Arrays.stream(masses).mapToDouble(m -> m.multiply(unit).getImaginary()).toArray();
  }

  /** Re a(ln V − V + 1) at ln V = u − i turn. */
  private double logDensity(double u, double turn) {
    double sin = Math.sin(turn / 2);
    return shape * (u - Math.expm1(u) + 2 * sin * sin * Math.exp(u));
  }

  private int stepsToNegligible(double step, double turn, double depth) {
    int steps = 1;
    while (logDensity(steps * step, turn) > -depth) {
      steps++;
    }
    return steps;
  }

  /** a = df/2. */
  double shape() {
    return shape;
  }

  Complex at(double re, double im) {
    double sumRe = 0;
    double sumIm = 0;
    for (int k = 0; k < nodeRe.length; k++) {
      // For q = p + is with p > 0: 1/√q = (|q| + p − is) / (|q| √(2(|q| + p))).
      double p = nodeRe[k] + im;
      double s = nodeIm[k] - re;
      double modulus = Math.sqrt(p * p + s * s);
      double t = modulus + p;
      double scale = 1 / (modulus * Math.sqrt(2 * t));
      sumRe += (massRe[k] * t + massIm[k] * s) * scale;
      sumIm += (massIm[k] * t - massRe[k] * s) * scale;
    }
    return new Complex(sumRe, sumIm);
  }

  /** The real part of z M′(z) / M(z) at a real z. */
  double logSlope(double z) {
    double sumRe = 0;
    double sumIm = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    for (int k = 0; k < nodeRe.length; k++) {
      double p = nodeRe[k];
      double s = nodeIm[k] - z;
      double square = p * p + s * s;
      double modulus = Math.sqrt(square);
      double t = modulus + p;
      double scale = 1 / (modulus * Math.sqrt(2 * t));
      double termRe = (massRe[k] * t + massIm[k] * s) * scale;
      double termIm = (massIm[k] * t - massRe[k] * s) * scale;
      sumRe += termRe;
      sumIm += termIm;
      // The derivative of q^(−½) in z is q^(−½) i/2q.
      double factor = z / (2 * square);
      slopeRe += (termRe * s - termIm * p) * factor;
      slopeIm += (termRe * p + termIm * s) * factor;
    }
    return (slopeRe * sumRe + slopeIm * sumIm) / (sumRe * sumRe + sumIm * sumIm);
  }

  /**
   * ln Im M(z) just above the cut, for 0 &lt; z ≤ 1. It can be far below the rule's error, so it
   * comes from a series of positive terms: Im M(z) = (az)ᵃ exp(−az) B(a + ½, ½) ₁F₁(½; a + 1; az) /
   * Γ(a).
   */
  double logImaginaryPart(double logZ) {
    double az = shape * Math.exp(logZ);
    double series = 1;
    double term = 1;
    for (double k = 0; term > 1e-14; k++) {
      term *= az * (k + 0.5) / ((shape + 1 + k) * (k + 1));
      series += term;
    }
    return logCutFactor + shape * (logZ - Math.expm1(logZ)) + Math.log(series);
  }
}
