package org.fdaconf.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.alignment.Elastic;
import org.fdaconf.core.alignment.Warps;
import org.fdaconf.core.simulation.Scores;

/** Whether two like groups still give 5% of false findings after elastic alignment. */
final class AlignmentStudy {
  private static final double[] POSITIONS =
      IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 100.0).toArray();
  private static final Grid GRID = Grid.of(POSITIONS);
  private static final List<Double> NOISES = List.of(0.0, 0.05, 0.2);
  private static final List<List<Integer>> GROUPS = List.of(List.of(12, 12), List.of(8, 20));

  private AlignmentStudy() {}

  static String report(Simulation simulation) {
    var table =
        new Markdown(
            "False findings after elastic alignment",
            "For heights / for warps. Curves have two peaks of about 1, whose heights vary by 15% and whose timing by about 4% of the axis. "
                + simulation.errorNear(0.05),
            List.of("Standard deviation of the noise"),
            GROUPS.stream().map(sizes -> sizes.get(0) + " + " + sizes.get(1)).toList());
    for (double noise : NOISES) {
      Simulation row = simulation.stage(noise, NOISES);
      table.row(
          List.of(Markdown.fixed(noise, 2)),
          GROUPS.stream()
              .map(
                  sizes ->
                      row.stage(sizes, GROUPS)
                          .mean("alignment " + noise + sizes, seed -> trial(sizes, noise, seed)))
              .map(KindTable::cell)
              .toList());
    }
    return table.toString();
  }

  private static double[] trial(List<Integer> sizes, double noise, long seed) {
    DoubleSupplier normal = Scores.GAUSSIAN.stream(seed);
    double[][][] curves = new double[sizes.get(0) + sizes.get(1)][][];
    Arrays.setAll(curves, c -> new double[][] {curve(normal, noise)});
    double[][] warps = Elastic.of(GRID.axes().get(0), curves, Progress.NONE);
    double[][] aligned = new double[curves.length][];
    Arrays.setAll(aligned, c -> Warps.apply(POSITIONS, curves[c][0], warps[c]));
    Factorial design =
        Factorial.of(curves.length)
            .withFactor(
                "group",
                IntStream.range(0, curves.length)
                    .mapToObj(c -> c < sizes.get(0) ? "a" : "b")
                    .toList());
    Draws draws = Draws.defaults().withCount(199).withSeed(seed).withThreads(1);
    return List.of(aligned, warps).stream()
        .map(sample -> design.compare(Curves.of(GRID, sample), 0.95, draws, Progress.NONE))
        .mapToDouble(comparison -> comparison.effects().get(0).p() <= 0.05 ? 1 : 0)
        .toArray();
  }

  private static double[] curve(DoubleSupplier normal, double noise) {
    double slow = 0.16 * Math.tanh(0.25 * normal.getAsDouble());
    double fast = 0.07 * Math.tanh(0.25 * normal.getAsDouble());
    double first = 1 + 0.15 * normal.getAsDouble();
    double second = 1 + 0.15 * normal.getAsDouble();
    return Arrays.stream(POSITIONS)
        .map(t -> t + slow * Math.sin(Math.PI * t) + fast * Math.sin(2 * Math.PI * t))
        .map(t -> first * bump(t, 0.3) + second * bump(t, 0.7) + noise * normal.getAsDouble())
        .toArray();
  }

  private static double bump(double t, double centre) {
    return Math.exp(-Math.pow((t - centre) / 0.1, 2));
  }
}
