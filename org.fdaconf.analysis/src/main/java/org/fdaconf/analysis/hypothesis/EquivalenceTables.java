package org.fdaconf.analysis.hypothesis;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.fdaconf.analysis.hypothesis.TestEquivalence.Verdict;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.TestResult;
import org.jspecify.annotations.Nullable;

/** The outputs of Test Hypothesis on equivalence. Their columns never vary. */
public final class EquivalenceTables {
  public static final List<Column> VERDICTS =
      List.of(
          Column.text(BandTable.COMPARISON),
          Column.text(TestTables.NULL_CURVE),
          Column.text("Margin"),
          Column.bool("Equivalent"),
          Column.number("p"),
          Column.number("log10 p"),
          Column.number("Statistic"),
          Column.number(BandTable.LEVEL),
          Column.number("Smallest margin"),
          Column.text("Sentence"));

  /** A band table with the margins beside it, which Band Plot draws. */
  public static final List<Column> BANDS =
      Stream.concat(
              BandTable.COLUMNS.stream(),
              Stream.of(
                  Column.number(BandTable.LOWER_MARGIN),
                  Column.number(BandTable.UPPER_MARGIN),
                  Column.text(TestTables.NULL_CURVE)))
          .toList();

  private EquivalenceTables() {}

  static Table verdicts(List<Verdict> verdicts) {
    return new ComputedTable(
        VERDICTS,
        verdicts.size(),
        row -> {
          Verdict verdict = verdicts.get((int) row);
          TestResult result = verdict.equivalence().test();
          return ComputedTable.row(
              verdict.estimate().label(),
              verdict.nullCurve(),
              verdict.margin(),
              verdict.equivalence().isShown(),
              result.p(),
              result.log10p(),
              Double.isFinite(result.statistic()) ? result.statistic() : null,
              verdict.equivalence().level(),
              verdict.smallestMargin(),
              verdict.sentence());
        });
  }

  static Table bands(List<Verdict> verdicts) {
    int points = verdicts.isEmpty() ? 0 : verdicts.get(0).estimate().grid().size();
    List<LongFunction<@Nullable Object[]>> parts =
        verdicts.stream().map(EquivalenceTables::bandRows).toList();
    return new ComputedTable(
        BANDS,
        (long) points * verdicts.size(),
        row -> parts.get((int) (row / points)).apply(row % points));
  }

  private static LongFunction<@Nullable Object[]> bandRows(Verdict verdict) {
    ComputedTable band =
        BandTable.of(verdict.estimate(), List.of(verdict.equivalence().interval()));
    double[] lower = verdict.equivalence().lowerMargin();
    double[] upper = verdict.equivalence().upperMargin();
    return point -> {
      @Nullable Object[] cells = Arrays.copyOf(band.cells().apply(point), BANDS.size());
      int next = BandTable.COLUMNS.size();
      cells[next] = lower[(int) point];
      cells[next + 1] = upper[(int) point];
      cells[next + 2] = verdict.nullCurve();
      return cells;
    };
  }
}
