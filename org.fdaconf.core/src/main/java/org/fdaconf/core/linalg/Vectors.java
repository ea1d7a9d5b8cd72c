package org.fdaconf.core.linalg;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Arithmetic on whole arrays. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] x, double[] y) {
    return Kernels.dot(x, y, x.length);
  }

  /** sum += factor x. */
  public static void add(double[] sum, double factor, double[] x) {
    Kernels.addMultiple(sum, factor, x, 0, sum.length);
  }

  public static double[] times(double factor, double[] x) {
    double[] product = new double[x.length];
    add(product, factor, x);
    return product;
  }

  /** The largest absolute value. */
  public static double largest(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** The Euclidean length, also where the squares would leave the range of a double. */
  public static double length(double[] x) {
    double square = dot(x, x);
    if (square > 1e-280 && square < 1e280) {
      return Math.sqrt(square);
    }
    double largest = largest(x);
    if (largest < Double.MIN_NORMAL) {
      return largest;
    }
    double[] scaled = times(1 / largest, x);
    return largest * Math.sqrt(dot(scaled, scaled));
  }

  /** An orthonormal basis of all that is perpendicular to some orthonormal vectors. */
  public static List<double[]> complement(double[][] vectors) {
    var qr = DecompositionFactory_DDRM.qr();
    qr.decompose(CommonOps_DDRM.transpose(new DMatrixRMaj(vectors), null));
    double[][] rows = CommonOps_DDRM.transpose(qr.getQ(null, false), null).get2DData();
    return List.of(rows).subList(vectors.length, rows.length);
  }

  /** Gram–Schmidt on independent vectors. Unlike reflections, it keeps their zeros. */
  public static double[][] orthonormal(List<double[]> vectors) {
    List<double[]> basis = new ArrayList<>();
    for (double[] vector : vectors) {
      double[] rest = vector.clone();
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(earlier -> add(rest, -dot(earlier, rest), earlier));
      }
      basis.add(times(1 / length(rest), rest));
    }
    return basis.toArray(double[][]::new);
  }
}
