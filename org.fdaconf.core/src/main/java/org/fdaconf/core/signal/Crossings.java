package org.fdaconf.core.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Where a signal passes a threshold. An excursion to either side is noise if it has under a tenth
 * of the typical one's length or depth, so the rule needs neither a unit nor a sampling rate. A dip
 * is measured from the height that a rise must reach: a rest that only grazes the threshold counts.
 *
 * @param real in the order of time
 * @param ignored how many rises were taken for noise
 */
public record Crossings(List<Crossing> real, int ignored) {
  private static final double LEAST_SHARE = 0.1;

  /** The time is read off the straight line between the two samples. */
  public record Crossing(double time, boolean rising) {}

  /** The samples from {@code start} to before {@code end}, which lie on one side. */
  private record Excursion(boolean above, int start, int end, double depth) {
    int length() {
      return end - start;
    }

    /** Neither much chatter nor one long rest may pass for typical. */
    double weight() {
      return depth * Math.sqrt(length());
    }
  }

  /** Gaps are NaN. A crossing that falls into one is not known, and is left out. */
  public static Crossings of(double[] times, double[] signal, double threshold) {
    List<Excursion> all = excursions(signal, threshold);
    long rises = all.stream().filter(e -> e.above && isSeen(e, signal)).count();
    int before;
    do {
      before = all.size();
      // Blips go first, so that a rise is the last one before the signal really leaves.
      all = withoutSlight(all, all, true);
      double margin = LEAST_SHARE * typical(all, true, Excursion::depth);
      all =
          withoutSlight(
              all, all.stream().map(e -> widened(e, signal, threshold, margin)).toList(), false);
    } while (all.size() < before);
    List<Crossing> real = new ArrayList<>();
    for (Excursion next : all) {
      if (isSeen(next, signal)) {
        int i = next.start;
        double share = (threshold - signal[i - 1]) / (signal[i] - signal[i - 1]);
        real.add(new Crossing(times[i - 1] + share * (times[i] - times[i - 1]), next.above));
      }
    }
    return new Crossings(real, (int) (rises - real.stream().filter(Crossing::rising).count()));
  }

  private static boolean isSeen(Excursion excursion, double[] signal) {
    return excursion.start > 0 && !Double.isNaN(signal[excursion.start - 1]);
  }

  private static List<Excursion> excursions(double[] signal, double threshold) {
    List<Excursion> found = new ArrayList<>();
    int i = 0;
    while (i < signal.length && Double.isNaN(signal[i])) {
      i++;
    }
    while (i < signal.length) {
      int start = i;
      boolean above = signal[start] >= threshold;
      double depth = 0;
      while (i < signal.length && (Double.isNaN(signal[i]) || (signal[i] >= threshold) == above)) {
        depth = Double.isNaN(signal[i]) ? depth : Math.max(depth, Math.abs(signal[i] - threshold));
        i++;
      }
      found.add(new Excursion(above, start, i, depth));
    }
    return found;
  }

  /** A dip as it would be below a threshold that is higher by the margin. */
  private static Excursion widened(
      Excursion dip, double[] signal, double threshold, double margin) {
    int start = dip.start;
    int end = dip.end;
    while (!dip.above && start > 0 && signal[start - 1] < threshold + margin) {
      start--;
    }
    while (!dip.above && end < signal.length && signal[end] < threshold + margin) {
      end++;
    }
    return new Excursion(dip.above, start, end, dip.depth + margin);
  }

  /** Joins each excursion of one side with its neighbours, if it is slight as {@code measured}. */
  private static List<Excursion> withoutSlight(
      List<Excursion> all, List<Excursion> measured, boolean above) {
    double length = LEAST_SHARE * typical(measured, above, Excursion::length);
    double depth = LEAST_SHARE * typical(measured, above, Excursion::depth);
    List<Excursion> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Excursion next = all.get(i);
      Excursion last = i == 0 ? null : kept.get(kept.size() - 1);
      boolean slight =
          next.above == above
              && (measured.get(i).length() < length || measured.get(i).depth < depth);
      if (last == null || (last.above != next.above && !slight)) {
        kept.add(next);
      } else {
        double deepest = slight ? last.depth : Math.max(last.depth, next.depth);
        kept.set(kept.size() - 1, new Excursion(last.above, last.start, next.end, deepest));
      }
    }
    return kept;
  }

  /** The weighted median of one side. */
  private static double typical(
      List<Excursion> all, boolean above, ToDoubleFunction<Excursion> size) {
    List<Excursion> side =
        all.stream()
            .filter(e -> e.above == above)
            .sorted(Comparator.comparingDouble(size))
            .toList();
    double half = side.stream().mapToDouble(Excursion::weight).sum() / 2;
    for (Excursion next : side) {
      half -= next.weight();
      if (half <= 0) {
        return size.applyAsDouble(next);
      }
    }
    return 0;
  }
}
