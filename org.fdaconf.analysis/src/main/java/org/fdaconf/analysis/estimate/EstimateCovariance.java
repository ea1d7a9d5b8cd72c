package org.fdaconf.analysis.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.curves.CurveScan;
import org.fdaconf.analysis.curves.Purpose;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Components;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** From a curve table to an estimate. In all settings, an empty text means "none". */
public final class EstimateCovariance {
  /** What is estimated. */
  public enum DesignType {
    ONE_SAMPLE,
    TWO_SAMPLE,
    PAIRED,
    REGRESSION
  }

  /** How the estimate is smoothed. */
  public enum Smoothing {
    NONE,
    CURVATURE_PENALTY
  }

  /**
   * The comparison first − second, for two samples and for pairs. Where the column has just two
   * values, they may be left empty, and are then taken in alphabetical order.
   */
  public record Groups(String column, String first, String second) {
    public static final Groups NONE = new Groups("", "", "");
  }

  /**
   * A regression. Text columns are categories.
   *
   * @param effect the slope on a numeric column, or the difference of two of a column's categories
   * @param adjust the other covariates
   * @param categorical numeric columns whose values are categories
   * @param contrast replaces the effect's own, as in "Intercept: 1; dose: 20" or "site=A: 1;
   *     site=B: -0.5; site=C: -0.5"
   */
  public record Regression(
      Groups effect, List<String> adjust, List<String> categorical, String contrast) {
    public static final Regression NONE = new Regression(Groups.NONE, List.of(), List.of(), "");

    List<String> columns() {
      return Stream.concat(Stream.of(effect.column()), adjust.stream()).distinct().toList();
    }
  }

  /**
   * The choices of Estimate Covariance. Those that the design does not use are ignored.
   *
   * @param curveColumns empty for a guess
   * @param subjectColumn its trials are averaged; pairs are matched by it
   * @param penalty empty for cross-validation
   */
  public record Settings(
      List<String> curveColumns,
      DesignType design,
      Groups groups,
      Variances variances,
      String subjectColumn,
      Regression regression,
      MissingValues missing,
      Smoothing smoothing,
      OptionalDouble penalty) {

    public static final Settings DEFAULTS = of(DesignType.ONE_SAMPLE, Groups.NONE, "");

    public Settings {
      if (!(penalty.orElse(0) >= 0 && Double.isFinite(penalty.orElse(0)))) {
        throw new InvalidInputException(
            "The penalty is %s. Give 0 or more, or let cross-validation choose it."
                .formatted(Text.number(penalty.getAsDouble())));
      }
    }

    /** This design, and the defaults for all else. */
    public static Settings of(DesignType design, Groups groups, String subjectColumn) {
      return new Settings(
          List.of(),
          design,
          groups,
          Variances.WELCH,
          subjectColumn,
          Regression.NONE,
          MissingValues.DROP,
          Smoothing.NONE,
          OptionalDouble.empty());
    }

    boolean hasGroups() {
      return design == DesignType.TWO_SAMPLE || design == DesignType.PAIRED;
    }

    List<String> covariates() {
      return design == DesignType.REGRESSION ? regression.columns() : List.of();
    }

    /** Refuses a design that lacks one of its columns. */
    public Roles roles() {
      require(!hasGroups() || !groups.column().isEmpty(), "group column");
      require(design != DesignType.PAIRED || !subjectColumn.isEmpty(), "subject column");
      require(!covariates().contains(""), "covariate");
      List<String> unused =
          regression.categorical().stream().filter(name -> !covariates().contains(name)).toList();
      if (design == DesignType.REGRESSION && !unused.isEmpty()) {
        throw new InvalidInputException(
            "Marked as categories, but not in the regression: %s. Adjust for these columns too, or unmark them."
                .formatted(Text.names(unused)));
      }
      Roles plain = Roles.of(hasGroups() ? groups.column() : "", subjectColumn);
      return new Roles(plain.factors(), subjectColumn, covariates(), "", "");
    }

    CurveScan scan(List<Column> columns) {
      var scan = new CurveScan(columns, curveColumns, roles(), missing, Purpose.ESTIMATE);
      if (smoothing != Smoothing.NONE && scan.grid().isSurface()) {
        throw new InvalidInputException(
            "The curvature penalty is for curves, not surfaces. Switch smoothing off.");
      }
      return scan;
    }

    private static void require(boolean given, String role) {
      if (!given) {
        throw new InvalidInputException("This design needs a " + role + ". Choose one.");
      }
    }
  }

  /**
   * The estimate, and the tables that show it.
   *
   * @param curveColumns those of the estimate's points
   * @param allColumns also those that too few curves have
   */
  public record Result(
      Estimate estimate, List<String> curveColumns, List<String> allColumns, Units units) {
    public List<Note> notes() {
      return ApiNotes.ESTIMATE.of(estimate);
    }

    /** A curve table with one eigenfunction a row. */
    public Table eigenfunctionTable(Components listed) {
      return EstimateTables.eigenfunctions(estimate, listed, curveColumns, allColumns);
    }
  }

  private EstimateCovariance() {}

  /** Checks the settings against the input's columns. */
  public static CurveColumns columns(List<Column> input, Settings settings) {
    return settings.scan(input).columns();
  }

  public static Result run(Table table, Settings settings, Progress progress) {
    try (GroupedCurves samples = new GroupedCurves(table, settings)) {
      Notes notes = new Notes();
      List<Group> groups = samples.read(notes, progress.part(0, 0.6));
      return fit(samples, groups, settings, notes, progress.part(0.6, 1));
    }
  }

  private static Result fit(
      GroupedCurves samples,
      List<Group> groups,
      Settings settings,
      Notes notes,
      Progress progress) {
    Grid grid = samples.scan().grid();
    if (samples.scan().hasGaps() && settings.smoothing() != Smoothing.NONE) {
      throw new InvalidInputException(
          "The curvature penalty needs complete curves, but some have gaps. Fill the gaps or drop those curves (--missing), or switch smoothing off.");
    }
    MeanSmoothing smoothing = MeanSmoothing.of(settings, grid, groups, progress.part(0, 0.1));
    List<String> columns = samples.scan().columns().names();
    List<String> estimated = columns;
    List<Curves> curves = new ArrayList<>();
    Supplier<RegressionTerms> terms =
        () ->
            new RegressionTerms(settings.regression(), samples.scan(), groups.get(0).covariates());
    if (samples.scan().hasGaps()) {
      List<List<double[]>> held = groups.stream().map(samples::hold).toList();
      int coefficients =
          settings.design() == DesignType.REGRESSION ? terms.get().coefficients() : 1;
      var seen =
          SeenPoints.of(grid, held, settings.design() == DesignType.PAIRED, coefficients, notes);
      estimated = IntStream.of(seen.points()).mapToObj(columns::get).toList();
      held.forEach(sample -> curves.add(seen.curves(sample)));
    } else {
      groups.forEach(group -> curves.add(samples.stream(group, smoothing::apply)));
    }
    IntStream.range(0, curves.size())
        .forEach(k -> curves.set(k, curves.get(k).withName(groups.get(k).name())));
    Progress fitting = progress.part(0.1, 1);
    Estimate estimate =
        switch (settings.design()) {
          case ONE_SAMPLE -> Estimate.of(Design.oneSample(curves.get(0)), fitting);
          case TWO_SAMPLE ->
              Estimate.of(
                  Design.twoSample(curves.get(0), curves.get(1), settings.variances()), fitting);
          case PAIRED -> Estimate.of(Design.paired(curves.get(0), curves.get(1)), fitting);
          case REGRESSION -> terms.get().estimate(curves.get(0), notes, fitting);
        };

    String description =
        estimate.description()
            + (samples.hasAverages() ? ", after averaging each subject's trials" : "")
            + smoothing.description();
    return new Result(
        ApiNotes.ADDING
            .of(estimate.withText(estimate.label(), description, List.of()))
            .apply(notes.list()),
        estimated,
        columns,
        new Units(
            settings.subjectColumn(), settings.design() == DesignType.PAIRED, settings.missing()));
  }
}
