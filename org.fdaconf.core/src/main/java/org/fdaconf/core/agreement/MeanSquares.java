package org.fdaconf.core.agreement;

/**
 * The two-way mean squares of n subjects by k devices, and McGraw and Wong's intraclass
 * correlations. Each is NaN where nothing varies.
 */
public record MeanSquares(int n, int k, double subjects, double devices, double error) {
  /** ICC(A,1) = (MSR − MSE) / (MSR + (k − 1) MSE + k (MSC − MSE) / n) */
  public double agreement() {
    return (subjects - error) / (subjects + (k - 1) * error + k * (devices - error) / n);
  }

  /** ICC(C,1) = (MSR − MSE) / (MSR + (k − 1) MSE) */
  public double consistency() {
    return (subjects - error) / (subjects + (k - 1) * error);
  }

  /** ICC(A,k) = (MSR − MSE) / (MSR + (MSC − MSE) / n) */
  public double agreementOfMean() {
    return (subjects - error) / (subjects + (devices - error) / n);
  }

  /** ICC(C,k) = (MSR − MSE) / MSR */
  public double consistencyOfMean() {
    return (subjects - error) / subjects;
  }

  /** The standard error of measurement. */
  public double sem() {
    return Math.sqrt(error);
  }

  /**
   * (1 + (k − 1) ρ) / (1 − ρ) for ρ = ICC(A,1). Its logarithm is twice Fisher's z, whose spread
   * hardly depends on ρ. An ICC at the foot of its range, or below, gives 0.
   */
  double odds() {
    double disagreement = error + (devices - error) / n;
    return Math.max(0, subjects - error + disagreement) / disagreement;
  }

  /** The ICC(A,1) whose odds are these times a factor. */
  double agreementAt(double factor) {
    double odds = odds() * factor;
    return Double.isNaN(odds) && factor > 1 ? 1 : 1 - k / (odds + k - 1);
  }
}
