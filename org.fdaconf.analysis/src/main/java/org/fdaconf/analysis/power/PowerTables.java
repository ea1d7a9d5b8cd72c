package org.fdaconf.analysis.power;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.simulation.Method;
import org.fdaconf.core.simulation.Repetitions;
import org.fdaconf.core.simulation.SampleSizeSearch;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** The two results of a power analysis, with a case for each effect and method. */
record PowerTables(
    PowerAnalysis.Settings settings,
    int groups,
    List<Method> methods,
    List<Effect.Named> effects,
    SampleSizeSearch search) {

  static final List<Column> POWER_COLUMNS =
      List.of(
          Column.text("Effect"),
          Column.text("Method"),
          Column.integer("Curves per group"),
          Column.integer("Curves in all"),
          Column.number("Power"),
          Column.number("Monte Carlo error"),
          Column.number("Type I error"));

  /** The two bounds are the sizes that reach the target less and plus two Monte Carlo errors. */
  static final List<Column> SIZE_COLUMNS =
      List.of(
          Column.text("Effect"),
          Column.text("Method"),
          Column.number("Target power"),
          Column.integer("Curves per group"),
          Column.integer("Curves in all"),
          Column.integer("Curves per group, lower"),
          Column.integer("Curves per group, upper"));

  private static final NoteKind UNREACHED =
      NoteKind.warning(
          "power-not-reached",
          "{count case} did not reach a power of %s with up to %s curves a group (raise the largest sample size to try, or plan for a larger effect): {names}.");
  private static final NoteKind LIBERAL =
      NoteKind.warning(
          "power-of-liberal-test",
          "{count case} reached the target at a size where the method rejects too many true nulls (prefer another method, or more curves): {names}.");

  PowerAnalysis.Result result(Notes notes) {
    PowerAnalysis.Plan plan = settings.plan();
    List<@Nullable Object[]> powers = new ArrayList<>();
    for (int effect = 0; effect < effects.size(); effect++) {
      for (int method = 0; method < methods.size(); method++) {
        for (int size : plan.sizes()) {
          powers.add(powerRow(method, effect, size));
        }
      }
    }
    for (int effect = 0; effect < effects.size(); effect++) {
      for (int method = 0; method < methods.size(); method++) {
        search.enclose(index(method, effect), plan.targetPower(), plan.searchLimit());
      }
    }
    var sizes = ComputedTable.of(SIZE_COLUMNS, sizeRows(notes));
    return new PowerAnalysis.Result(ComputedTable.of(POWER_COLUMNS, powers), sizes, notes.list());
  }

  private @Nullable Object[] powerRow(int method, int effect, int size) {
    double power = search.power(size, index(method, effect));
    return ComputedTable.row(
        effects.get(effect).name(),
        methods.get(method).name(),
        (long) size,
        (long) groups * size,
        power,
        Repetitions.standardError(power, settings.repetitions()),
        typeOneError(method, size));
  }

  private List<@Nullable Object[]> sizeRows(Notes notes) {
    double target = settings.plan().targetPower();
    double margin = 2 * Repetitions.standardError(target, settings.repetitions());
    var unreached = new Tally();
    var liberal = new Tally();
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (int effect = 0; effect < effects.size(); effect++) {
      for (int method = 0; method < methods.size(); method++) {
        int which = index(method, effect);
        OptionalInt size = search.sizeFor(which, target);
        String name = methods.get(method).name() + " for " + effects.get(effect).name();
        if (size.isEmpty()) {
          unreached.add(name);
        } else if (isLiberal(method, search.simulatedFrom(size.getAsInt()))) {
          liberal.add(name);
        }
        rows.add(
            ComputedTable.row(
                effects.get(effect).name(),
                methods.get(method).name(),
                target,
                cell(size, 1),
                cell(size, groups),
                cell(search.sizeFor(which, target - margin), 1),
                cell(search.sizeFor(which, target + margin), 1)));
      }
    }
    unreached.report(
        notes, UNREACHED, Text.percent(target), search.simulatedFrom(Integer.MAX_VALUE));
    liberal.report(notes, LIBERAL);
    return rows;
  }

  /** Clearly more than 1.3 α, which is 6.5% at the usual level. */
  private boolean isLiberal(int method, int size) {
    double tolerated = Math.min(1, 1.3 * (1 - settings.methods().options().level()));
    return typeOneError(method, size)
        > tolerated + 2 * Repetitions.standardError(tolerated, settings.repetitions());
  }

  private double typeOneError(int method, int size) {
    return search.power(size, index(method, effects.size()));
  }

  /** Each method's figures are those of the effects, and then that of no effect. */
  private int index(int method, int effect) {
    return method * (effects.size() + 1) + effect;
  }

  private static @Nullable Long cell(OptionalInt size, long factor) {
    return size.isPresent() ? factor * size.getAsInt() : null;
  }
}
