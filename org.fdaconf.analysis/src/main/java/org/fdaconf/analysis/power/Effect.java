package org.fdaconf.analysis.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.simulation.Alternative;
import org.fdaconf.core.simulation.MeanCurve;
import org.fdaconf.core.support.Ranges;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * The true difference that a planned study is to detect.
 *
 * @param multiple the factor on the pilot's estimate, or on each row of the table
 * @param delta the size Δ of one of the paper's alternatives
 */
public record Effect(Source source, double multiple, double delta) {
  public static final Effect DEFAULTS = new Effect(Source.AUTOMATIC, 1, 0.1);

  private static final int MOST_ROWS = 1_000;
  private static final NoteKind TABLE_UNUSED =
      NoteKind.warning(
          "effect-table-unused",
          "The table of effect curves is not used, because another effect is chosen.");
  private static final NoteKind OVERSTATED =
      NoteKind.warning(
              "pilot-overstates",
              "The pilot's estimate holds its own noise, and so tends to overstate the effect and the power.")
          .remedy("Plan for the smallest effect that matters, or try a multiple below 1.");

  /** Where the effect curve comes from. */
  public enum Source {
    /** The table if one is given, or else the pilot's estimate, or else a shift. */
    AUTOMATIC,
    PILOT,
    /** Each row of a curve table, in turn. */
    TABLE,
    SHIFT,
    /** Δ times the pilot's last group mean or its estimate, or times the paper's polynomial. */
    SCALE,
    LOCAL_SHIFT
  }

  /** An effect curve, and what the results call it. */
  record Named(String name, double[] curve) {}

  public Effect {
    Ranges.require("The multiple of the effect curve", multiple, -1e100, 1e100);
    Ranges.require("The size of the effect", delta, -1e100, 1e100);
  }

  /** The source that is used with these inputs, if they allow it. */
  Source resolve(boolean hasPilot, boolean hasTable) {
    if (source == Source.PILOT && !hasPilot) {
      throw new InvalidInputException(
          "The effect is to come from a pilot, but no estimate is given. Connect one, or choose another effect.");
    }
    if (source == Source.TABLE && !hasTable) {
      throw new InvalidInputException(
          "The effect is to come from a table, but none is given. Connect a curve table, or choose another effect.");
    }
    if (source != Source.AUTOMATIC) {
      return source;
    }
    if (hasTable) {
      return Source.TABLE;
    }
    return hasPilot ? Source.PILOT : Source.SHIFT;
  }

  List<Named> curves(Grid grid, @Nullable Estimate pilot, @Nullable Table table, Notes notes) {
    Source used = resolve(pilot != null, table != null);
    if (table != null) {
      if (used == Source.TABLE) {
        return rows(grid, table, notes);
      }
      notes.add(TABLE_UNUSED.with());
    }
    if (pilot != null && used == Source.PILOT) {
      notes.add(overstated());
      return List.of(multiplied("Pilot estimate", pilot.centre()));
    }
    double[] curve = Alternative.valueOf(used.name()).effect(grid, mean(grid, pilot), delta);
    String kind =
        switch (used) {
          case SCALE -> "Scaling";
          case LOCAL_SHIFT -> "Local shift";
          default -> "Shift";
        };
    return List.of(new Named(kind + " by " + Text.number(delta), curve));
  }

  /** Whoever has scaled the pilot's effect down has allowed for it. */
  Note overstated() {
    return (Math.abs(multiple) < 1 ? OVERSTATED.asInformation() : OVERSTATED).with();
  }

  private static double[] mean(Grid grid, @Nullable Estimate pilot) {
    if (pilot == null) {
      return MeanCurve.POLYNOMIAL.on(grid);
    }
    return pilot.groups().size() == 2 ? pilot.groups().get(1).mean() : pilot.centre();
  }

  private List<Named> rows(Grid grid, Table table, Notes notes) {
    if (table.rowCount() < 1 || table.rowCount() > MOST_ROWS) {
      throw new InvalidInputException(
          "The table of effect curves has %s. Give it from 1 to %s, each with one effect curve."
              .formatted(Text.count(table.rowCount(), "row"), MOST_ROWS));
    }
    var columns = CurveColumns.of(table.columns(), List.of(), Set.of());
    if (!columns.grid().matches(grid)) {
      throw new InvalidInputException(
          "The effect curves have %s, but the simulated curves have %s. Resample them to that grid with Prepare Curves."
              .formatted(columns.grid(), grid));
    }
    notes.addAll(columns.notes());
    var names = CurveNames.of(table.columns(), Set.copyOf(columns.names()));
    List<Named> effects = new ArrayList<>();
    table.forEachRow(
        row -> {
          String name = names.name(row);
          double[] curve = columns.read(row, name);
          int gap = Gaps.first(curve);
          if (gap >= 0) {
            throw new InvalidInputException(
                "The effect curve %s has no value at %s. Fill it in; 0 means no effect there."
                    .formatted(Text.quote(name), grid.describe(gap)));
          }
          effects.add(multiplied(name, curve));
        });
    return effects;
  }

  private Named multiplied(String name, double[] curve) {
    return new Named(
        multiple == 1 ? name : Text.number(multiple) + " × " + name,
        Arrays.stream(curve).map(value -> multiple * value).toArray());
  }
}
