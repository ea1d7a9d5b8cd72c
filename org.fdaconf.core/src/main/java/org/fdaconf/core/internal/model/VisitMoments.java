package org.fdaconf.core.internal.model;

import java.util.Map;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The products of residuals among visits, summed for each set of visits that subjects have. */
final class VisitMoments {
  private static final int STEPS = 6;

  /** This share of the mean variance keeps rounding small where visits agree exactly. */
  private static final double RIDGE = 1e-5;

  private static final class Sums {
    final DMatrixRMaj products;
    double count;

    Sums(int size) {
      products = new DMatrixRMaj(size, size);
    }
  }

  private final Map<Integer, Sums> byVisits = new TreeMap<>();

  void add(Pattern pattern, double[] residuals, double weight) {
    Units subjects = pattern.subjects();
    for (int subject = 0; subject < subjects.count(); subject++) {
      int start = subjects.start(subject);
      int size = subjects.end(subject) - start;
      Sums sums = byVisits.computeIfAbsent(pattern.visits(subject), visits -> new Sums(size));
      sums.count += weight;
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          sums.products.data[a * size + b] += weight * residuals[start + a] * residuals[start + b];
        }
      }
    }
  }

  /**
   * Some steps of EM, each Σ + Σ G Σ with G the mean of Σₒ⁻¹(r rᵀ − Σₒ)Σₒ⁻¹ over the seen visits o.
   *
   * @param prior positive definite, which keeps the result so
   * @param priorShare its weight, from 0 to 1
   */
  DMatrixRMaj improve(DMatrixRMaj start, DMatrixRMaj prior, double priorShare) {
    double count = byVisits.values().stream().mapToDouble(sums -> sums.count).sum();
    DMatrixRMaj covariance = start;
    for (int step = 0; step < STEPS && count > 0; step++) {
      var gradient = new DMatrixRMaj(start.numRows, start.numRows);
      for (Map.Entry<Integer, Sums> entry : byVisits.entrySet()) {
        DMatrixRMaj part = WorkingCovariance.part(covariance, entry.getKey());
        DMatrixRMaj excess = entry.getValue().products.copy();
        CommonOps_DDRM.addEquals(excess, -entry.getValue().count, part);
        DMatrixRMaj own = sandwich(WorkingCovariance.inverse(part), excess);
        int[] visits = WorkingCovariance.numbers(entry.getKey());
        for (int i = 0; i < own.data.length; i++) {
          gradient.add(visits[i / visits.length], visits[i % visits.length], own.data[i] / count);
        }
      }
      DMatrixRMaj next = sandwich(covariance, gradient);
      CommonOps_DDRM.addEquals(next, covariance);
      covariance = CommonOps_DDRM.add(1 - priorShare, next, priorShare, prior, null);
      double ridge = RIDGE * CommonOps_DDRM.trace(covariance) / start.numRows;
      CommonOps_DDRM.addEquals(covariance, ridge, CommonOps_DDRM.identity(start.numRows));
    }
    return covariance;
  }

  /** Made exactly symmetric, since the steps would let rounding grow. */
  private static DMatrixRMaj sandwich(DMatrixRMaj outer, DMatrixRMaj inner) {
    DMatrixRMaj product = CommonOps_DDRM.mult(CommonOps_DDRM.mult(outer, inner, null), outer, null);
    return CommonOps_DDRM.add(0.5, product, 0.5, CommonOps_DDRM.transpose(product, null), null);
  }
}
