package org.fdaconf.core.smoothing;

import java.util.Arrays;

/**
 * The smooth line beneath a spectrum's peaks, by Eilers and Boelens' asymmetric least squares: z
 * minimises Σ wᵢ (yᵢ − zᵢ)² + λ Σ (Δ²z)², where wᵢ is p above the line and 1 − p below it. On an
 * uneven grid Δ² is the divided difference, in units of the mean step.
 */
public final class AsymmetricBaseline {
  public static final double USUAL_ASYMMETRY = 0.01;

  private static final int MOST_ROUNDS = 100;

  private final double[][] penalty;
  private final double asymmetry;

  /** For 3 or more ascending positions, λ > 0, and p between 0 and 1. */
  public AsymmetricBaseline(double[] positions, double stiffness, double asymmetry) {
    this.asymmetry = asymmetry;
    int n = positions.length;
    double step = (positions[n - 1] - positions[0]) / (n - 1);
    penalty = new double[n - 2][];
    for (int i = 0; i < n - 2; i++) {
      double left = (positions[i + 1] - positions[i]) / step;
      double right = (positions[i + 2] - positions[i + 1]) / step;
      double scale = Math.sqrt(stiffness * 2 / (left + right));
      penalty[i] = new double[] {scale / left, -scale / left - scale / right, scale / right};
    }
  }

  /** The λ that is 1e6 for 1,000 points, and bends alike however finely a spectrum is sampled. */
  public static double usualStiffness(int points) {
    return 1e6 * Math.pow(points / 1000.0, 4);
  }

  /** The baseline of a curve with 2 or more values. Its gaps, which are NaN, have no weight. */
  public double[] of(double[] curve) {
    double[] weights = Arrays.stream(curve).map(y -> Double.isNaN(y) ? 0 : 1).toArray();
    double[] line = fit(curve, weights);
    for (int round = 1; round < MOST_ROUNDS; round++) {
      double[] before = weights.clone();
      for (int i = 0; i < curve.length; i++) {
        weights[i] = Double.isNaN(curve[i]) ? 0 : curve[i] > line[i] ? asymmetry : 1 - asymmetry;
      }
      if (Arrays.equals(before, weights)) {
        break;
      }
      line = fit(curve, weights);
    }
    return line;
  }

  private double[] fit(double[] curve, double[] weights) {
    int n = curve.length;
    double[][] rows = new double[2 * n - 2][];
    int[] firstColumn = new int[rows.length];
    double[] target = new double[rows.length];
    int row = 0;
    for (int i = 0; i < n; i++) {
      double root = Math.sqrt(weights[i]);
      firstColumn[row] = Math.min(i, n - 3);
      rows[row] = new double[3];
      rows[row][i - firstColumn[row]] = root;
      target[row++] = root == 0 ? 0 : root * curve[i];
      if (i < n - 2) {
        firstColumn[row] = i;
        rows[row++] = penalty[i];
      }
    }
    return new BandedLeastSquares(rows, firstColumn, n).solve(target);
  }
}
