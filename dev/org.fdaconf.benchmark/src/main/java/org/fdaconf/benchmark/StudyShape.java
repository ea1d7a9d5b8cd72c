package org.fdaconf.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.Progress;

/** A comparison of Brownian curves in equal groups, each subject at one or more levels. */
record StudyShape(int groups, int subjects, int levels, int points, int draws, Loss loss) {
  /** What a fifth of is missing. */
  enum Loss {
    NONE,
    VISITS,
    /** Every curve has gaps of its own, so every point has a model of its own. */
    VALUES
  }

  StudyShape(int groups, int subjects, int levels, int points, int draws) {
    this(groups, subjects, levels, points, draws, Loss.NONE);
  }

  /** Reads what {@link #parameter} wrote. */
  static StudyShape parse(String text) {
    int[] sizes = Stream.of(text.split("x", -1)).mapToInt(Integer::parseInt).toArray();
    Loss loss = Loss.values()[sizes.length > 5 ? sizes[5] : 0];
    return new StudyShape(sizes[0], sizes[1], sizes[2], sizes[3], sizes[4], loss);
  }

  String parameter() {
    String lost = loss == Loss.NONE ? "" : "x" + List.of(Loss.values()).indexOf(loss);
    return groups + "x" + subjects + "x" + levels + "x" + points + "x" + draws + lost;
  }

  Shape table() {
    return new Shape(subjects * levels, points);
  }

  /** The whole comparison, on curves that are made beforehand. */
  Function<Progress, Object> job() {
    double[][] all = table().brownian();
    var random = new SplittableRandom(1);
    int[] kept =
        IntStream.range(0, all.length)
            .filter(i -> loss != Loss.VISITS || random.nextInt(5) > 0)
            .toArray();
    double[][] rows = IntStream.of(kept).mapToObj(i -> all[i]).toArray(double[][]::new);
    for (int i = 0; i < rows.length && loss == Loss.VALUES; i++) {
      double[] row = rows[i];
      Arrays.setAll(row, t -> random.nextInt(5) > 0 ? row[t] : Double.NaN);
    }
    var grid = table().grid();
    Factorial byGroup =
        Factorial.of(rows.length).withFactor("group", labels(kept, i -> i * groups / all.length));
    Factorial design =
        levels == 1
            ? byGroup
            : byGroup
                .withSubjects(labels(kept, i -> i / levels))
                .withFactor("level", labels(kept, i -> i % levels))
                .withIncomplete(Factorial.Incomplete.KEEP);
    return progress ->
        design.compare(
            Curves.partial(grid, rows), 0.95, Draws.defaults().withCount(draws), progress);
  }

  private static List<String> labels(int[] rows, IntUnaryOperator ofRow) {
    return IntStream.of(rows).map(ofRow).mapToObj(Integer::toString).toList();
  }

  @Override
  public String toString() {
    return "%s groups of %s%s"
        .formatted(groups, subjects / groups, levels == 1 ? "" : " at " + levels + " levels");
  }
}
