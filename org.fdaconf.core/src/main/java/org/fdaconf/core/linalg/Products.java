package org.fdaconf.core.linalg;

import java.util.Arrays;
import org.fdaconf.core.Progress;

/** Matrix products. */
public final class Products {
  private static final int ROWS_AT_A_TIME = 64;

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** Each task has buffers of its own, which must stay small beside the matrix. */
  private static final int STRIPS_PER_TASK = 8;

  private Products() {}

  /** A B. */
  public static double[][] multiply(double[][] a, double[][] b, Progress progress) {
    return multiplyInto(new double[a.length][b[0].length], a, b, progress);
  }

  /**
   * A B in the first rows of B, so that a wide B needs no second copy. A has no more rows than B.
   */
  public static double[][] multiplyInPlace(double[][] a, double[][] b, Progress progress) {
    return multiplyInto(Arrays.copyOf(b, a.length), a, b, progress);
  }

  /** Copies each strip of B before it writes that strip, so the product may be rows of B. */
  private static double[][] multiplyInto(
      double[][] product, double[][] a, double[][] b, Progress progress) {
    var strips = Partition.strips(b[0].length);
    int wanted = Math.max(CORES, Math.min(4 * CORES, strips.parts() / STRIPS_PER_TASK));
    var tasks = new Partition(strips.parts(), Math.min(strips.parts(), wanted));
    var meter = new WorkMeter(progress, (double) a.length * strips.parts());
    SharedWork.run(
        tasks.parts(),
        2.0 * a.length * b.length * strips.length(),
        task -> {
          int room = Kernels.padded(Math.min(Kernels.STRIP, strips.length()));
          double[][] terms = new double[b.length][room];
          double[][] sums = new double[Math.min(ROWS_AT_A_TIME, a.length)][room];
          for (int strip = tasks.start(task); strip < tasks.end(task); strip++) {
            for (int l = 0; l < b.length; l++) {
              System.arraycopy(b[l], strips.start(strip), terms[l], 0, strips.size(strip));
            }
            for (int first = 0; first < a.length; first += sums.length) {
              int count = Math.min(sums.length, a.length - first);
              double[][] factors = Arrays.copyOfRange(a, first, first + count);
              Kernels.addProduct(Arrays.copyOf(sums, count), factors, terms, 0, strips.size(strip));
              for (int i = 0; i < count; i++) {
                System.arraycopy(
                    sums[i], 0, product[first + i], strips.start(strip), strips.size(strip));
                Arrays.fill(sums[i], 0);
              }
              meter.advance(count);
            }
          }
        });
    return product;
  }

  /** AᵀA: the dot products of the columns. */
  public static double[][] gramOfColumns(double[][] a, Progress progress) {
    var gram = new ColumnGram(a[0].length, () -> {});
    for (int i = 0; i < a.length; i++) {
      progress.report((double) i / a.length);
      gram.add(a[i]);
    }
    return gram.finish();
  }

  /** A Aᵀ: the dot products of the rows. */
  public static double[][] gramOfRows(double[][] a, Progress progress) {
    int columns = a.length == 0 ? 0 : a[0].length;
    var gram = new ColumnGram(a.length, () -> {});
    double[] column = new double[a.length];
    for (int j = 0; j < columns; j++) {
      if (j % Kernels.DEPTH == 0) {
        progress.report((double) j / columns);
      }
      for (int i = 0; i < a.length; i++) {
        column[i] = a[i][j];
      }
      gram.add(column);
    }
    return gram.finish();
  }
}
