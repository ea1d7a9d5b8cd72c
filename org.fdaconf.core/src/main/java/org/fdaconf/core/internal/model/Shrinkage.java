package org.fdaconf.core.internal.model;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.SymmetricEigen;
import org.fdaconf.core.linalg.Vectors;

/**
 * How much a fit takes from each unit's residuals: (I − Hᵢᵢ)^½, with the unit's block of the hat
 * matrix. For regular units, and for single rows, that is the number √(1 − h).
 */
public final class Shrinkage {
  /** A direction that the fit leaves less of has no residual. */
  public static final double LEAST = 1e-5;

  /** Orthonormal directions within a unit, and what the fit leaves of each. */
  private record Block(double[][] directions, double[] factors) {}

  private final Units units;
  private final double[] factors;

  /** None where the factors say all. */
  private final Block[] blocks;

  private Shrinkage(Units units, double[] factors, Block[] blocks) {
    this.units = units;
    this.factors = factors;
    this.blocks = blocks;
  }

  /** The basis is orthonormal, and the leverages are the diagonal of its hat matrix. */
  public static Shrinkage of(Units units, double[] leverages, List<double[]> basis) {
    double[] factors = units.means(leverages);
    Arrays.setAll(factors, row -> root(factors[row]));
    if (units.isRegular() || units.count() == leverages.length) {
      return new Shrinkage(units, factors, new Block[0]);
    }
    // Subjects that were seen alike have the same block.
    Map<DoubleBuffer, Block> known = new HashMap<>();
    Block[] blocks = new Block[units.count()];
    for (int unit = 0; unit < blocks.length; unit++) {
      int start = units.start(unit);
      int size = units.end(unit) - start;
      double[] own = new double[basis.size() * size];
      for (int k = 0; k < basis.size(); k++) {
        System.arraycopy(basis.get(k), start, own, k * size, size);
      }
      blocks[unit] = known.computeIfAbsent(DoubleBuffer.wrap(own), key -> block(own, size));
    }
    return new Shrinkage(units, factors, blocks);
  }

  private static double root(double leverage) {
    return Math.sqrt(Math.max(0, 1 - leverage));
  }

  /** From the smaller of the two Gram matrices, since a cluster can have thousands of rows. */
  private static Block block(double[] basis, int size) {
    int rank = basis.length / size;
    boolean byRows = size <= rank;
    double[][] gram = new double[Math.min(size, rank)][Math.min(size, rank)];
    for (int a = 0; a < gram.length; a++) {
      for (int b = 0; b <= a; b++) {
        for (int l = 0; l < Math.max(size, rank); l++) {
          gram[a][b] +=
              byRows
                  ? basis[l * size + a] * basis[l * size + b]
                  : basis[a * size + l] * basis[b * size + l];
        }
      }
    }
    SymmetricEigen eigen = SymmetricEigen.of(gram, Progress.NONE);
    double[] values = Arrays.stream(eigen.values()).filter(value -> value > 1e-12).toArray();
    double[][] directions = Arrays.copyOf(eigen.vectors(), values.length);
    for (int j = 0; j < directions.length && !byRows; j++) {
      double[] direction = new double[size];
      for (int i = 0; i < basis.length; i++) {
        direction[i % size] += directions[j][i / size] * basis[i];
      }
      directions[j] = Vectors.times(1 / Math.sqrt(values[j]), direction);
    }
    return new Block(directions, Arrays.stream(values).map(Shrinkage::root).toArray());
  }

  /** Residuals at the size of the errors behind them. */
  public double[] undo(double[] residuals) {
    return apply(residuals, true);
  }

  public double[] apply(double[] errors) {
    return apply(errors, false);
  }

  private double[] apply(double[] values, boolean inverse) {
    double[] result = values.clone();
    for (int row = 0; row < result.length && blocks.length == 0; row++) {
      result[row] = scaled(values[row], factors[row], inverse);
    }
    for (int unit = 0; unit < blocks.length; unit++) {
      int start = units.start(unit);
      for (int j = 0; j < blocks[unit].factors.length; j++) {
        double[] direction = blocks[unit].directions[j];
        double along = 0;
        for (int i = 0; i < direction.length; i++) {
          along += direction[i] * values[start + i];
        }
        double step = scaled(along, blocks[unit].factors[j], inverse) - along;
        for (int i = 0; i < direction.length; i++) {
          result[start + i] += step * direction[i];
        }
      }
    }
    return result;
  }

  private static double scaled(double value, double factor, boolean inverse) {
    return !inverse ? value * factor : factor > LEAST ? value / factor : 0;
  }

  /** The diagonal of (I − Hᵢᵢ)⁻¹. */
  public double[] inflations() {
    double[] diagonal = new double[factors.length];
    Arrays.fill(diagonal, 1);
    for (int unit = 0; unit < blocks.length; unit++) {
      Block block = blocks[unit];
      int start = units.start(unit);
      for (int j = 0; j < block.factors.length; j++) {
        double[] direction = block.directions[j];
        double gain = Math.pow(scaled(1, block.factors[j], true), 2) - 1;
        IntStream.range(0, direction.length)
            .forEach(i -> diagonal[start + i] += gain * direction[i] * direction[i]);
      }
    }
    return blocks.length == 0 ? undo(undo(diagonal)) : diagonal;
  }
}
