package org.fdaconf.core.internal.linalg;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.fdaconf.core.Progress;

/** Matrix products. No argument is changed. */
public final class Products {
  private Products() {}

  /** A B. */
  public static double[][] multiply(double[][] a, double[][] b, Progress progress) {
    progress.report(0);
    return CommonOps_DDRM.mult(new DMatrixRMaj(a), new DMatrixRMaj(b), null).get2DData();
  }

  /** A Aᵀ: the dot products of the rows. */
  public static double[][] gramOfRows(double[][] a, Progress progress) {
    progress.report(0);
    return CommonOps_DDRM.multOuter(new DMatrixRMaj(a), null).get2DData();
  }
}
