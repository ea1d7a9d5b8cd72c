package org.fdaconf.analysis.power;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.simulation.Repetitions;
import org.fdaconf.core.simulation.SampleSizeSearch;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** The two results of a power analysis, with a case for each effect and method. */
record PowerTables(
    PowerAnalysis.Settings settings,
    int groups,
    String unit,
    List<Case> cases,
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
          "{count case} did not reach a power of %s with up to %s a group (raise the largest sample size to try, or plan for a larger effect): {names}.");
  private static final NoteKind LIBERAL =
      NoteKind.warning(
          "power-of-liberal-test",
          "{count case} reached the target at a size where the method rejects too many true nulls (prefer another method, or more curves): {names}.");

  /**
   * An effect and a method, with the places of their power and their type I error in the search.
   */
  record Case(String effect, String method, int power, OptionalInt typeOne) {}

  PowerAnalysis.Result result(Notes notes) {
    PowerAnalysis.Plan plan = settings.plan();
    List<@Nullable Object[]> powers = new ArrayList<>();
    cases.forEach(one -> plan.sizes().forEach(size -> powers.add(powerRow(one, size))));
    cases.forEach(one -> search.enclose(one.power(), plan.targetPower(), plan.searchLimit()));
    var sizes = ComputedTable.of(SIZE_COLUMNS, sizeRows(notes));
    return new PowerAnalysis.Result(ComputedTable.of(POWER_COLUMNS, powers), sizes, notes.list());
  }

  private @Nullable Object[] powerRow(Case one, int size) {
    double power = search.power(size, one.power());
    return ComputedTable.row(
        one.effect(),
        one.method(),
        (long) size,
        (long) groups * size,
        power,
        Repetitions.standardError(power, settings.repetitions()),
        one.typeOne().isPresent()
            ? Double.valueOf(search.power(size, one.typeOne().getAsInt()))
            : null);
  }

  private List<@Nullable Object[]> sizeRows(Notes notes) {
    double target = settings.plan().targetPower();
    double margin = 2 * Repetitions.standardError(target, settings.repetitions());
    var unreached = new Tally();
    var liberal = new Tally();
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Case one : cases) {
      OptionalInt size = search.sizeFor(one.power(), target);
      String name = one.method() + " for " + one.effect();
      if (size.isEmpty()) {
        unreached.add(name);
      } else if (isLiberal(one, search.simulatedFrom(size.getAsInt()))) {
        liberal.add(name);
      }
      rows.add(
          ComputedTable.row(
              one.effect(),
              one.method(),
              target,
              cell(size, 1),
              cell(size, groups),
              cell(search.sizeFor(one.power(), target - margin), 1),
              cell(search.sizeFor(one.power(), target + margin), 1)));
    }
    unreached.report(
        notes,
        UNREACHED,
        Text.percent(target),
        Text.count(search.simulatedFrom(Integer.MAX_VALUE), unit));
    liberal.report(notes, LIBERAL);
    return rows;
  }

  /** Clearly more than 1.3 α, which is 6.5% at the usual level. */
  private boolean isLiberal(Case one, int size) {
    double tolerated = Math.min(1, 1.3 * (1 - settings.methods().options().level()));
    return one.typeOne().isPresent()
        && search.power(size, one.typeOne().getAsInt())
            > tolerated + 2 * Repetitions.standardError(tolerated, settings.repetitions());
  }

  private static @Nullable Long cell(OptionalInt size, long factor) {
    return size.isPresent() ? factor * size.getAsInt() : null;
  }
}
