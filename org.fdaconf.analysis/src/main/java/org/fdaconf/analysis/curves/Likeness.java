package org.fdaconf.analysis.curves;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.linalg.Vectors;

/**
 * Whether curves that share a label are more alike than the others of their cell. The labels are
 * permuted within the cells, so the false alarms are few for curves of any shape.
 */
final class Likeness {
  private static final int PERMUTATIONS = 999;

  /** With more permutations than these as alike as the labels, p is above 0.005. */
  private static final int MOST_EXCEEDING = 4;

  private final int[] cellOf;
  private final Collection<List<Integer>> cells;

  /** By point and curve, less the cell's mean. */
  private final double[][] residuals;

  Likeness(List<double[]> curves, List<?> cellNames) {
    cellOf = codes(cellNames);
    cells =
        IntStream.range(0, cellOf.length)
            .boxed()
            .collect(Collectors.groupingBy(curve -> cellOf[curve]))
            .values();
    residuals =
        IntStream.range(0, curves.isEmpty() ? 0 : curves.get(0).length)
            .mapToObj(point -> centred(curves.stream().mapToDouble(c -> c[point]).toArray()))
            .toArray(double[][]::new);
  }

  /**
   * The share of the variation that the labels explain beyond chance; 0 unless that is beyond
   * doubt. A straight line in each of the {@code slopes} is taken out first.
   */
  double explained(List<String> labels, List<double[]> slopes) {
    double[][] curves = directions(slopes);
    int[] codes = codes(labels);
    double observed = between(curves, codes);
    double total = between(curves, IntStream.range(0, codes.length).toArray());
    Random random = new Random(1);
    double chance = 0;
    int exceeding = 0;
    for (int draw = 0; draw < PERMUTATIONS; draw++) {
      for (List<Integer> cell : cells) {
        for (int i = cell.size() - 1; i > 0; i--) {
          int other = cell.get(random.nextInt(i + 1));
          int code = codes[other];
          codes[other] = codes[cell.get(i)];
          codes[cell.get(i)] = code;
        }
      }
      double drawn = between(curves, codes);
      chance += drawn / PERMUTATIONS;
      if (drawn >= observed * (1 - 1e-9) && ++exceeding > MOST_EXCEEDING) {
        return 0;
      }
    }
    return (observed - chance) / (total - chance);
  }

  /** By curve and point. Each point counts alike, and so does each curve, however far out. */
  private double[][] directions(List<double[]> slopes) {
    List<double[]> basis = new ArrayList<>();
    slopes.forEach(slope -> basis.add(unit(centred(slope.clone()), basis)));
    double[][] points = Stream.of(residuals).map(r -> unit(r, basis)).toArray(double[][]::new);
    return IntStream.range(0, cellOf.length)
        .mapToObj(i -> unit(Stream.of(points).mapToDouble(p -> p[i]).toArray(), List.of()))
        .toArray(double[][]::new);
  }

  private static double between(double[][] curves, int[] codes) {
    int labels = IntStream.of(codes).max().orElse(0) + 1;
    double[][] sums = new double[labels][curves[0].length];
    int[] counts = new int[labels];
    for (int i = 0; i < codes.length; i++) {
      Vectors.add(sums[codes[i]], 1, curves[i]);
      counts[codes[i]]++;
    }
    return IntStream.range(0, labels)
        .mapToDouble(k -> Vectors.dot(sums[k], sums[k]) / counts[k])
        .sum();
  }

  /** In place; a gap counts as the cell's mean. */
  private double[] centred(double[] values) {
    for (List<Integer> cell : cells) {
      double mean =
          cell.stream().mapToDouble(i -> values[i]).filter(Double::isFinite).average().orElse(0);
      // What rounding leaves of equal values must not be scaled up to a pattern.
      cell.forEach(
          i ->
              values[i] =
                  Math.abs(values[i] - mean) > 1e-12 * Math.abs(mean) ? values[i] - mean : 0);
    }
    return values;
  }

  /** The part that is orthogonal to the basis, at length 1; zero if there is none. */
  private static double[] unit(double[] vector, List<double[]> basis) {
    double size = Vectors.largest(vector);
    double[] rest = DoubleStream.of(vector).map(value -> size > 0 ? value / size : 0).toArray();
    basis.forEach(known -> Vectors.add(rest, -Vectors.dot(rest, known), known));
    double length = Math.sqrt(Vectors.dot(rest, rest));
    return DoubleStream.of(rest).map(value -> length > 1e-9 ? value / length : 0).toArray();
  }

  private static int[] codes(List<?> names) {
    Map<Object, Integer> codes = new HashMap<>();
    return names.stream()
        .mapToInt(name -> codes.computeIfAbsent(name, n -> codes.size()))
        .toArray();
  }
}
