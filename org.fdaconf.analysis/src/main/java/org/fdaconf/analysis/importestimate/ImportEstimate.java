package org.fdaconf.analysis.importestimate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.GivenCurves;
import org.fdaconf.analysis.input.GivenCurves.Named;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Ranges;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * Any estimator's curve and covariance as an estimate. The covariance is a square table whose
 * column names give the grid, with its rows in the order of its columns. The curve is read by
 * {@link GivenCurves}.
 */
public final class ImportEstimate {
  /** What the table is the covariance of. */
  public enum CovarianceOf {
    /** Its diagonal holds squared standard errors, and it is used as it is. */
    ESTIMATE,
    /**
     * Its diagonal holds squared standard deviations, and it is divided by the number of curves.
     */
    ONE_CURVE
  }

  /**
   * The choices of Import Estimate.
   *
   * @param curves read for {@link CovarianceOf#ONE_CURVE} only
   * @param degreesOfFreedom empty for a known covariance
   * @param assumed whether the degrees of freedom are a default, and not the user's choice
   * @param covarianceColumns empty for a guess
   * @param estimateColumn where the estimate's table has several curves as columns; may be empty
   * @param label what results call the estimate
   */
  public record Settings(
      CovarianceOf covarianceOf,
      int curves,
      OptionalDouble degreesOfFreedom,
      boolean assumed,
      List<String> covarianceColumns,
      String estimateColumn,
      String label) {

    public static final Settings DEFAULTS =
        new Settings(
            CovarianceOf.ESTIMATE, 2, OptionalDouble.empty(), false, List.of(), "", "Estimate");

    public Settings {
      if (covarianceOf == CovarianceOf.ONE_CURVE && curves < 1) {
        throw new InvalidInputException("The number of curves is " + curves + ". Give 1 or more.");
      }
      Ranges.requireDegreesOfFreedom(degreesOfFreedom);
    }
  }

  /** The estimate port. */
  public record Result(Estimate estimate) {
    public List<Note> notes() {
      return ApiNotes.ESTIMATE.of(estimate);
    }
  }

  private ImportEstimate() {}

  /** Checks the settings against the covariance table's columns. */
  public static CurveColumns columns(List<Column> covariance, Settings settings) {
    return CurveColumns.of(covariance, settings.covarianceColumns(), Set.of());
  }

  /** Without {@code curve} the estimate is 0, which serves to supply known eigenfunctions. */
  public static Result run(
      @Nullable Table curve, Table covariance, Settings settings, Progress progress) {
    CurveColumns columns = columns(covariance.columns(), settings);
    Grid grid = columns.grid();
    double[][] matrix = matrix(covariance, columns, progress.part(0, 0.2));
    double[] centre = curve == null ? new double[grid.size()] : centre(curve, grid, settings);
    int curves = settings.covarianceOf() == CovarianceOf.ONE_CURVE ? settings.curves() : 1;
    Estimate estimate =
        Estimate.of(
            Design.supplied(grid, centre, matrix, curves, settings.degreesOfFreedom()),
            progress.part(0.2, 1));
    String label = settings.label().isBlank() ? estimate.label() : settings.label();
    List<String> warnings = new ArrayList<>(Wording.warnings(columns.notes()));
    if (settings.assumed()) {
      warnings.add("No degrees of freedom were given, so " + assumption(settings));
    }
    return new Result(estimate.withText(label, estimate.description(), warnings));
  }

  private static String assumption(Settings settings) {
    if (settings.degreesOfFreedom().isPresent()) {
      return "%s are assumed: the covariance is taken as estimated from the %s curves. If it is known exactly, say so."
          .formatted(Text.number(settings.degreesOfFreedom().getAsDouble()), settings.curves());
    }
    boolean fromCurves = settings.covarianceOf() == CovarianceOf.ONE_CURVE && settings.curves() > 1;
    return "the covariance is assumed to be known exactly. If it was estimated, p-values are too small and bands too narrow: give its degrees of freedom%s."
        .formatted(
            fromCurves
                ? ", %s for the covariance of these %s curves"
                    .formatted(settings.curves() - 1, settings.curves())
                : "");
  }

  /** Rows and columns both in the grid's order. */
  private static double[][] matrix(Table table, CurveColumns columns, Progress progress) {
    Grid grid = columns.grid();
    if (table.rowCount() != grid.size()) {
      throw new InvalidInputException(
          "The covariance has %s, but its columns give %s. It must be square: one row for each of those columns, in their order."
              .formatted(Text.count(table.rowCount(), "row"), grid));
    }
    Limits.requireEstimable(grid.size(), grid.size());
    List<String> inGridOrder = columns.names();
    Set<String> used = new HashSet<>(inGridOrder);
    List<String> inTableOrder =
        table.columns().stream().map(Column::name).filter(used::contains).toList();
    List<double[]> rows = new ArrayList<>();
    table.forEachRow(
        row -> {
          progress.report((double) rows.size() / grid.size());
          Named named = new Named(row.key(), columns.read(row, row.key()));
          rows.add(named.complete(grid, "covariance's row"));
        });
    return inGridOrder.stream()
        .map(name -> rows.get(inTableOrder.indexOf(name)))
        .toArray(double[][]::new);
  }

  private static double[] centre(Table table, Grid grid, Settings settings) {
    List<Named> curves = GivenCurves.read(table, grid, "estimate");
    boolean unnamed = settings.estimateColumn().isEmpty();
    String wanted = unnamed ? BandTable.ESTIMATE : settings.estimateColumn();
    return curves.stream()
        .filter(curve -> curve.name().equals(wanted) || (unnamed && curves.size() == 1))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The estimate's table holds %s (%s), and none is named %s. Keep one row, or choose the column with the estimate."
                        .formatted(
                            Text.count(curves.size(), "curve"),
                            Text.names(curves.stream().map(Named::name).toList()),
                            Text.quote(wanted))))
        .complete(grid, "estimate");
  }
}
