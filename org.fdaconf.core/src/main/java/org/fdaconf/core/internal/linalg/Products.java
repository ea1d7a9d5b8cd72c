package org.fdaconf.core.internal.linalg;

import java.util.Arrays;
import org.fdaconf.core.Progress;

/** Matrix products. */
public final class Products {
  private static final int ROWS_PER_TASK = 64;

  /**
   * Enough to keep the cores busy, and so few that their buffers are small beside a wide matrix.
   */
  private static final int MOST_TASKS_IN_PLACE = 4 * Runtime.getRuntime().availableProcessors();

  private Products() {}

  /** A B. */
  public static double[][] multiply(double[][] a, double[][] b, Progress progress) {
    int columns = b.length == 0 ? 0 : b[0].length;
    double[][] product = new double[a.length][columns];
    var rows = Partition.of(a.length, ROWS_PER_TASK);
    var strips = Partition.of(columns, Kernels.STRIP);
    int tasks = rows.parts() * strips.parts();
    var meter = new WorkMeter(progress, tasks);
    SharedWork.run(
        tasks,
        2.0 * a.length * b.length * columns,
        task -> {
          int part = task % rows.parts();
          int strip = task / rows.parts();
          Kernels.addProduct(
              Arrays.copyOfRange(product, rows.start(part), rows.end(part)),
              Arrays.copyOfRange(a, rows.start(part), rows.end(part)),
              b,
              strips.start(strip),
              strips.end(strip));
          meter.advance(1);
        });
    return product;
  }

  /**
   * A B in the first rows of B, so that a wide B needs no second copy. A has no more rows than B.
   */
  public static double[][] multiplyInPlace(double[][] a, double[][] b, Progress progress) {
    var strips = Partition.strips(b[0].length);
    var tasks = new Partition(strips.parts(), Math.min(strips.parts(), MOST_TASKS_IN_PLACE));
    var meter = new WorkMeter(progress, (double) a.length * strips.parts());
    SharedWork.run(
        tasks.parts(),
        2.0 * a.length * b.length * strips.length(),
        task -> {
          int room = Kernels.padded(Math.min(Kernels.STRIP, strips.length()));
          double[][] terms = new double[b.length][room];
          double[][] sums = new double[Math.min(ROWS_PER_TASK, a.length)][room];
          for (int strip = tasks.start(task); strip < tasks.end(task); strip++) {
            for (int l = 0; l < b.length; l++) {
              System.arraycopy(b[l], strips.start(strip), terms[l], 0, strips.size(strip));
            }
            for (int first = 0; first < a.length; first += sums.length) {
              int count = Math.min(sums.length, a.length - first);
              double[][] factors = Arrays.copyOfRange(a, first, first + count);
              Kernels.addProduct(Arrays.copyOf(sums, count), factors, terms, 0, strips.size(strip));
              for (int i = 0; i < count; i++) {
                System.arraycopy(sums[i], 0, b[first + i], strips.start(strip), strips.size(strip));
                Arrays.fill(sums[i], 0);
              }
              meter.advance(count);
            }
          }
        });
    return Arrays.copyOf(b, a.length);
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
