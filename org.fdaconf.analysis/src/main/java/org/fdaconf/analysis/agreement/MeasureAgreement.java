package org.fdaconf.analysis.agreement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fdaconf.analysis.curves.CurveScan;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Purpose;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.agreement.AgreementLimits;
import org.fdaconf.core.agreement.Proportionality;
import org.fdaconf.core.agreement.Reliability;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Margins;
import org.fdaconf.core.support.Text;

/** From curves that several devices, raters or days have measured to how well they agree. */
public final class MeasureAgreement {
  private static final int ENOUGH_SUBJECTS = 6;

  /** With fewer subjects, flips of their signs give too coarse a band. */
  private static final int ENOUGH_TO_FLIP = 8;

  private static final String LOGARITHM =
      "Take the logarithm first, in Transform Curves (--transform log); the limits are then those of ratios.";
  private static final NoteKind FEW =
      NoteKind.warning(
              "agreement-few",
              "With %s subjects the limits are very wide, and the ICC's band has not been tried.")
          .remedy("Measure at least 6.");
  private static final NoteKind GROWING =
      NoteKind.warning(
              "difference-grows",
              "The difference {names} grows or shrinks with the value, so one pair of limits does not suit all subjects.")
          .remedy(LOGARITHM);
  private static final NoteKind SKEWED =
      NoteKind.warning(
              "differences-skewed",
              "The difference {names} is skewed or has outliers, so limits from fewer than %s subjects can hold far fewer curves than they claim.")
          .remedy("Measure more subjects. Or: " + LOGARITHM);

  /**
   * An empty name is no choice.
   *
   * @param curveColumns empty for a guess
   * @param across holds the devices, raters or days
   * @param pair matches single trials, which are otherwise averaged
   */
  public record Settings(
      List<String> curveColumns,
      String subject,
      String across,
      String pair,
      String by,
      MissingValues missing,
      OptionalDouble margin,
      double level,
      Draws draws) {
    public Settings {
      margin.ifPresent(Margins::requirePositive);
      RegionOptions.DEFAULTS.withLevel(level);
      if (missing == MissingValues.KEEP) {
        throw new InvalidInputException(
            "Limits of agreement are for whole curves, so gaps cannot be kept. Have them filled, or their curves dropped (--missing).");
      }
    }

    public Settings withCurveColumns(List<String> columns) {
      return new Settings(columns, subject, across, pair, by, missing, margin, level, draws);
    }

    Roles roles() {
      return new Roles(List.of(across, pair), subject, List.of(), "", by);
    }
  }

  private MeasureAgreement() {}

  /** Checks the settings against the table's columns. */
  public static CurveColumns columns(List<Column> table, Settings settings) {
    requireRoles(table, settings);
    return new CurveScan(
            table, settings.curveColumns(), settings.roles(), settings.missing(), Purpose.COMPARE)
        .columns();
  }

  public static ByGroup<Agreement> run(Table table, Settings settings, Progress progress) {
    columns(table.columns(), settings);
    return ByGroup.run(
        table, settings.by(), progress, (part, own) -> runPart(part, settings, List.of(), own));
  }

  /** For a table that has been split already. {@code before} are the notes on its making. */
  public static Agreement runPart(
      Table table, Settings settings, List<Note> before, Progress progress) {
    requireRoles(table.columns(), settings);
    var rows =
        LabelledCurves.read(
            table,
            settings.curveColumns(),
            settings.roles().withoutBy(),
            settings.missing(),
            Purpose.COMPARE,
            progress.part(0, 0.2));
    Grid grid = rows.scan().grid();
    if (grid.isSurface()) {
      throw new InvalidInputException(
          "Agreement is measured on curves, but these are surfaces. Choose the columns of one curve.");
    }
    Notes notes = new Notes().addAll(rows.scan().notes());
    Readings readings;
    try {
      readings = Readings.of(rows, settings, notes);
    } catch (InvalidInputException refusal) {
      throw CurveScan.explained(refusal, notes.list());
    }
    double[][][] means = readings.means();
    int n = means.length;
    int k = readings.devices().size();
    if (n < ENOUGH_SUBJECTS) {
      notes.add(FEW.with(n));
    }
    var reliability =
        new Reliability(grid, means, settings.level(), settings.draws(), progress.part(0.2, 0.7));
    return new Agreement(
        settings,
        grid,
        new Quantity(ValueUnit.titled("Value", table)),
        readings.devices(),
        IntStream.range(0, k)
            .mapToObj(
                d ->
                    AgreementLimits.mean(
                        Arrays.stream(means).map(own -> own[d]).toArray(double[][]::new)))
            .toList(),
        reliability,
        AgreementLimits.multiplier(
            grid, reliability.residuals(), (n - 1.0) * (k - 1), settings.level()),
        differences(grid, readings, settings, notes, progress.part(0.7, 1)),
        table.history().and(notes.list()),
        new Notes().addAll(before).addAll(notes.list()).list());
  }

  private static List<Difference> differences(
      Grid grid, Readings readings, Settings settings, Notes notes, Progress progress) {
    List<String> devices = readings.devices();
    double[][][] means = readings.means();
    List<Difference> differences = new ArrayList<>();
    List<String> growing = new ArrayList<>();
    List<String> skewed = new ArrayList<>();
    BandOptions options =
        BandOptions.DEFAULTS
            .withLevel(settings.level())
            .withDraws(settings.draws())
            .withResampling(Resampling.GUARDED);
    for (int first = 0; first < devices.size(); first++) {
      for (int second = first + 1; second < devices.size(); second++) {
        Progress own =
            progress.part((double) first / devices.size(), (double) first / devices.size());
        String name = devices.get(first) + " − " + devices.get(second);
        List<double[][]> curves = readings.differences(first, second);
        var limits = AgreementLimits.of(grid, curves, settings.level(), settings.draws(), own);
        if (!AgreementLimits.varies(limits.subjectMeans())) {
          throw new InvalidInputException(
              "The difference %s is the same in every subject, as if one had been copied from the other. Check the table."
                  .formatted(Text.quote(name)));
        }
        Estimate mean =
            Estimate.of(Design.oneSample(Curves.of(grid, limits.subjectMeans())))
                .withText(name, "the mean difference " + name, List.of());
        Band bias =
            Band.of(
                mean, means.length < ENOUGH_TO_FLIP ? BandType.BGKF : BandType.BT, options, own);
        differences.add(
            new Difference(
                name,
                curves.stream().flatMap(Arrays::stream).toList(),
                bias,
                limits,
                settings.margin()));
        if (Proportionality.shows(midway(means, first, second), limits.subjectMeans())) {
          growing.add(name);
        } else if (limits.assumesGaussian() && AgreementLimits.isSkewed(mean)) {
          skewed.add(name);
        }
      }
    }
    notes.addIfAny(GROWING, growing);
    notes.addIfAny(SKEWED, skewed, AgreementLimits.subjectsForReference(settings.level()));
    return differences;
  }

  private static double[][] midway(double[][][] means, int first, int second) {
    return Arrays.stream(means)
        .map(own -> AgreementLimits.mean(new double[][] {own[first], own[second]}))
        .toArray(double[][]::new);
  }

  private static void requireRoles(List<Column> table, Settings settings) {
    if (settings.subject().isEmpty() || settings.across().isEmpty()) {
      throw new InvalidInputException(
          "Choose the subject column, and the column of the devices, raters or days.");
    }
    Table.requireScalar(table, settings.across(), "column of the devices, raters or days");
    if (!settings.pair().isEmpty()) {
      Table.requireScalar(table, settings.pair(), "column that matches the trials");
    }
  }
}
