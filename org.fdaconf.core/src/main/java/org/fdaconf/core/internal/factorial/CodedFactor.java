package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.support.Text;

/** A factor's levels in order, and the number of each curve's level. */
record CodedFactor(String name, List<String> levels, int[] codes, Plan plan) {
  /** A named weight for each level. */
  record Weights(String name, double[] values) {}

  /** The levels of {@code order} come first. */
  static CodedFactor of(String name, List<String> values, List<String> order, Plan plan) {
    List<String> sorted = values.stream().distinct().sorted(Text.LABEL_ORDER).toList();
    List<String> levels = Stream.concat(order.stream(), sorted.stream()).distinct().toList();
    Map<String, Integer> numbers = new HashMap<>();
    levels.forEach(level -> numbers.put(level, numbers.size()));
    int[] codes = values.stream().mapToInt(value -> numbers.getOrDefault(value, 0)).toArray();
    return new CodedFactor(name, levels, codes, plan);
  }

  int size() {
    return levels.size();
  }

  /** How many levels the curves have. */
  long levelsAmong(List<Integer> curves) {
    return curves.stream().mapToInt(curve -> codes[curve]).distinct().count();
  }

  double[] mean() {
    double[] weights = new double[size()];
    Arrays.fill(weights, 1.0 / size());
    return weights;
  }

  double[] only(int level) {
    double[] weights = new double[size()];
    weights[level] = 1;
    return weights;
  }

  boolean hasTrend() {
    return plan instanceof Plan.Trend;
  }

  Weights difference(int first, int second) {
    double[] weights = only(first);
    weights[second] = -1;
    return new Weights(levels.get(first) + " − " + levels.get(second), weights);
  }

  List<Weights> pairs() {
    List<Weights> pairs = new ArrayList<>();
    for (int first = 0; first < size(); first++) {
      for (int second = first + 1; second < size(); second++) {
        pairs.add(difference(first, second));
      }
    }
    return pairs;
  }

  /** Helmert's: orthonormal, and each sums to zero. */
  List<double[]> contrasts() {
    return IntStream.range(1, size())
        .mapToObj(
            level -> {
              double[] weights = new double[size()];
              double length = Math.sqrt(level * (level + 1.0));
              Arrays.fill(weights, 0, level, 1 / length);
              weights[level] = -level / length;
              return weights;
            })
        .toList();
  }
}
