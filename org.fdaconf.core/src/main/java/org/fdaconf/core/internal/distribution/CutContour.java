package org.fdaconf.core.internal.distribution;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;

/**
 * The far upper tail of a weighted F, to relative accuracy.
 *
 * <p>P(Q > x) = (1/π) Im ∫ exp(K(z) − zx/2) dz/z, from 0 to infinity above the cut on the positive
 * axis. The path runs along the cut as long as the phase Im K is small and the modulus falls: there
 * the integrand is positive, and is the chance that one term alone is huge. At that corner it
 * leaves on a ray, which gives the chance that many terms are large together. Neither part cancels.
 */
final class CutContour {
  private static final double LOG_LARGEST_PHASE = Math.log(0.1);
  private static final double LOG_NEGLIGIBLE = Math.log(1e-8);
  private static final double CUT_STEP = 0.4;
  private static final double RAY_STEP = 0.11;

  /** Halfway between π/4 and π/2, the directions in which the integrand is sure to fall. */
  private static final Complex RAY = new Complex(0, 3 * Math.PI / 8).exp();

  private final FCumulant cumulant;
  private final double logY;

  /** The scale in ln z on which the integrand varies along the cut. */
  private final double grain;

  private final double logCorner;

  /** The logarithms of the trapezoid rule's terms along the cut. Node 0 is near the corner. */
  private final Map<Long, Double> cutTerms = new TreeMap<>();

  private double logLargest = Double.NEGATIVE_INFINITY;

  private CutContour(FCumulant cumulant, double x) {
    this.cumulant = cumulant;
    logY = Math.log(x / 2);
    grain = 1.7 / Math.sqrt(cumulant.shape() + 4);
    logCorner = findCorner();
  }

  /** The tail at an x well above the median. */
  static TailPoint tail(FCumulant cumulant, double x) {
    return new CutContour(cumulant, x).integrate();
  }

  /** zx/2 */
  private double decay(double logZ) {
    return Math.exp(logZ + logY);
  }

  /** Where the phase stops being small or the modulus has its saddle point, whichever is first. */
  private double findCorner() {
    double terms = cumulant.terms();
    return SaddleContour.root(
        logZ -> {
          double phase = cumulant.onCut(logZ).logPhase() - LOG_LARGEST_PHASE;
          double rise = cumulant.logSlope(Math.exp(logZ)) / (1 + decay(logZ)) - 1;
          return Math.max(phase, rise);
        },
        Math.log(1e-4 / (terms * terms)),
        -grain / 4,
        0.02 * grain / Math.sqrt(terms));
  }

  private TailPoint integrate() {
    // The phase grows as (z exp(−z))ᵃ, which puts a peak at or above z = a / (a + x/2).
    double logPeak = -softPlus(logY - Math.log(cumulant.shape()));
    long peak = Math.max(0, Math.round((logCorner - logPeak) / grain / CUT_STEP));
    for (int direction : new int[] {-1, 1}) {
      addCutTerms(peak, direction, true);
    }
    for (int direction : new int[] {-1, 1}) {
      addCutTerms(0, direction, false);
    }
    double logAtCorner = cumulant.onCut(logCorner).logModulus() - decay(logCorner);
    double logUnit = Math.max(logLargest, logAtCorner);
    double sum = 0;
    double moment = 0;
    for (Map.Entry<Long, Double> entry : cutTerms.entrySet()) {
      double term = Math.exp(entry.getValue() - logUnit);
      sum += term;
      moment += term * decay(logZ(entry.getKey()));
    }
    if (logAtCorner > logLargest + LOG_NEGLIGIBLE) {
      double corner = Math.exp(logCorner);
      double length = rayLength();
      Complex term = Complex.ONE;
      // The distance from the corner is length · exp(t − exp(−t)).
      for (double t = -3; t < 1 || term.abs() > 1e-11 * Math.abs(sum); t += RAY_STEP) {
        Complex offset = RAY.multiply(length * Math.exp(t - Math.exp(-t)));
        Complex z = offset.add(corner);
        Complex decay = z.multiply(Math.exp(logY));
        term =
            cumulant
                .at(z.getReal(), z.getImaginary())
                .subtract(decay.add(logUnit))
                .exp()
                .multiply(offset.divide(z))
                .multiply(RAY_STEP * (1 + Math.exp(-t)));
        sum += term.getImaginary();
        moment += term.multiply(decay).getImaginary();
      }
    }
    return new TailPoint(logUnit + Math.log(sum / Math.PI), -moment / sum);
  }

  /** Half the distance over which the integrand changes, from its derivatives at the corner. */
  private double rayLength() {
    double step = grain / 100;
    double here = cumulant.logSlope(Math.exp(logCorner));
    double before = cumulant.logSlope(Math.exp(logCorner - step));
    double slope = Math.abs(here - 1 - decay(logCorner));
    double curvature = Math.abs((here - before) / step - here) + 1;
    return Math.exp(logCorner) / (slope + Math.sqrt(curvature)) / 2;
  }

  /** Walks from a node until the terms are negligible and, when it may climb, also falling. */
  private void addCutTerms(long from, int direction, boolean climb) {
    double previous = Double.NEGATIVE_INFINITY;
    for (long node = from; ; node += direction) {
      double term = cutTerms.computeIfAbsent(node, this::logCutTerm);
      logLargest = Math.max(logLargest, term);
      if (!(term >= logLargest + LOG_NEGLIGIBLE || (climb && term > previous))) {
        return;
      }
      previous = term;
    }
  }

  /** Nodes are evenly spaced in ln z far from the corner, and crowd doubly exponentially at it. */
  private double logZ(long node) {
    double t = node * CUT_STEP;
    return logCorner - grain * softPlus(t - Math.exp(-t));
  }

  private double logCutTerm(long node) {
    double t = node * CUT_STEP;
    double logSpacing = Math.log(grain * CUT_STEP) + softPlus(-t) - softPlus(Math.exp(-t) - t);
    double logZ = logZ(node);
    FCumulant.OnCut value = cumulant.onCut(logZ);
    double logSine =
        value.logPhase() < -20 ? value.logPhase() : Math.log(Math.sin(Math.exp(value.logPhase())));
    return value.logModulus() + logSine - decay(logZ) + logSpacing;
  }

  /** ln(1 + exp(t)) */
  private static double softPlus(double t) {
    return Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t)));
  }
}
