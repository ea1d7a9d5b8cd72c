package org.fdaconf.core.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.ColumnGram;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.linalg.Products;
import org.fdaconf.core.linalg.SymmetricEigen;

/**
 * The leading components of vectors whose inner product is the plain one.
 *
 * @param loadings one row for each coordinate, one column for each component
 * @param roots the roots of the eigenvalues of the sums of squares. Those of the covariance would
 *     grow in rough curves when one is left out, and so make the left-out curves look too near.
 * @param spanned how many of the components the remainder lies outside. A refit takes no more than
 *     it would choose itself, since the curve that it lacks had a part in the choice of the others.
 */
record ShapeMetric(double[] mean, double[][] loadings, double[] roots, int spanned) {
  /** In place of a number of components: the fewest with 99% of the variance. */
  static final int BY_SHARE = -1;

  private static final double SHARE = 0.99;
  private static final double RANK_CUT = 1e-12;

  /** A remainder below this share of the squared norm is what rounding leaves of none. */
  private static final double NO_REMAINDER = 1e-11;

  /** Σ ⟨x − μ, vⱼ⟩² / √λⱼ as in Ec, and the squared norm of what the vⱼ leave over. */
  record Distances(double within, double beyond) {}

  /** With at most so many components, and no more than the rank. */
  static ShapeMetric fit(Trials trials, int components, Progress progress) {
    double[] mean = trials.mean();
    double[][] rows = residuals(trials, mean);
    boolean wide = rows.length < mean.length;
    double[][] gram =
        wide ? Products.gramOfRows(rows, progress.part(0, 0.5)) : gramOfColumns(rows, progress);
    SymmetricEigen eigen = SymmetricEigen.of(gram, progress.part(0.5, 1));
    double[] values = eigen.values();
    int rank = (int) Arrays.stream(values).filter(value -> value > RANK_CUT * values[0]).count();
    int own = Math.min(rank, byShare(values, rows.length, trials));
    int used = components == BY_SHARE ? own : Math.min(rank, components);
    double[] roots = Arrays.stream(values, 0, used).map(Math::sqrt).toArray();
    double[][] vectors = Arrays.copyOf(eigen.vectors(), used);
    if (wide && used > 0) {
      vectors = Products.multiply(vectors, rows, fraction -> progress.report(1));
    }
    double[][] loadings = new double[mean.length][used];
    for (int j = 0; j < used; j++) {
      for (int i = 0; i < mean.length; i++) {
        loadings[i][j] = wide ? vectors[j][i] / roots[j] : vectors[j][i];
      }
    }
    return new ShapeMetric(mean, loadings, roots, Math.min(own, used));
  }

  Distances measure(double[] vector) {
    double[] scores = new double[roots.length];
    double norm = 0;
    for (int i = 0; i < mean.length; i++) {
      double residual = vector[i] - mean[i];
      norm += residual * residual;
      Kernels.addMultiple(scores, residual, loadings[i], 0, scores.length);
    }
    if (!Double.isFinite(norm)) {
      return new Distances(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double within = 0;
    double beyond = norm;
    for (int j = 0; j < scores.length; j++) {
      within += scores[j] * scores[j] / roots[j];
      beyond -= j < spanned ? scores[j] * scores[j] : 0;
    }
    return new Distances(within, beyond > NO_REMAINDER * norm ? beyond : 0);
  }

  /** No more than remain when any one subject is left out, so that all fits have as many. */
  private static int byShare(double[] values, int curves, Trials trials) {
    int mostTrials = trials.subjects().stream().mapToInt(own -> own.length).max().orElseThrow();
    double missing = (SHARE - 1e-13) * Arrays.stream(values).sum();
    int used = 0;
    while (missing > 0 && used < Math.min(values.length, curves - mostTrials - 1)) {
      missing -= values[used++];
    }
    return used;
  }

  private static double[][] residuals(Trials trials, double[] mean) {
    List<double[]> rows = new ArrayList<>();
    for (int[] subject : trials.subjects()) {
      double factor = 1 / Math.sqrt(subject.length);
      for (int curve : subject) {
        double[] row = new double[mean.length];
        Arrays.setAll(row, i -> factor * (trials.curves()[curve][i] - mean[i]));
        rows.add(row);
      }
    }
    return rows.toArray(double[][]::new);
  }

  private static double[][] gramOfColumns(double[][] rows, Progress progress) {
    var gram = new ColumnGram(rows[0].length, () -> progress.report(0));
    Arrays.stream(rows).forEach(gram::add);
    return gram.finish();
  }
}
