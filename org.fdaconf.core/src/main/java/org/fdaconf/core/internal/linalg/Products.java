package org.fdaconf.core.internal.linalg;

import java.util.Arrays;
import org.fdaconf.core.Progress;

/** Matrix products. No argument is changed. */
public final class Products {
  private static final int ROWS_PER_TASK = 64;

  private Products() {}

  /** A B. */
  public static double[][] multiply(double[][] a, double[][] b, Progress progress) {
    int columns = b.length == 0 ? 0 : b[0].length;
    double[][] product = new double[a.length][];
    // Fresh memory for a wide product can take a second, in which the user may cancel.
    for (int i = 0; i < a.length; i++) {
      progress.report(0);
      product[i] = new double[columns];
    }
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
