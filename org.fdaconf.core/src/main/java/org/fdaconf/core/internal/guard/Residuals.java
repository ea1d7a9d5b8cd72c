package org.fdaconf.core.internal.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.flip.Lanes;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.internal.model.SeenModel;
import org.fdaconf.core.linalg.Vectors;

/**
 * A working model's residuals, and each group's spread. A unit has one row in each slot, such as a
 * contrast of its repeated cells. A column has NaN where a unit has no value.
 */
final class Residuals {
  /** So many points are enough to judge shape and spread by. */
  private static final int SAMPLED_POINTS = 50;

  /** With how many others of its group each unit is compared. */
  private static final int PARTNERS = 6;

  /**
   * The spreads' ratios are raised to this power: too small a ratio costs the level, too large a
   * one little power.
   */
  private static final double STRETCH = 1.3;

  /** A group that never varies gets this share of the largest spread. */
  private static final double LEAST_SPREAD = 1e-3;

  final Responses responses;

  /** The units of each group. */
  final int[][] groups;

  /** For each slot and channel, the sampled points' residuals, each over its root mean square. */
  final List<double[][]> sampled = new ArrayList<>();

  /** The same at the point beside each. */
  final List<double[][]> neighbours = new ArrayList<>();

  private final IntFunction<Optional<SeenModel>> models;
  private final double[] spreads;

  /** The points' mean squared correlation: 0 for white noise, and 1 if the curves only shift. */
  final double smoothness;

  /** Unless robust, all groups have one spread. */
  Residuals(Responses responses, boolean robust) {
    this.responses = responses;
    models = SeenModel.atColumns(responses);
    int slots = responses.rowsPerSubject();
    LinearModel model = responses.model();
    groups =
        IntStream.range(0, model.cellCount())
            .mapToObj(
                cell ->
                    IntStream.range(0, responses.subjects())
                        .filter(unit -> model.cellOf(unit * slots) == cell)
                        .toArray())
            .filter(units -> units.length > 0)
            .toArray(int[][]::new);
    int points = responses.points();
    int count = Math.min(SAMPLED_POINTS, points);
    for (int channel = 0; channel < responses.channels(); channel++) {
      double[][][] here = new double[slots][count][];
      double[][][] beside = new double[slots][count][];
      for (int i = 0; i < count; i++) {
        int point = (int) ((long) i * points / count);
        double[][] own = bySlot(point * responses.channels() + channel);
        double[][] next = bySlot(Math.min(point + 1, points - 1) * responses.channels() + channel);
        for (int slot = 0; slot < slots; slot++) {
          here[slot][i] = standardised(own[slot]);
          beside[slot][i] = standardised(next[slot]);
        }
      }
      sampled.addAll(List.of(here));
      neighbours.addAll(List.of(beside));
    }
    spreads = new double[responses.subjects()];
    Arrays.fill(spreads, 1);

    smoothness = smoothness(sampled.get(0));
    if (robust && groups.length > 1) {
      estimateSpreads();
    }
  }

  private static double smoothness(double[][] columns) {
    double[] ones = new double[columns[0].length];
    Arrays.fill(ones, 1);
    int step = Math.max(1, columns.length / 16);
    double squares = 0;
    int pairs = 0;
    for (int s = 0; s < columns.length; s += step) {
      for (int t = 0; t < columns.length; t += step, pairs++) {
        squares += Math.pow(moment(columns[s], columns[t], ones), 2);
      }
    }
    double chance = 1.0 / Math.max(2, ones.length - 1);
    return Math.max(0, squares / pairs - chance) / (1 - chance);
  }

  /** Empty where no unit has a value in all its slots and channels. */
  Optional<SeenModel> modelAt(int column) {
    return models.apply(column);
  }

  /** For each slot, the units' residuals; all NaN where they are only rounding. */
  double[][] bySlot(int column) {
    int slots = responses.rowsPerSubject();
    Optional<double[]> rows =
        modelAt(column).map(model -> model.residuals(responses.columns()[column]));
    double[][] residuals = new double[slots][responses.subjects()];
    for (int slot = 0; slot < slots; slot++) {
      for (int unit = 0; unit < responses.subjects() && rows.isPresent(); unit++) {
        residuals[slot][unit] = rows.get()[unit * slots + slot];
      }
      if (size(residuals[slot]) <= responses.rounding(column)) {
        Arrays.fill(residuals[slot], Double.NaN);
      }
    }
    return residuals;
  }

  /** The standard deviation of the unit's group, up to a common factor. */
  double spread(int unit) {
    return spreads[unit];
  }

  /** The largest spread over the least, as estimated. */
  double spreadRatio() {
    return Math.pow(
        Vectors.largest(spreads) / Arrays.stream(spreads).min().orElseThrow(), 1 / STRETCH);
  }

  /** Over each unit's spread, and then standardised. */
  double[] alike(double[] values) {
    double[] alike = new double[values.length];
    Lanes.divide(alike, values, spreads);
    return standardised(alike);
  }

  /**
   * From the fourth roots of the distances between a group's curves. A standard deviation would not
   * do: a skewed group that lacks its rare large values has too low a mean, and too low a variance
   * with it.
   */
  private void estimateSpreads() {
    double[] own =
        Arrays.stream(groups)
            .mapToDouble(this::meanRootDistance)
            .map(root -> StrictMath.pow(root, 4 * STRETCH))
            .toArray();
    double largest = Arrays.stream(own).filter(Double::isFinite).max().orElse(0);
    for (int group = 0; group < groups.length && largest > 0; group++) {
      for (int unit : groups[group]) {
        spreads[unit] = Double.isNaN(own[group]) ? 1 : Math.max(own[group] / largest, LEAST_SPREAD);
      }
    }
  }

  private double meanRootDistance(int[] units) {
    int partners = Math.min(PARTNERS, units.length - 1);
    double sum = 0;
    long count = 0;
    for (int k = 0; k < partners; k++) {
      // Evenly spread, since the units come sorted by their values.
      int step = 1 + (int) ((k + 0.5) * (units.length - 1) / partners);
      for (double[][] columns : sampled) {
        for (double[] column : columns) {
          for (int i = 0, j = step; i < units.length; i++, j = j + 1 == units.length ? 0 : j + 1) {
            double root = Math.sqrt(Math.sqrt(Math.abs(column[units[i]] - column[units[j]])));
            if (!Double.isNaN(root)) {
              sum += root;
              count++;
            }
          }
        }
      }
    }
    return sum / count;
  }

  /** The root mean square of the values that are no NaN; 0 if all are. */
  static double size(double[] values) {
    double[] known = known(values);
    return known.length == 0 ? 0 : Vectors.length(known) / Math.sqrt(known.length);
  }

  /** Over their {@link #size}; all NaN if that is 0. */
  static double[] standardised(double[] values) {
    return Vectors.times(1 / size(values), values);
  }

  /** The mean of x y z where all are known; else 0. */
  static double moment(double[] x, double[] y, double[] z) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      double product = x[i] * y[i] * z[i];
      if (!Double.isNaN(product)) {
        sum += product;
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  static double[] known(double[] values) {
    double[] known = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        known[count++] = value;
      }
    }
    return count == values.length ? values : Arrays.copyOf(known, count);
  }
}
