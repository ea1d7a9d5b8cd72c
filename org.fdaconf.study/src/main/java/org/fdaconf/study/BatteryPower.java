package org.fdaconf.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.simulation.Scores;

/** The power of a comparison's test on one sample of 25, against effects of three shapes. */
final class BatteryPower {
  private static final NoteKind NO_SIZES =
      NoteKind.warning(
          "kind-without-sizes",
          "The kind {names} has no row in the table of power, since no effect sizes are set for it.");

  /** Each size is such that the best of five tests has a power near 0.8. */
  private static final List<String[]> EFFECTS =
      Resources.lines("battery-effects.csv").stream().map(line -> line.split(",", -1)).toList();

  private static final List<String> SHAPE_NAMES = List.of("shift", "bump", "wave");

  private static final Map<String, DoubleUnaryOperator> SHAPES =
      Map.of(
          "shift", t -> 1,
          "bump", t -> Math.exp(-Math.pow((t - 0.5) / 0.04, 2)),
          "wave", t -> Math.sin(4 * Math.PI * t));

  private BatteryPower() {}

  /** A kind for which no sizes are known is named, and left out. */
  static String report(List<CurveKind> kinds, Simulation simulation, Notes notes) {
    var table =
        new Markdown(
            "Power of the test",
            "One sample of 25, with 199 draws. In brackets, the effect's size in pointwise standard deviations. "
                + simulation.errorNear(0.7),
            List.of("Kind"),
            SHAPE_NAMES);
    var all = new DoubleSummaryStatistics();
    for (CurveKind kind : kinds) {
      List<String> cells = new ArrayList<>();
      for (String[] effect : EFFECTS) {
        if (effect[0].equals(kind.name())) {
          Simulation stage = simulation.stage(kind, kinds).stage(effect[1], SHAPE_NAMES);
          double power = power(kind, effect[1], Double.parseDouble(effect[2]), stage);
          all.accept(power);
          cells.add(Markdown.shortened(power, 2) + " (" + effect[2] + ")");
        }
      }
      if (cells.isEmpty()) {
        notes.add(NO_SIZES.about(List.of(kind.name())));
      } else {
        table.row(List.of(kind.name()), cells);
      }
    }
    return table
        + "\nThe average is %s, and the least %s.\n"
            .formatted(Markdown.rate(all.getAverage()), Markdown.rate(all.getMin()));
  }

  /** Size × shape × the pointwise standard deviation. */
  static double[] effect(CurveKind kind, String shape, double size) {
    double[] mean = kind.deviation();
    DoubleUnaryOperator form = Objects.requireNonNull(SHAPES.get(shape));
    Arrays.setAll(mean, i -> size * mean[i] * form.applyAsDouble(CurveKind.position(i)));
    return mean;
  }

  static double power(CurveKind kind, String shape, double size, Simulation simulation) {
    double[] mean = effect(kind, shape, size);
    var design = BatteryDesign.groups("25", 1, 25);
    return simulation
        .mean(
            kind.name() + ", " + shape,
            seed ->
                new double[] {
                  design.test(kind, Scores.GAUSSIAN, place -> mean, seed).p() <= 0.05 ? 1 : 0
                })[0];
  }
}
