package org.fdaconf.analysis.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.analysis.input.GridNames;
import org.fdaconf.analysis.result.CurveCounts;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.simulation.Alternative;
import org.fdaconf.core.simulation.MaternProcess;
import org.fdaconf.core.simulation.MeanCurve;
import org.fdaconf.core.simulation.Noise;
import org.fdaconf.core.simulation.Samples;
import org.fdaconf.core.simulation.Scores;
import org.fdaconf.core.support.Ranges;
import org.jspecify.annotations.Nullable;

/** The step Simulate Curves: a curve table from a Matérn process, or like those of an estimate. */
public final class SimulateCurves {
  private static final NoteKind NO_EFFECT =
      NoteKind.warning("effect-zero", "The effect is zero at every point.")
          .remedy("Choose another alternative or mean.");

  public static final String GROUP = "Group";

  /**
   * Group A is the only one of one sample, and has the alternative's effect; group B has none. An
   * estimate takes the place of {@code process} and {@code mean}.
   *
   * @param delta the size Δ of the alternative; 0 for none
   * @param offset a constant added to every value
   */
  public record Settings(
      MaternProcess process,
      MeanCurve mean,
      Alternative alternative,
      double delta,
      Groups groups,
      Scores scores,
      double offset,
      long seed) {
    public static final Settings DEFAULTS =
        new Settings(
            MaternProcess.DEFAULTS,
            MeanCurve.POLYNOMIAL,
            Alternative.SHIFT,
            0,
            Groups.DEFAULTS,
            Scores.GAUSSIAN,
            0,
            1);

    public Settings {
      Ranges.require("The size of the effect", delta, -1e100, 1e100);
      Ranges.require("The offset", offset, -1e100, 1e100);
    }
  }

  /**
   * How many curves there are. The last two count only for two samples.
   *
   * @param spreadOfB group B's standard deviation as a multiple of group A's
   */
  public record Groups(Samples samples, int curves, int curvesInB, double spreadOfB) {
    public static final Groups DEFAULTS = new Groups(Samples.ONE, 25, 25, 1);

    public Groups {
      Ranges.require("The number of curves", curves, 1, 1e9);
      if (samples == Samples.TWO) {
        Ranges.require("The number of curves in group B", curvesInB, 1, 1e9);
        Ranges.require("The spread of group B", spreadOfB, 1e-6, 1e6);
      }
    }

    long total() {
      return (long) curves + (samples == Samples.TWO ? curvesInB : 0);
    }
  }

  /** The table computes each row as it is read, so its reader reports progress. */
  public record Result(Table curves, List<Note> notes) {}

  private SimulateCurves() {}

  /** The output's columns; {@code estimateGrid} is null where no estimate is given. */
  public static List<Column> columns(@Nullable Grid estimateGrid, Settings settings) {
    if (estimateGrid == null) {
      settings.process().requireFeasible(settings.scores());
    }
    Grid grid = estimateGrid == null ? settings.process().grid() : estimateGrid;
    List<Column> columns = new ArrayList<>();
    if (settings.groups().samples() == Samples.TWO) {
      columns.add(Column.text(GROUP));
    }
    GridNames.columnNames(grid).forEach(name -> columns.add(Column.number(name)));
    return columns;
  }

  /** Two groups from an estimate of two independent groups take those groups' means. */
  public static Result run(@Nullable Estimate estimate, Settings settings, Progress progress) {
    List<Column> columns = columns(estimate == null ? null : estimate.grid(), settings);
    var notes = new Notes();
    Noise noise = Pilot.noise(estimate, settings.process(), settings.scores(), notes, progress);

    Groups groups = settings.groups();
    double[] meanA = mean(estimate, settings, 0);
    double[] meanB = mean(estimate, settings, 1);
    double[] effect = settings.alternative().effect(noise.grid(), meanA, settings.delta());
    if (settings.delta() != 0 && Arrays.stream(effect).allMatch(value -> value == 0)) {
      notes.add(NO_EFFECT.with());
    }
    int first = columns.size() - effect.length;
    var curves =
        new CurveTable(
            columns,
            groups.total(),
            row -> {
              boolean inA = row < groups.curves();
              long seed = Scores.seedOf(settings.seed(), inA ? row : groups.curves() - row - 1);
              double[] deviation = noise.draw(settings.scores().stream(seed));
              double[] values = new double[deviation.length];
              for (int i = 0; i < deviation.length; i++) {
                double value =
                    inA
                        ? meanA[i] + effect[i] + deviation[i]
                        : meanB[i] + groups.spreadOfB() * deviation[i];
                values[i] = value + settings.offset();
              }
              return new CurveTable.Curve(
                  first > 0 ? new Object[] {inA ? "A" : "B"} : new Object[0], values);
            });
    return new Result(curves, notes.list());
  }

  private static double[] mean(@Nullable Estimate estimate, Settings settings, int group) {
    if (estimate == null) {
      return settings.mean().on(settings.process().grid());
    }
    boolean ownMeans =
        settings.groups().samples() == Samples.TWO && CurveCounts.hasIndependentGroups(estimate);
    return ownMeans ? estimate.groups().get(group).mean() : estimate.centre();
  }
}
