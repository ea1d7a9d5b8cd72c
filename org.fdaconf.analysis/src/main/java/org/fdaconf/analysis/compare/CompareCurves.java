package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fdaconf.analysis.curves.CurveScan;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Purpose;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.curves.Spellings;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.Variances;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;

/** From a study's curve table to its effects: whether, where, between which levels, how much. */
public final class CompareCurves {
  private static final double READING = 0.1;
  private static final int MOST_NAMED_FACTORS = 6;

  /**
   * The choices of Compare Curves.
   *
   * @param curveColumns empty for a guess
   * @param level of the intervals and the bands; the tests are judged at 1 − level
   */
  public record Settings(
      List<String> curveColumns,
      Roles study,
      MissingValues missing,
      Variances variances,
      double level,
      Draws draws,
      ModelChoices model) {
    public static final Settings DEFAULTS =
        new Settings(
            List.of(),
            Roles.NONE,
            MissingValues.DROP,
            Variances.WELCH,
            RegionOptions.DEFAULT_LEVEL,
            Draws.defaults(),
            ModelChoices.DEFAULTS);

    public Settings {
      RegionOptions.DEFAULTS.withLevel(level);
      curveColumns = List.copyOf(curveColumns);
      model.requireIn(study);
    }

    public Settings withStudy(Roles newStudy) {
      return new Settings(curveColumns, newStudy, missing, variances, level, draws, model);
    }

    public Settings withDraws(Draws newDraws) {
      return new Settings(curveColumns, study, missing, variances, level, newDraws, model);
    }

    public Settings withCurveColumns(List<String> columns) {
      return new Settings(columns, study, missing, variances, level, draws, model);
    }

    /** The design of these curves, with all choices applied. */
    public Factorial factorial(LabelledCurves curves, Notes notes) {
      return new StudyDesign(curves, study, model, label -> label, notes)
          .factorial()
          .withVariances(variances);
    }

    /** The effects of the factors, as the results will name them, but for chosen interactions. */
    public List<String> effectNames() {
      List<String> factors = study.factors();
      if (factors.isEmpty()) {
        return List.of("mean");
      }
      List<String> names = new ArrayList<>();
      for (String factor : factors.size() <= MOST_NAMED_FACTORS ? factors : List.<String>of()) {
        if (model.terms(study).isEmpty()) {
          names.addAll(names.stream().map(earlier -> earlier + ":" + factor).toList());
        }
        names.add(factor);
      }
      return names;
    }
  }

  private CompareCurves() {}

  /** Checks the settings against the input's columns, before any row is read. */
  public static CurveColumns columns(List<Column> input, Settings settings) {
    return new CurveScan(
            input, settings.curveColumns(), settings.study(), settings.missing(), Purpose.COMPARE)
        .columns();
  }

  /** The curves of a table that is not split, or of one part of it. */
  public static LabelledCurves read(Table table, Settings settings, Progress progress) {
    Roles roles = settings.study().withoutBy();
    return LabelledCurves.read(
        table, settings.curveColumns(), roles, settings.missing(), Purpose.COMPARE, progress);
  }

  /** The design in sentences, and the notes on its labels and curves. */
  public record Preview(List<String> design, List<String> details, List<Note> notes) {}

  /** For a dialog: all but the tests. */
  public static Preview preview(Table table, Settings settings) {
    record Understood(FactorialLayout layout, List<Note> notes) {}
    columns(table.columns(), settings);
    ByGroup<Understood> parts =
        ByGroup.run(
            table,
            settings.study().by(),
            (value, part) -> {
              Notes notes = new Notes();
              LabelledCurves curves = read(part, settings, Progress.NONE);
              return new Understood(
                  analyse(curves, settings, notes, Factorial::layout), notes.list());
            });
    return new Preview(
        DesignWords.brief(parts, Understood::layout, settings.study()),
        new DesignWords(parts.results().get(0).layout(), settings.study()).details(),
        parts.notes(Understood::notes));
  }

  public static StudyResult run(Table table, Settings settings, Progress progress) {
    columns(table.columns(), settings);
    return StudyResult.of(
        ByGroup.run(
            table,
            settings.study().by(),
            progress,
            (part, share) -> runPart(part, settings, List.of(), share)),
        settings);
  }

  /**
   * One analysis of all the rows, for {@link StudyResult#of}.
   *
   * @param earlier the notes of the steps that made the table
   */
  public static Part runPart(
      Table table, Settings settings, List<Note> earlier, Progress progress) {
    LabelledCurves curves = read(table, settings, progress.part(0, READING));
    Notes notes = new Notes().addAll(earlier);
    Comparison comparison =
        analyse(
            curves,
            settings,
            notes,
            design ->
                design.compare(
                    curves.curves(),
                    settings.level(),
                    settings.draws(),
                    progress.part(READING, 1)));
    // A flat curve skews the residuals, and is mended by removing it, not by a logarithm.
    boolean blank = notes.list().stream().anyMatch(note -> note.is(CurveScan.BLANK));
    ApiNotes.COMPARISON.of(comparison).stream()
        .filter(note -> !(blank && note.isWarning() && note.kind().id().startsWith("skew")))
        .forEach(notes::add);
    return Part.of(
        comparison, Examples.of(curves, settings.study(), table), table.history(), notes.list());
  }

  /** An empty cell or a lone level may be what a slip or the losses left behind. */
  private static <R> R analyse(
      LabelledCurves curves, Settings settings, Notes notes, Function<Factorial, R> analysis) {
    notes.addAll(curves.scan().notes());
    try {
      return analysis.apply(settings.factorial(curves, notes));
    } catch (InvalidInputException refusal) {
      List<Note> slips = notes.list().stream().filter(note -> note.is(Spellings.ALIKE)).toList();
      if (!slips.isEmpty()
          && !isAnalysable(curves, settings, label -> label)
          && isAnalysable(curves, settings, Spellings::essence)) {
        throw new InvalidInputException(
            "The design cannot be analysed as it is labelled. "
                + String.join(" ", Wording.warnings(slips)),
            refusal);
      }
      throw CurveScan.explained(refusal, notes.list());
    }
  }

  private static boolean isAnalysable(
      LabelledCurves curves, Settings settings, UnaryOperator<String> spelling) {
    try {
      new StudyDesign(curves, settings.study(), settings.model(), spelling, new Notes())
          .factorial()
          .withVariances(settings.variances())
          .layout();
      return true;
    } catch (InvalidInputException refused) {
      return false;
    }
  }
}
