package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.CompleteCurves;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Draws;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** From a study's curve table to its effects: whether, where, between which levels, how much. */
public final class CompareCurves {
  private static final double READING = 0.1;

  /** How the steps before this one begin a warning about curves that they left out. */
  private static final Pattern LOST_CURVES =
      Pattern.compile("^\\d+ (curve|row)s? (dropped|left out)");

  /**
   * The choices of Compare Curves.
   *
   * @param curveColumns empty for a guess
   * @param level of the intervals and the bands; the tests are judged at 1 − level
   */
  public record Settings(
      List<String> curveColumns,
      StudyColumns study,
      MissingValues missing,
      Variances variances,
      double level,
      Draws draws) {
    public static final Settings DEFAULTS =
        new Settings(
            List.of(),
            StudyColumns.NONE,
            MissingValues.DROP,
            Variances.WELCH,
            0.95,
            Draws.defaults());

    public Settings {
      if (!(level > 0 && level < 1)) {
        throw new InvalidInputException(
            "The confidence level is %s. Give one between 0 and 1, such as 0.95."
                .formatted(Text.number(level)));
      }
      curveColumns = List.copyOf(curveColumns);
    }

    public Settings withStudy(StudyColumns newStudy) {
      return new Settings(curveColumns, newStudy, missing, variances, level, draws);
    }

    public Settings withCurveColumns(List<String> columns) {
      return new Settings(columns, study, missing, variances, level, draws);
    }
  }

  private CompareCurves() {}

  /** Checks the settings against the input's columns, before any row is read. */
  public static CurveColumns columns(List<Column> input, Settings settings) {
    settings.study().requireIn(input);
    return CurveColumns.of(input, settings.curveColumns(), settings.study().reserved());
  }

  /** The design in sentences, and the warnings about its labels. */
  public record Preview(List<String> design, List<String> warnings) {}

  /** For a dialog: the design as its labels alone give it, whatever values the curves lack. */
  public static Preview preview(Table table, StudyColumns study) {
    record Labelled(FactorialLayout layout, List<String> warnings) {}
    study.requireIn(table.columns());
    ByGroup<Labelled> parts =
        ByGroup.run(
            table,
            study.by(),
            (value, part) -> {
              List<String> points = CurveColumns.guess(part.columns(), study.reserved());
              var labels = new StudyLabels(part.columns(), study, points, MissingValues.DROP);
              part.forEachRow(labels.columnsRead(), row -> labels.read(row).ifPresent(labels::add));
              List<String> warnings = new ArrayList<>();
              labels.reportDropped(warnings);
              return new Labelled(labels.factorial(warnings).layout(), warnings);
            });
    return new Preview(
        DesignWords.brief(parts, Labelled::layout, study), parts.warnings(Labelled::warnings));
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
   * @param earlier the warnings of the steps that made the table
   */
  public static Part runPart(
      Table table, Settings settings, List<String> earlier, Progress progress) {
    Settings unsplit = settings.withStudy(settings.study().withoutBy());
    CurveColumns columns = columns(table.columns(), unsplit);
    Grid grid = columns.grid();
    if (table.rowCount() == 0) {
      throw new InvalidInputException("The table has no rows. Give it at least 2 curves.");
    }
    Limits.requireHeld(table.rowCount(), grid.size());

    var labels =
        new StudyLabels(table.columns(), unsplit.study(), columns.names(), settings.missing());
    var complete = new CompleteCurves(columns, settings.missing());
    List<double[]> curves = new ArrayList<>();
    Set<String> used = labels.columnsRead();
    used.addAll(columns.names());
    table.forEachRow(
        used,
        row -> {
          progress.report(READING * curves.size() / table.rowCount());
          StudyLabels.Entry entry = labels.read(row).orElse(null);
          double[] curve = entry == null ? null : complete.read(row, entry.name());
          if (entry != null && curve != null) {
            labels.add(entry);
            curves.add(curve);
          }
        });

    List<String> losses = new ArrayList<>();
    complete.reportDropped(losses);
    labels.reportDropped(losses);
    List<String> warnings = new ArrayList<>(earlier);
    warnings.addAll(columns.warnings());
    warnings.addAll(losses);
    complete.reportFilled(warnings);
    try {
      Comparison comparison =
          labels
              .factorial(warnings)
              .withVariances(settings.variances())
              .compare(
                  Curves.streamed(grid, curves.size(), curves::forEach),
                  settings.level(),
                  settings.draws(),
                  progress.part(READING, 1));
      warnings.addAll(comparison.warnings());
      Stream<String> lostEarlier = earlier.stream().filter(LOST_CURVES.asPredicate());
      return Part.of(comparison, Stream.concat(lostEarlier, losses.stream()).toList(), warnings);
    } catch (InvalidInputException refusal) {
      // An empty cell or a lone level may be what the losses left behind.
      List<String> before = new ArrayList<>(earlier);
      before.addAll(losses);
      throw before.isEmpty()
          ? refusal
          : new InvalidInputException(
              refusal.getMessage() + " Before that: " + String.join(" ", before), refusal);
    }
  }
}
