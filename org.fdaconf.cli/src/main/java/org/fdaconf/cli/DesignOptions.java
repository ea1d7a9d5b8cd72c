package org.fdaconf.cli;

import static org.fdaconf.cli.Values.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.fdaconf.analysis.curves.CurveScan;
import org.fdaconf.analysis.estimate.EstimateCovariance;
import org.fdaconf.analysis.estimate.EstimateCovariance.DesignType;
import org.fdaconf.analysis.estimate.EstimateCovariance.Groups;
import org.fdaconf.analysis.estimate.EstimateCovariance.Regression;
import org.fdaconf.analysis.estimate.EstimateCovariance.Smoothing;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.files.read.ReadCurves;
import org.fdaconf.files.table.SizeCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What Estimate Covariance estimates. */
final class DesignOptions {
  private static final NoteKind NO_EFFECT =
      NoteKind.warning(
          "variances-unused",
          "--df and --pooled concern two independent samples, and have no effect here.");

  enum DegreesOfFreedom {
    WELCH,
    TOTAL
  }

  @Option(names = "--group", paramLabel = "COLUMN", description = "Compare two groups of curves.")
  String group = "";

  @Option(
      names = "--levels",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "A,B",
      description = "The difference A - B. Default: the two values in alphabetical order.")
  List<String> levels = new ArrayList<>();

  @Option(names = "--subject", paramLabel = "COLUMN", description = "Average each one's trials.")
  String subject = "";

  @Option(names = "--paired", description = "With --group and --subject: paired differences.")
  boolean paired;

  @Option(
      names = "--df",
      paramLabel = "welch|total",
      description = "Two samples: Welch's degrees of freedom (default), or n1 + n2 - 2.")
  @Nullable DegreesOfFreedom df;

  @Option(names = "--pooled", description = "Two samples: one covariance for both groups.")
  boolean pooled;

  @Option(
      names = "--regress",
      paramLabel = "COLUMN",
      description = "The slope curve on a numeric column, or the difference of two categories.")
  String regress = "";

  @Option(names = "--adjust", split = ",", paramLabel = "COLUMN", description = "Other covariates.")
  List<String> adjust = new ArrayList<>();

  @Option(
      names = "--categorical",
      split = ",",
      paramLabel = "COLUMN",
      description = "Covariates whose numbers are categories.")
  List<String> categorical = new ArrayList<>();

  @Option(
      names = "--contrast",
      paramLabel = "WEIGHTS",
      description = "In place of the slope, as in 'site=A: 1; site=B: -0.5; site=C: -0.5'.")
  String contrast = "";

  @Option(
      names = "--penalty",
      paramLabel = "NUMBER|auto",
      description = "Smooth the estimate by a curvature penalty; auto cross-validates.")
  String penalty = "";

  ColumnRoles roles(String by) {
    List<String> covariates = Stream.concat(Stream.of(regress), adjust.stream()).toList();
    return new ColumnRoles(List.of(subject, group), categorical, covariates, by);
  }

  /** The steps' own check, ahead of time, for a table in which each row is one curve. */
  SizeCheck sizeCheck(CurveOptions curves) {
    if (!subject.isEmpty() || curves.needsPreparing() || !curves.columns.isEmpty()) {
      return SizeCheck.NONE;
    }
    return (columns, rows) ->
        Limits.requireEstimable(rows, CurveColumns.guess(columns, reserved()).size());
  }

  Set<String> reserved() {
    return settings(List.of(), MissingValues.DROP).roles().reserved();
  }

  /** Prepares the curves if the options ask for that, and estimates. */
  Estimated estimate(CurveInput.Opened opened, Table part) {

    Notes notes = new Notes();
    if ((df != null || pooled) && design() != DesignType.TWO_SAMPLE) {
      notes.add(NO_EFFECT.with());
    }
    CurveInput.Curves curves = opened.curves(part, notes);

    Table curveTable = curves.table();
    require(opened.table().rowCount() > 1, ReadCurves.ONE_CURVE);
    EstimateCovariance.Result result;
    try {
      result =
          EstimateCovariance.run(
              curveTable, settings(curves.curveColumns(), curves.missing()), Progress.NONE);
    } catch (InvalidInputException refusal) {
      // What preparing left out, a column or too many curves, may be the cause.
      throw CurveScan.explained(refusal, notes.list());
    }

    return new Estimated(
        result,
        regress.isEmpty() ? Optional.of(curveTable) : Optional.empty(),
        group,
        curves.changes(),
        notes.addAll(result.notes()).list());
  }

  private EstimateCovariance.Settings settings(List<String> curveColumns, MissingValues missing) {
    return new EstimateCovariance.Settings(
        curveColumns,
        design(),
        groups(group),
        variances(),
        subject,
        new Regression(groups(regress), adjust, categorical, contrast),
        missing,
        penalty.isEmpty() ? Smoothing.NONE : Smoothing.CURVATURE_PENALTY,
        penalty.isEmpty()
            ? OptionalDouble.empty()
            : Values.numberOr(Values.AUTO, penalty, "--penalty"));
  }

  private DesignType design() {
    require(
        !paired || (!group.isEmpty() && !subject.isEmpty()),
        "--paired needs --group for the two conditions, and --subject to match their curves.");
    if (!regress.isEmpty()) {
      require(
          group.isEmpty(), "--group does not go with --regress. Name that column under --adjust.");
      return DesignType.REGRESSION;
    }
    require(
        adjust.isEmpty() && categorical.isEmpty() && contrast.isEmpty(),
        "--adjust, --categorical and --contrast go with --regress, which also takes a column of groups.");
    if (group.isEmpty()) {
      require(levels.isEmpty(), "--levels goes with --group or --regress. Name their column.");
      return DesignType.ONE_SAMPLE;
    }
    return paired ? DesignType.PAIRED : DesignType.TWO_SAMPLE;
  }

  private Groups groups(String column) {
    require(
        levels.isEmpty() || levels.size() == 2,
        "--levels needs two values, A,B. Put double quotes around one that holds a comma.");
    return levels.isEmpty()
        ? new Groups(column, "", "")
        : new Groups(column, levels.get(0), levels.get(1));
  }

  private Variances variances() {
    if (pooled) {
      require(df != DegreesOfFreedom.WELCH, "--pooled does not go with --df welch. Remove one.");
      return Variances.POOLED;
    }
    return df == DegreesOfFreedom.TOTAL ? Variances.TOTAL : Variances.WELCH;
  }
}
