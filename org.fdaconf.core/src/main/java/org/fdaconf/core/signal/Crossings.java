package org.fdaconf.core.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Where a signal passes a threshold. An excursion to either side is noise if it has under a tenth
 * of the typical one's length or depth, so the rule needs neither a unit nor a sampling rate.
 *
 * @param real in the order of time
 * @param ignored how many rises were taken for noise
 */
public record Crossings(List<Crossing> real, int ignored) {
  private static final double LEAST_SHARE = 0.1;

  /** The time is read off the straight line between the two samples. */
  public record Crossing(double time, boolean rising) {}

  /**
   * Samples on one side of the threshold.
   *
   * @param entry when the signal came to this side; NaN at the start and after a gap
   */
  private record Excursion(boolean above, double entry, int length, double depth) {
    /** Neither much chatter nor one long rest may pass for typical. */
    double weight() {
      return depth * Math.sqrt(length);
    }
  }

  /** Gaps are NaN. A crossing that falls into one is not known, and is left out. */
  public static Crossings of(double[] times, double[] signal, double threshold) {
    List<Excursion> excursions = excursions(times, signal, threshold);
    int all = rises(excursions);
    int before;
    do {
      before = excursions.size();
      // Blips go first, so that a rise is the last one before the signal really leaves.
      excursions = withoutSlight(withoutSlight(excursions, true), false);
    } while (excursions.size() < before);
    return new Crossings(
        excursions.stream()
            .filter(e -> !Double.isNaN(e.entry))
            .map(e -> new Crossing(e.entry, e.above))
            .toList(),
        all - rises(excursions));
  }

  private static int rises(List<Excursion> excursions) {
    return (int) excursions.stream().filter(e -> e.above && !Double.isNaN(e.entry)).count();
  }

  private static List<Excursion> excursions(double[] times, double[] signal, double threshold) {
    List<Excursion> found = new ArrayList<>();
    int i = 0;
    while (i < signal.length && Double.isNaN(signal[i])) {
      i++;
    }
    while (i < signal.length) {
      int start = i;
      boolean above = signal[start] >= threshold;
      double entry = Double.NaN;
      if (start > 0) {
        double share = (threshold - signal[start - 1]) / (signal[start] - signal[start - 1]);
        entry = times[start - 1] + share * (times[start] - times[start - 1]);
      }
      double depth = 0;
      while (i < signal.length && (Double.isNaN(signal[i]) || (signal[i] >= threshold) == above)) {
        depth = Double.isNaN(signal[i]) ? depth : Math.max(depth, Math.abs(signal[i] - threshold));
        i++;
      }
      found.add(new Excursion(above, entry, i - start, depth));
    }
    return found;
  }

  /** Joins each slight excursion of one side with its neighbours. */
  private static List<Excursion> withoutSlight(List<Excursion> all, boolean above) {
    List<Excursion> side = all.stream().filter(e -> e.above == above).toList();
    double length = LEAST_SHARE * typical(side, Excursion::length);
    double depth = LEAST_SHARE * typical(side, Excursion::depth);
    List<Excursion> kept = new ArrayList<>();
    for (Excursion next : all) {
      Excursion last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      boolean slight = next.above == above && (next.length < length || next.depth < depth);
      if (last == null || (last.above != next.above && !slight)) {
        kept.add(next);
      } else {
        double deepest = slight ? last.depth : Math.max(last.depth, next.depth);
        kept.set(
            kept.size() - 1,
            new Excursion(last.above, last.entry, last.length + next.length, deepest));
      }
    }
    return kept;
  }

  /** The weighted median. */
  private static double typical(List<Excursion> side, ToDoubleFunction<Excursion> size) {
    double half = side.stream().mapToDouble(Excursion::weight).sum() / 2;
    for (Excursion next : side.stream().sorted(Comparator.comparingDouble(size)).toList()) {
      half -= next.weight();
      if (half <= 0) {
        return size.applyAsDouble(next);
      }
    }
    return 0;
  }
}
