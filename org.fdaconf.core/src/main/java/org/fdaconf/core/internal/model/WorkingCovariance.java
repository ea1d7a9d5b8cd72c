package org.fdaconf.core.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * How a unit's rows are taken to vary together, up to each point's scale: a part of each row's own,
 * a shift of each subject, and a shift of each cluster. Where visits are missed, a covariance among
 * the visits takes the place of the first two. It weighs the rows; no standard error rests on it.
 */
final class WorkingCovariance {
  static final WorkingCovariance INDEPENDENT =
      new WorkingCovariance(1, 0, 0, new DMatrixRMaj(0, 0));

  /** No part is left less of the whole, so that whitening stays well conditioned. */
  private static final double LEAST_SHARE = 1e-6;

  /** A cluster's shift leaves its subjects some variance of their own. */
  private static final double MOST_SHARED = 0.98;

  final double own;
  final double subject;
  final double cluster;

  /** With the cluster's part. */
  private final DMatrixRMaj visits;

  private final Map<Integer, double[][]> roots = new HashMap<>();

  private WorkingCovariance(double own, double subject, double cluster, DMatrixRMaj visits) {
    this.own = own;
    this.subject = subject;
    this.cluster = cluster;
    this.visits = visits;
  }

  /** From a row's variance, and the covariances of two rows of one subject and of one cluster. */
  static WorkingCovariance ofShifts(double total, double inSubject, double inCluster) {
    double cluster = Math.max(0, Math.min(inCluster, MOST_SHARED * total));
    double shared = Math.max(cluster, Math.min(inSubject, (1 - LEAST_SHARE) * total));
    return new WorkingCovariance(total - shared, shared - cluster, cluster, INDEPENDENT.visits);
  }

  static WorkingCovariance ofVisits(DMatrixRMaj visits, double inCluster) {
    double most = MOST_SHARED / CommonOps_DDRM.elementSum(inverse(visits));
    return new WorkingCovariance(1, 0, Math.max(0, Math.min(inCluster, most)), visits);
  }

  boolean isUnstructured() {
    return visits.numRows > 0;
  }

  /** The whole covariance among so many visits. */
  DMatrixRMaj among(int count) {
    if (isUnstructured()) {
      return visits.copy();
    }
    var matrix = new DMatrixRMaj(count, count);
    CommonOps_DDRM.fill(matrix, subject + cluster);
    IntStream.range(0, count).forEach(visit -> matrix.add(visit, visit, own));
    return matrix;
  }

  /** The lower Cholesky factor for some visits, given as bits, without the cluster's part. */
  double[][] root(int seen) {
    return roots.computeIfAbsent(
        seen,
        key -> {
          DMatrixRMaj part = part(visits, seen);
          CommonOps_DDRM.add(part, -cluster);
          if (!new CholeskyDecompositionInner_DDRM(true).decompose(part)) {
            throw new IllegalStateException("The covariance among the visits is not positive.");
          }
          return part.get2DData();
        });
  }

  static int[] numbers(int seen) {
    return IntStream.range(0, Integer.SIZE).filter(visit -> (seen >>> visit & 1) == 1).toArray();
  }

  static DMatrixRMaj part(DMatrixRMaj matrix, int seen) {
    int[] numbers = numbers(seen);
    var part = new DMatrixRMaj(numbers.length, numbers.length);
    Arrays.setAll(
        part.data, i -> matrix.get(numbers[i / numbers.length], numbers[i % numbers.length]));
    return part;
  }

  static DMatrixRMaj inverse(DMatrixRMaj matrix) {
    var inverse = new DMatrixRMaj(matrix.numRows, matrix.numRows);
    CommonOps_DDRM.invert(matrix, inverse);
    return inverse;
  }
}
