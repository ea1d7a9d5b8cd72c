package org.fdaconf.analysis.cut;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * Signals at ascending times.
 *
 * @param name from its identifying columns; empty for a lone recording
 * @param ids the texts of those columns
 * @param cells for each column of the table, its first cell that is not missing
 * @param signals by their columns' names, with NaN for a gap
 * @param step the median distance of its times
 */
public record Recording(
    String name,
    List<String> ids,
    @Nullable Object[] cells,
    double[] times,
    Map<String, double[]> signals,
    double step) {
  public double[] signal(String column) {
    return Objects.requireNonNull(signals.get(column));
  }

  double start() {
    return times[0];
  }

  double end() {
    return times[times.length - 1];
  }

  /** The last sample at or before a time; the first for an earlier one. */
  int before(double time) {
    int found = Arrays.binarySearch(times, time + 1e-6 * step);
    return Math.max(0, found < 0 ? -found - 2 : found);
  }

  /** Begins a sentence. */
  String title() {
    return title(name);
  }

  static String title(String name) {
    return name.isEmpty() ? "The recording" : "The recording " + Text.quote(name);
  }

  static double median(double[] numbers) {
    double[] sorted = numbers.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
