package org.fdaconf.analysis.estimate;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** Curves with gaps, on those points of their grid at which enough of them were seen. */
record SeenPoints(Grid grid, int[] points) {
  private static final NoteKind TOO_FEW =
      NoteKind.warning(
              "points-too-few",
              "{count point} left out of the estimate, where fewer than %s %s remain: {names}.")
          .exclusion();

  /** What an estimate needs at each point beyond its coefficients. */
  private static final int SPARE = 2;

  /** {@code samples} are the curves of each group; of pairs, in one order. */
  static SeenPoints of(
      Grid grid, List<List<double[]>> samples, boolean paired, int coefficients, Notes notes) {
    int least = coefficients + SPARE;
    List<List<double[]>> counted =
        paired ? List.of(MeanSmoothing.differences(samples.get(0), samples.get(1))) : samples;
    IntPredicate enough =
        point ->
            counted.stream()
                .allMatch(
                    curves ->
                        curves.stream().filter(c -> !Double.isNaN(c[point])).count() >= least);
    int[] points = IntStream.range(0, grid.size()).filter(enough).toArray();
    if (points.length == grid.size()) {
      return new SeenPoints(grid, points);
    }
    String units = paired ? "pairs" : samples.size() > 1 ? "curves of a group" : "curves";
    List<String> lost =
        IntStream.range(0, grid.size()).filter(enough.negate()).mapToObj(grid::describe).toList();
    if (points.length < 2 || grid.isSurface()) {
      throw new InvalidInputException(
          "Fewer than %s %s have a value at %s. Keep a sub-range that more of them have, with Prepare Curves (--range)."
              .formatted(least, units, Text.names(lost)));
    }
    notes.add(TOO_FEW.about(lost).with(least, units));
    Axis axis = grid.axes().get(0);
    Axis kept =
        Axis.of(IntStream.of(points).mapToDouble(axis::position).toArray()).withName(axis.name());
    return new SeenPoints(
        Grid.of(
            axis.labels().isEmpty()
                ? kept
                : kept.withLabels(IntStream.of(points).mapToObj(axis.labels()::get).toList())),
        points);
  }

  Curves curves(List<double[]> sample) {
    return Curves.partial(
        grid,
        sample.stream()
            .map(curve -> IntStream.of(points).mapToDouble(p -> curve[p]).toArray())
            .toArray(double[][]::new));
  }
}
