package org.fdaconf.analysis.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.result.PointCells;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.agreement.AgreementLimits;
import org.fdaconf.core.agreement.MeanSquares;
import org.fdaconf.core.agreement.Reliability;
import org.jspecify.annotations.Nullable;

/** The tables of Measure Agreement, in the order of the node's ports. */
public enum AgreementTables {
  /** A row for each pair of devices. The ICCs are those of all devices together. */
  SUMMARY(
      AgreementTables::summary,
      Column.text(BandTable.COMPARISON),
      Column.integer("Subjects"),
      Column.integer("Difference curves"),
      Column.number("ICC"),
      Column.number("ICC lower"),
      Column.number("ICC upper"),
      Column.number("ICC consistency"),
      Column.number("SEM"),
      Column.number("Largest bias"),
      Column.number("Largest limit"),
      Column.number("Margin"),
      Column.bool("Within margin"),
      Column.integer("Curves beyond margin"),
      Column.text("Sentence")),
  /** A row for each point. */
  RELIABILITY(
      AgreementTables::reliability,
      Column.number(BandTable.POSITION),
      Column.number("ICC"),
      Column.number("ICC lower"),
      Column.number("ICC upper"),
      Column.number("ICC consistency"),
      Column.number("ICC of the mean"),
      Column.number("ICC consistency of the mean"),
      Column.number("SEM"),
      Column.number("Smallest detectable change"),
      Column.number("Smallest detectable change anywhere"),
      Column.text(BandTable.LABEL)),
  /** A band table: the limits of agreement, the pointwise ones, and the band of the bias. */
  BANDS(AgreementTables::bands, BandTable.COLUMNS.toArray(Column[]::new));

  public static final String LIMITS = "limits of agreement";
  public static final String POINTWISE_LIMITS = "pointwise limits, not for a whole curve";

  @SuppressWarnings("ImmutableEnumChecker") // A method reference and an unmodifiable list.
  private final BiFunction<List<Column>, Agreement, Table> maker;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Column> columns;

  AgreementTables(BiFunction<List<Column>, Agreement, Table> maker, Column... columns) {
    this.maker = maker;
    this.columns = List.of(columns);
  }

  public List<Column> columns(boolean split) {
    return split
        ? Stream.concat(Stream.of(Column.text(ByGroup.BY)), columns.stream()).toList()
        : columns;
  }

  public Table of(ByGroup<Agreement> parts) {
    return parts.table(part -> maker.apply(columns, part));
  }

  private static Table summary(List<Column> columns, Agreement result) {
    Reliability icc = result.reliability();
    var words = new AgreementWords(result);
    return new ComputedTable(
        columns,
        result.differences().size(),
        row -> {
          Difference difference = result.differences().get((int) row);
          boolean judged = difference.margin().isPresent();
          return ComputedTable.row(
              difference.name(),
              (long) result.subjects(),
              (long) difference.curves().size(),
              icc.overall().agreement(),
              icc.overallLower(),
              icc.overallUpper(),
              icc.overall().consistency(),
              icc.overall().sem(),
              difference.limits().bias()[difference.mostBiasedPoint()],
              difference.reach(),
              judged ? difference.margin().getAsDouble() : null,
              judged ? difference.agrees() : null,
              judged ? difference.curvesBeyondMargin() : null,
              words.of(difference) + " " + words.reliability());
        });
  }

  private static Table reliability(List<Column> columns, Agreement result) {
    double[] lower = result.reliability().lower();
    double[] upper = result.reliability().upper();
    return new ComputedTable(
        columns,
        lower.length,
        row -> {
          int point = (int) row;
          MeanSquares at = result.reliability().points().get(point);
          return ComputedTable.row(
              result.grid().position(point, 0),
              finite(at.agreement()),
              finite(lower[point]),
              finite(upper[point]),
              finite(at.consistency()),
              finite(at.agreementOfMean()),
              finite(at.consistencyOfMean()),
              at.sem(),
              result.change(at),
              result.changeAnywhere(at),
              PointCells.label(result.grid(), point));
        });
  }

  private static Table bands(List<Column> columns, Agreement result) {
    List<Table> tables = new ArrayList<>();
    for (Difference difference : result.differences()) {
      ComputedTable bias = BandTable.of(difference.bias().estimate(), List.of(difference.bias()));
      AgreementLimits limits = difference.limits();
      tables.add(around(bias, LIMITS, limits.lower(), limits.upper()));
      tables.add(around(bias, POINTWISE_LIMITS, limits.pointwiseLower(), limits.pointwiseUpper()));
      tables.add(bias);
    }
    return Tables.stacked(tables);
  }

  private static Table around(ComputedTable bias, String name, double[] lower, double[] upper) {
    List<Column> columns = bias.columns();
    return new ComputedTable(
        columns,
        bias.rowCount(),
        row -> {
          @Nullable Object[] cells = bias.cells().apply(row);
          cells[Table.find(columns, BandTable.BAND)] = name;
          cells[Table.find(columns, BandTable.LOWER)] = lower[(int) row];
          cells[Table.find(columns, BandTable.UPPER)] = upper[(int) row];
          return cells;
        });
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
