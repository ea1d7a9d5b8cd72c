package org.fdaconf.analysis.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.result.Places;
import org.fdaconf.analysis.result.PointCells;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.CurveScore;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Exclusion.Extent;
import org.fdaconf.core.Grid;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.jspecify.annotations.Nullable;

/** The outputs of Reference Band Learner and Curve Scorer. */
public final class ReferenceTables {
  /** What a band table calls a reference band. */
  public static final String BAND = "reference";

  /** Appended to each scored row. */
  public static final List<Column> SCORES =
      List.of(
          Column.number("p"),
          Column.text("Verdict"),
          Column.number("Distance"),
          Column.number("Shape p"),
          Column.number("Residual p"),
          Column.text("Where"),
          Column.text("Note"));

  public static final List<Column> INTERVALS =
      List.of(
          Column.text("Curve"),
          Column.text("Row"),
          Column.text("Group"),
          Column.number("From"),
          Column.number("To"),
          Column.text("Direction"),
          Column.number("Largest difference"),
          Column.number("Largest at"),
          Column.number("From 2"),
          Column.number("To 2"),
          Column.number("Largest at 2"));

  private ReferenceTables() {}

  /** A band table, in which the standard error is that of one curve. */
  public static Table bands(ReferenceSet reference) {
    Grid grid = reference.grid();
    List<double[][]> curves =
        reference.members().stream().map(member -> curvesOf(member.band())).toList();
    return new ComputedTable(
        BandTable.COLUMNS,
        (long) curves.size() * grid.size(),
        row -> {
          int member = (int) (row / grid.size());
          int point = (int) (row % grid.size());
          double[][] own = curves.get(member);
          return ComputedTable.row(
              reference.isGrouped() ? reference.members().get(member).group() : "Reference",
              BAND,
              reference.level(),
              grid.position(point, 0),
              own[0][point],
              own[1][point],
              own[2][point],
              own[3][point],
              PointCells.label(grid, point),
              grid.axes().get(0).name(),
              PointCells.secondPosition(grid, point),
              grid.isSurface() ? grid.axes().get(1).name() : null);
        });
  }

  /** The cells of {@link #SCORES}. */
  public static @Nullable Object[] scores(ScoredCurve curve, Grid grid) {
    CurveScore score = curve.score();
    String note = curve.note().isEmpty() ? null : curve.note();
    if (score == null) {
      return ComputedTable.row(null, curve.verdict(), null, null, null, null, note);
    }
    return ComputedTable.row(
        score.p(),
        curve.verdict(),
        score.distance(),
        cell(score.shapeP()),
        cell(score.residualP()),
        score.isOutside() ? where(score, grid) : null,
        note);
  }

  /** The scores behind each curve's name, and its group if there are groups. */
  public static Table scoreTable(List<ScoredCurve> curves, ReferenceSet reference) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("Curve")));
    if (reference.isGrouped()) {
      columns.add(Column.text("Group"));
    }
    int labels = columns.size();
    columns.addAll(SCORES);
    return new ComputedTable(
        columns,
        curves.size(),
        row -> {
          ScoredCurve curve = curves.get((int) row);
          @Nullable Object[] cells =
              Arrays.copyOf(ComputedTable.row(curve.name(), curve.group()), columns.size());
          System.arraycopy(scores(curve, reference.grid()), 0, cells, labels, SCORES.size());
          return cells;
        });
  }

  public static Table intervalTable(List<ScoredCurve> curves) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    curves.forEach(curve -> rows.addAll(intervals(curve)));
    return ComputedTable.of(INTERVALS, rows);
  }

  /** The curve's rows of {@link #INTERVALS}. */
  public static List<@Nullable Object[]> intervals(ScoredCurve curve) {
    CurveScore score = curve.score();
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Exclusion interval : score == null ? List.<Exclusion>of() : score.intervals()) {
      Optional<Extent> second = interval.extents().stream().skip(1).findFirst();
      rows.add(
          ComputedTable.row(
              curve.name(),
              curve.key(),
              "".equals(curve.group()) ? null : curve.group(),
              interval.from(),
              interval.to(),
              direction(interval),
              interval.largestDifference(),
              interval.largestAt(),
              second.map(Extent::from).orElse(null),
              second.map(Extent::to).orElse(null),
              second.map(Extent::largestAt).orElse(null)));
    }
    return rows;
  }

  /** "above from 12 to 30, below at 80". */
  public static String where(CurveScore score, Grid grid) {
    return Places.list(
        score.intervals(),
        interval -> direction(interval) + " " + Places.of(grid, interval.extents()));
  }

  public static String direction(Exclusion interval) {
    return interval.direction().name().toLowerCase(Locale.ROOT);
  }

  private static double[][] curvesOf(ReferenceBand band) {
    return new double[][] {band.centre(), band.standardDeviation(), band.lower(), band.upper()};
  }

  private static @Nullable Double cell(OptionalDouble p) {
    return p.isPresent() ? Double.valueOf(p.getAsDouble()) : null;
  }
}
