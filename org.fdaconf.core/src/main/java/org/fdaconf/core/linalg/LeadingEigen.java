package org.fdaconf.core.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fdaconf.core.Progress;

/**
 * The leading eigenpairs of a positive semi-definite matrix of trace 1, from its products with a
 * few vectors at a time: block Lanczos, with every new vector made orthogonal to all before it.
 */
public final class LeadingEigen {
  /** With more than one vector at a time, a repeated eigenvalue shows as repeated. */
  public static final int BLOCK = 4;

  /** A pair has converged when ‖Av − λv‖ is below this share of λ, or is rounding. */
  private static final double RESIDUAL = 1e-11;

  private static final double ROUNDING = 1e-15;

  /** Eigenvalues this close may hide further copies, and their vectors are a matter of method. */
  private static final double TIE = 1e-5;

  /** Pairs beyond those asked for: the next eigenvalue gives the gap after the last. */
  private static final int SPARE = 2;

  /**
   * Enough pairs are {@code count} of them, or those that reach {@code share} of the trace, or all
   * above {@code cut} times the largest.
   */
  public record Goal(int count, double share, double cut) {}

  private final UnaryOperator<double[][]> matrix;
  private final int side;
  private final List<double[]> basis = new ArrayList<>();

  /** Entry k of row j is ⟨A qⱼ, qₖ⟩. */
  private final List<double[]> projections = new ArrayList<>();

  private final UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);

  /** {@code matrix} multiplies {@link #BLOCK} vectors of length {@code side}. */
  public LeadingEigen(UnaryOperator<double[][]> matrix, int side) {
    this.matrix = matrix;
    this.side = side;
  }

  /**
   * At least the pairs of the goal. Empty as soon as it is plain that they would take more than
   * {@code budget} products, as on a flat spectrum, or where two of their eigenvalues tie.
   */
  public Optional<SymmetricEigen> find(Goal goal, int budget, Progress progress) {
    while (basis.size() < BLOCK) {
      extendAtRandom();
    }
    for (int size = 3 * BLOCK; size <= budget; size += Math.max(1, size / 32) * BLOCK) {
      while (projections.size() < size) {
        progress.report((double) projections.size() / budget);
        step();
      }
      double done = (double) size / budget;
      SymmetricEigen ritz = ritzPairs(size, progress.part(done, done));
      int converged = converged(ritz);
      int wanted = wanted(ritz.values(), Math.max(converged, size / 3), goal);
      if (converged >= wanted) {
        return hasTie(ritz.values(), converged, goal)
            ? Optional.empty()
            : Optional.of(expand(ritz, converged));
      }
      if (2L * wanted > budget) {
        break;
      }
    }
    return Optional.empty();
  }

  private void step() {
    double[][] block = basis.subList(projections.size(), basis.size()).toArray(double[][]::new);
    for (double[] product : matrix.apply(block)) {
      double[] projection = new double[basis.size() + 1];
      if (!extend(product, projection)) {
        extendAtRandom();
      }
      projections.add(projection);
    }
  }

  private void extendAtRandom() {
    extend(random.doubles(side, -1, 1).toArray(), new double[basis.size() + 1]);
  }

  /** Gram–Schmidt, twice. A vector that shrinks again the second time lay within the basis. */
  private boolean extend(double[] vector, double[] projection) {
    double before = removeBasis(vector, projection);
    double length = removeBasis(vector, projection);
    if (length <= before / 2 || length < ROUNDING * ROUNDING) {
      return false;
    }
    projection[basis.size()] = length;
    Arrays.setAll(vector, i -> vector[i] / length);
    return basis.add(vector);
  }

  private double removeBasis(double[] vector, double[] projection) {
    for (int k = basis.size() - 1; k >= 0; k--) {
      double along = Kernels.dot(vector, basis.get(k), side);
      Kernels.addMultiple(vector, -along, basis.get(k), 0, side);
      projection[k] += along;
    }
    return Math.sqrt(Kernels.dot(vector, vector, side));
  }

  private SymmetricEigen ritzPairs(int size, Progress progress) {
    double[][] projected =
        projections.stream().map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new);
    return SymmetricEigen.of(projected, progress);
  }

  /** A pair's residual is what A takes from the last block into the next. */
  private int converged(SymmetricEigen ritz) {
    int size = ritz.values().length;
    for (int j = 0; j < size; j++) {
      double[] residual = new double[size + BLOCK];
      for (int k = size - BLOCK; k < size; k++) {
        double[] projection = projections.get(k);
        Kernels.addMultiple(residual, ritz.vectors()[j][k], projection, size, projection.length);
      }
      double length = Math.sqrt(Kernels.dot(residual, residual, residual.length));
      if (length > RESIDUAL * ritz.values()[j] + ROUNDING * ritz.values()[0]) {
        return j;
      }
    }
    return size;
  }

  /** How many pairs the goal takes at least, if none after the trusted ones is larger than they. */
  private static int wanted(double[] values, int trusted, Goal goal) {
    double missing = goal.share();
    for (int j = 0; j < trusted; j++) {
      if (values[j] <= goal.cut() * values[0]) {
        return j + 1;
      }
      missing -= values[j];
      if (j + 1 >= goal.count() || (missing <= 0 && goal.share() < 1)) {
        return j + 1 + SPARE;
      }
    }
    double forShare = goal.share() < 1 ? trusted + missing / values[trusted - 1] : goal.count();
    return (int) Math.min(goal.count(), forShare) + 1 + SPARE;
  }

  private static boolean hasTie(double[] values, int count, Goal goal) {
    return IntStream.range(1, count)
        .anyMatch(j -> values[j] > goal.cut() * values[0] && values[j] > (1 - TIE) * values[j - 1]);
  }

  private SymmetricEigen expand(SymmetricEigen ritz, int count) {
    double[][] used = basis.subList(0, projections.size()).toArray(double[][]::new);
    return new SymmetricEigen(
        Arrays.copyOf(ritz.values(), count),
        Products.multiplyInPlace(Arrays.copyOf(ritz.vectors(), count), used, Progress.NONE));
  }
}
