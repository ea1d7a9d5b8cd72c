package org.fdaconf.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.fdaconf.core.Exclusion;

/** The parts of a curve that are marked. */
public final class Stretches {
  private Stretches() {}

  /** Joins stretches that overlap, or whose gap is too small to see. */
  public static Mark.Shade of(List<Exclusion> exclusions, double leastGap) {
    DoubleStream.Builder from = DoubleStream.builder();
    DoubleStream.Builder to = DoubleStream.builder();
    double reach = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < exclusions.size(); i++) {
      Exclusion exclusion = exclusions.get(i);
      if (i == 0 || exclusion.from() - reach >= leastGap) {
        from.add(exclusion.from());
      }
      reach = Math.max(reach, exclusion.to());
      if (i + 1 == exclusions.size() || exclusions.get(i + 1).from() - reach >= leastGap) {
        to.add(reach);
      }
    }
    return new Mark.Shade(from.build().toArray(), to.build().toArray());
  }

  /** The start and the end, exclusive, of each run of indices that pass the test. */
  public static List<int[]> runs(int size, IntPredicate test) {
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= size; i++) {
      if (i == size || !test.test(i)) {
        if (i > start) {
          runs.add(new int[] {start, i});
        }
        start = i + 1;
      }
    }
    return runs;
  }
}
