package org.fdaconf.analysis.hypothesis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.regionset.RegionSet;

/**
 * The one p-value that stands for a run of tests: that of the first method. With several null
 * curves it is the smallest after Holm's adjustment, and so tests whether all of them hold.
 *
 * @param tooFew whether no data could have reached the level
 */
public record Headline(String method, double p, boolean significant, boolean tooFew) {
  /** Empty if no method has a test. */
  public static Optional<Headline> of(TestHypothesis.Result result) {
    List<TestHypothesis.Test> tests = result.tests();
    if (tests.isEmpty()) {
      return Optional.empty();
    }
    String method = tests.get(0).method();
    double p =
        IntStream.range(0, tests.size())
            .filter(i -> tests.get(i).method().equals(method))
            .mapToDouble(i -> result.adjusted().get(i).holm())
            .min()
            .orElseThrow();
    // A resampled p-value can equal the error rate, which 1 − level misses by rounding.
    double errorRate = (1 - result.regions().levels().get(0)) * (1 + 1e-12);
    boolean tooFew =
        method.equals(RegionType.EFLIP.symbol())
            && result.notes().stream().anyMatch(note -> note.is(TestHypothesis.POWERLESS));
    return Optional.of(new Headline(method, p, p <= errorRate, tooFew));
  }

  /** The bands, with the test against zero in every row: {@link BandTable#TESTED_COLUMNS}. */
  public static Table testedBands(RegionSet regions, Progress progress) {
    return testedBands(
        TestHypothesis.run(regions, null, TestHypothesis.Settings.DEFAULTS, progress));
  }

  /** The same, of tests that were run already. */
  public static Table testedBands(TestHypothesis.Result result) {
    RegionSet regions = result.regions();
    Optional<TestHypothesis.Test> first = result.tests().stream().findFirst();
    return BandTable.tested(
        regions.estimate(),
        regions.bands(),
        first.map(test -> test.result().p()).orElse(null),
        first.map(TestHypothesis.Test::method).orElse(null));
  }
}
