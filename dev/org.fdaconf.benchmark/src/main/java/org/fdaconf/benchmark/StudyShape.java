package org.fdaconf.benchmark;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.Progress;

/** A comparison of Brownian curves in equal groups, each subject at one or more levels. */
record StudyShape(int groups, int subjects, int levels, int points, int draws) {
  /** Reads what {@link #parameter} wrote. */
  static StudyShape parse(String text) {
    int[] sizes = Stream.of(text.split("x", -1)).mapToInt(Integer::parseInt).toArray();
    return new StudyShape(sizes[0], sizes[1], sizes[2], sizes[3], sizes[4]);
  }

  String parameter() {
    return groups + "x" + subjects + "x" + levels + "x" + points + "x" + draws;
  }

  Shape table() {
    return new Shape(subjects * levels, points);
  }

  /** The whole comparison, on curves that are made beforehand. */
  Function<Progress, Object> job() {
    double[][] rows = table().brownian();
    var grid = table().grid();
    Factorial byGroup =
        Factorial.of(rows.length).withFactor("group", labels(i -> i * groups / rows.length));
    Factorial design =
        levels == 1
            ? byGroup
            : byGroup
                .withSubjects(labels(i -> i / levels))
                .withFactor("level", labels(i -> i % levels));
    return progress ->
        design.compare(Curves.of(grid, rows), 0.95, Draws.defaults().withCount(draws), progress);
  }

  private List<String> labels(IntUnaryOperator ofRow) {
    return IntStream.range(0, subjects * levels).map(ofRow).mapToObj(Integer::toString).toList();
  }

  @Override
  public String toString() {
    return "%s groups of %s%s"
        .formatted(groups, subjects / groups, levels == 1 ? "" : " at " + levels + " levels");
  }
}
