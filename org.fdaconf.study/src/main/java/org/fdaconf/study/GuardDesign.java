package org.fdaconf.study;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.simulation.Noise;
import org.fdaconf.core.simulation.Scores;
import org.jspecify.annotations.Nullable;

/**
 * A design that tries the guard. Its last effect is the tested one.
 *
 * @param spread of the first group, as a multiple of the others'
 * @param levels with three, a subject has a, a + .3b and a + .3b + 1.5c
 * @param covariate from a subject's place and a stream of standard normals; its standard deviation
 *     is about 1
 */
record GuardDesign(
    String name,
    int[] sizes,
    double spread,
    int levels,
    @Nullable ToDoubleBiFunction<Integer, DoubleSupplier> covariate) {
  static final Draws DRAWS = Draws.defaults().withCount(199).withThreads(1);
  private static final double[] STEPS = {1, 0.3, 1.5};

  static final List<GuardDesign> SLOPES =
      List.of(
          slope("even slope", (i, normal) -> i / 5.9),
          slope(
              "21 to 33, and one 68",
              (i, normal) -> (i == 0 ? 68 : 21 + (i - 1) * 12.0 / 18) / 9.9),
          slope("lognormal slope", (i, normal) -> Math.exp(normal.getAsDouble()) / 2.16));

  static final List<GuardDesign> LIKE =
      List.of(
          groups("10", 1, 10),
          groups("25", 1, 25),
          groups("10 + 30", 1, 10, 30),
          groups("8 + 12 + 20", 1, 8, 12, 20),
          new GuardDesign("10 × 3", new int[] {10}, 1, 3, null),
          new GuardDesign("(8 + 12) × 3", new int[] {8, 12}, 1, 3, null),
          SLOPES.get(2));

  static final List<GuardDesign> UNEQUAL =
      List.of(groups("12* + 12", 2, 12, 12), groups("10* + 30", 2, 10, 30));

  static GuardDesign groups(String name, double spread, int... sizes) {
    return new GuardDesign(name, sizes, spread, 1, null);
  }

  private static GuardDesign slope(
      String name, ToDoubleBiFunction<Integer, DoubleSupplier> covariate) {
    return new GuardDesign(name, new int[] {20}, 1, 1, covariate);
  }

  /** One simulated study. */
  record Sample(Factorial design, Curves curves, double[][] rows, long seed) {
    Comparison compare(Resampling resampling) {
      return design
          .withResampling(resampling)
          .compare(curves, 0.95, DRAWS.withSeed(Scores.seedOf(seed, 2)), Progress.NONE);
    }
  }

  /** The effect is the slope, or else what the first group has more. */
  Sample sample(Noise noise, double[] effect, long seed) {
    DoubleSupplier scores = Scores.GAUSSIAN.stream(seed);
    int[] groups =
        IntStream.range(0, sizes.length)
            .flatMap(g -> IntStream.range(0, sizes[g]).map(i -> g))
            .toArray();
    double[][] rows = new double[groups.length * levels][];
    double[] values = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      boolean first = groups[row / levels] == 0;
      values[row] = covariate == null ? (first ? 1 : 0) : covariate.applyAsDouble(row, scores);
      rows[row] = row % levels == 0 ? Vectors.times(values[row], effect) : rows[row - 1].clone();
      Vectors.add(rows[row], STEPS[row % levels] * (first ? spread : 1), noise.draw(scores));
    }
    Factorial design = Factorial.of(rows.length);
    if (sizes.length > 1) {
      design = design.withFactor("group", labels(rows.length, row -> groups[row / levels]));
    }
    if (levels > 1) {
      design =
          design
              .withSubjects(labels(rows.length, row -> row / levels))
              .withFactor("level", labels(rows.length, row -> row % levels));
    }
    return new Sample(
        covariate == null ? design : design.withCovariate("x", values),
        Curves.of(noise.grid(), rows),
        rows,
        seed);
  }

  private static List<String> labels(int count, IntUnaryOperator number) {
    return IntStream.range(0, count).map(number).mapToObj(Integer::toString).toList();
  }
}
