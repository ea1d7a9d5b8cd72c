package org.fdaconf.analysis.hypothesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Intervals;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Membership;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Result;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Test;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Ellipsoid.HausdorffBounds;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Exclusion.Extent;
import org.jspecify.annotations.Nullable;

/** The outputs of Test Hypothesis. Their columns never vary. */
public final class TestTables {
  static final String NULL_CURVE = "Null curve";

  public static final List<Column> TESTS =
      List.of(
          Column.text(BandTable.COMPARISON),
          Column.text(NULL_CURVE),
          Column.text("Method"),
          Column.number("p"),
          Column.number("log10 p"),
          Column.number("Holm p"),
          Column.number("Benjamini-Hochberg p"),
          Column.number("Statistic"),
          Column.integer("Curves"),
          Column.number("Degrees of freedom"),
          Column.integer("Components"),
          Column.number("Unseen share"),
          Column.number(BandTable.LEVEL),
          Column.bool("In region"),
          Column.bool("In ghost region"),
          Column.number("Hausdorff bound, ghost to true"),
          Column.number("Hausdorff bound, true to ghost"),
          Column.text("Sentence"));

  public static final List<Column> INTERVALS =
      List.of(
          Column.text(BandTable.COMPARISON),
          Column.text(NULL_CURVE),
          Column.text(BandTable.BAND),
          Column.number(BandTable.LEVEL),
          Column.number("From"),
          Column.number("To"),
          Column.text("Direction"),
          Column.number("Largest difference"),
          Column.number("Largest at"),
          Column.number("From 2"),
          Column.number("To 2"),
          Column.number("Largest at 2"));

  private TestTables() {}

  static Table tests(Result result) {
    Estimate estimate = result.regions().estimate();
    return new ComputedTable(
        TESTS,
        result.tests().size(),
        row -> {
          Test test = result.tests().get((int) row);
          AdjustedP adjusted = result.adjusted().get((int) row);
          Optional<Membership> membership = test.membership();
          Optional<HausdorffBounds> hausdorff = membership.flatMap(Membership::hausdorff);
          return ComputedTable.row(
              estimate.label(),
              test.nullCurve(),
              test.method(),
              test.result().p(),
              test.result().log10p(),
              adjusted.holm(),
              adjusted.benjaminiHochberg(),
              test.result().statistic(),
              estimate.curveCount() == 0 ? null : (long) estimate.curveCount(),
              estimate.degreesOfFreedom().isEmpty()
                  ? null
                  : estimate.degreesOfFreedom().getAsDouble(),
              test.components().isEmpty() ? null : (long) test.components().getAsInt(),
              test.result().unseenShare(),
              result.regions().levels().get(0),
              membership.map(Membership::inRegion).orElse(null),
              membership.map(Membership::inGhostRegion).orElse(null),
              hausdorff.map(HausdorffBounds::ghostToTrue).orElse(null),
              hausdorff.map(HausdorffBounds::trueToGhost).orElse(null),
              test.sentence());
        });
  }

  static Table intervals(Result result) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Intervals intervals : result.intervals()) {
      for (Exclusion exclusion : intervals.exclusions()) {
        Optional<Extent> second = exclusion.extents().stream().skip(1).findFirst();
        rows.add(
            ComputedTable.row(
                result.regions().estimate().label(),
                intervals.nullCurve(),
                intervals.band().type().symbol(),
                intervals.band().level(),
                exclusion.from(),
                exclusion.to(),
                exclusion.direction().name().toLowerCase(Locale.ROOT),
                exclusion.largestDifference(),
                exclusion.largestAt(),
                second.map(Extent::from).orElse(null),
                second.map(Extent::to).orElse(null),
                second.map(Extent::largestAt).orElse(null)));
      }
    }
    return ComputedTable.of(INTERVALS, rows);
  }
}
