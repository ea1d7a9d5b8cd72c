package org.fdaconf.core.internal.estimate;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.LeadingEigen;
import org.fdaconf.core.linalg.Products;
import org.fdaconf.core.linalg.SymmetricEigen;
import org.jspecify.annotations.Nullable;

/**
 * A covariance as its pointwise standard errors and its eigenpairs, which are computed when they
 * are first needed, and no more of them than are needed. Thread-safe.
 */
public final class Spectrum {
  /** Up to this side, all eigenpairs take no longer than a few would. */
  static final int SMALL_SIDE = 300;

  /** The search for leading pairs may take one product for so many rows of the dense problem. */
  private static final int ROWS_PER_PRODUCT = 3;

  private static final long WAIT_NANOS = 1_000_000;

  private final double[] standardError;
  private final double[] rootWeights;
  private final double trace;
  private final ReentrantLock lock = new ReentrantLock();

  /** Dropped once all eigenpairs are known. */
  private volatile @Nullable Covariance covariance;

  private volatile Eigenpairs known;

  /** With all its eigenpairs. */
  public Spectrum(double[] standardError, Eigenpairs all) {
    this.standardError = standardError;
    rootWeights = new double[0];
    trace = all.sum();
    known = all;
  }

  public Spectrum(double[] standardError, Grid grid, Covariance covariance) {
    this.standardError = standardError;
    this.covariance = covariance;
    rootWeights = Covariance.rootWeights(grid, standardError);
    trace = grid.innerProduct(standardError, standardError);
    Eigenpairs.requireInRange(trace);
    known = new Eigenpairs(new double[0], new double[0][], false);
  }

  public double[] standardError() {
    return standardError;
  }

  /** Something that reads a covariance, as storing it does. */
  public interface Reader {
    void read(Covariance covariance) throws IOException;
  }

  /** Hands over a covariance that is large and not yet decomposed; false if there is none. */
  public boolean lend(Reader reader) throws IOException {
    // A decomposition on another thread would use the rows up.
    lock.lock();
    try {
      Covariance source = covariance;
      if (source == null || source.side() <= SMALL_SIDE) {
        return false;
      }
      reader.read(source);
      return true;
    } finally {
      lock.unlock();
    }
  }

  /** The sum of all eigenvalues. */
  public double trace() {
    Covariance source = covariance;
    return source == null || source.side() <= SMALL_SIDE ? eigenpairs(Progress.NONE).sum() : trace;
  }

  public double[] eigenvalues() {
    return eigenpairs(Progress.NONE).values();
  }

  public double[][] eigenfunctions() {
    return eigenpairs(Progress.NONE).functions();
  }

  /** All eigenpairs. */
  public Eigenpairs eigenpairs(Progress progress) {
    return leading(Integer.MAX_VALUE, 1, progress);
  }

  /** At least {@code count} eigenpairs, or those that reach the share of the trace, or all. */
  public Eigenpairs leading(int count, double share, Progress progress) {
    while (!suffice(count, share)) {
      if (lock.tryLock()) {
        try {
          compute(count, share, progress);
        } finally {
          lock.unlock();
        }
      } else {
        // Another thread is computing; this one must still hear that it is cancelled.
        progress.report(0);
        LockSupport.parkNanos(WAIT_NANOS);
      }
    }
    return known;
  }

  private boolean suffice(int count, double share) {
    Eigenpairs pairs = known;
    return pairs.complete()
        || pairs.values().length >= count
        || (share < 1 && pairs.sum() >= share * trace);
  }

  private void compute(int count, double share, Progress progress) {
    Covariance source = covariance;
    if (source == null || suffice(count, share)) {
      return;
    }
    Optional<SymmetricEigen> found = Optional.empty();
    if (source.side() > SMALL_SIDE && (share < 1 || count < source.side())) {
      // Asking for twice as many as before keeps a loop over the eigenfunctions from crawling.
      var goal =
          new LeadingEigen.Goal(
              Math.max(count, 2 * known.values().length), share, Eigenpairs.RANK_TOLERANCE);
      found =
          new LeadingEigen(vectors -> source.times(vectors, 1 / trace), standardError.length)
              .find(goal, source.side() / ROWS_PER_PRODUCT, progress.part(0, 0.2))
              .filter(eigen -> eigen.values().length > known.values().length);
      found.ifPresent(eigen -> Arrays.setAll(eigen.values(), j -> trace * eigen.values()[j]));
    }
    known =
        Eigenpairs.of(
            found.orElseGet(() -> source.decompose(progress.part(0.2, 1))),
            rootWeights,
            found.isEmpty());
    if (known.complete()) {
      covariance = null;
    }
  }

  /** Σλ²/(Σλ)², to within 2e-6: k pairs leave out at most λₖ times the rest of the trace. */
  public double sumOfSquaredShares() {
    double total = trace();
    for (int count = 1; ; ) {
      Eigenpairs pairs = leading(count, 1, Progress.NONE);
      count = pairs.values().length + 1;
      double rest =
          pairs.complete() ? 0 : pairs.values()[count - 2] / total * (1 - pairs.sum() / total);
      if (rest < 4e-6) {
        return Arrays.stream(pairs.values()).map(value -> Math.pow(value / total, 2)).sum()
            + rest / 2;
      }
    }
  }

  /** The eigenfunctions of another covariance, each with this one's variance along it. */
  Spectrum along(Spectrum known, Grid grid) {
    double[] eigenvalues = eigenvalues();
    double[][] eigenfunctions = eigenfunctions();
    double[][] weighted = new double[grid.size()][eigenvalues.length];
    double[] weights = grid.weights();
    for (int k = 0; k < eigenvalues.length; k++) {
      double deviation = Math.sqrt(eigenvalues[k]);
      for (int i = 0; i < weights.length; i++) {
        weighted[i][k] = weights[i] * deviation * eigenfunctions[k][i];
      }
    }
    double[] variances =
        Arrays.stream(Products.multiply(known.eigenfunctions(), weighted, Progress.NONE))
            .mapToDouble(row -> Arrays.stream(row).map(value -> value * value).sum())
            .toArray();
    List<Integer> order =
        IntStream.range(0, variances.length)
            .filter(j -> variances[j] > Eigenpairs.RANK_TOLERANCE * eigenvalues[0])
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -variances[j]))
            .toList();
    if (order.isEmpty()) {
      throw new InvalidInputException(
          "The curves do not vary along any of the known eigenfunctions. Check that these belong to the same measurements.");
    }
    var pairs =
        new Eigenpairs(
            order.stream().mapToDouble(j -> variances[j]).toArray(),
            order.stream().map(j -> known.eigenfunctions()[j]).toArray(double[][]::new),
            true);
    double[] variance = pairs.sumOfSquares(pairs.values());
    QuietPoints quiet = QuietPoints.of(eigenpairs(Progress.NONE), standardError);
    Arrays.setAll(variance, t -> variance[t] + Math.pow(quiet.rest(t) * standardError[t], 2));
    return new Spectrum(Arrays.stream(variance).map(Math::sqrt).toArray(), pairs);
  }
}
