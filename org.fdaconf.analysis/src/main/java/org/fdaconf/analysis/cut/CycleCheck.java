package org.fdaconf.analysis.cut;

import java.util.List;
import java.util.stream.DoubleStream;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Leaves out the cycles that have gaps or an odd duration. */
record CycleCheck(CutCurves.Settings settings, TimeColumn time, Cutter cutter) {
  /** A missed event doubles a duration, and a false one halves it at least once. */
  static final double USUAL_TOLERANCE = 0.3;

  /** Median absolute deviations that make three standard deviations. */
  private static final double FAR = 3 * 1.4826;

  List<Cycle> cycles(Recording recording) {
    List<Cycle> cycles = cutter.cycles().apply(recording);
    double[] durations =
        cycles.stream().filter(Cycle::isKept).mapToDouble(Cycle::duration).toArray();
    if (durations.length == 0) {
      return cycles;
    }
    double median = Recording.median(durations);
    double spread =
        Recording.median(DoubleStream.of(durations).map(d -> Math.abs(d - median)).toArray());
    double allowed =
        settings.tolerance().isPresent()
            ? settings.tolerance().getAsDouble() * median
            : Math.max(USUAL_TOLERANCE * median, FAR * spread);
    return cycles.stream()
        .map(
            cycle ->
                cutter.window().length == 0 && Math.abs(cycle.duration() - median) > allowed
                    ? cycle.leftOut(
                        "It lasts %s times as long as the median cycle."
                            .formatted(Text.number(cycle.duration() / median, 3)))
                    : cycle)
        .map(cycle -> cycle.isKept() ? cycle.leftOut(gap(recording, cycle)) : cycle)
        .toList();
  }

  /** Why the cycle cannot be used; empty if it can. */
  private String gap(Recording recording, Cycle cycle) {
    double[] times = recording.times();
    double reach = settings.cleaning().reach(recording, time);
    int first = recording.before(cycle.from());
    int last =
        Math.min(times.length - 1, recording.before(cycle.to() - 2e-6 * recording.step()) + 1);
    MissingValues missing = settings.cleaning().missing();
    boolean anyValue = false;
    for (String column : settings.signals()) {
      double[] values = recording.signal(column);
      for (int i = first; i <= last; i++) {
        boolean absent = i < last && times[i + 1] - times[i] > reach;
        if ((absent || Double.isNaN(values[i])) && missing != MissingValues.KEEP) {
          String fault =
              absent
                  ? "It has no rows from %s to %s."
                      .formatted(time.describe(times[i]), time.describe(times[i + 1]))
                  : "It has no value of %s at %s."
                      .formatted(Text.quote(column), time.describe(times[i]));
          if (missing == MissingValues.FAIL) {
            throw new InvalidInputException(
                "%s has a gap in cycle %s. %s Have such cycles dropped, or gaps kept or filled (--missing)."
                    .formatted(recording.title(), cycle.number(), fault));
          }
          return fault;
        }
        anyValue |= !Double.isNaN(values[i]) && times[i] >= cycle.from() && times[i] < cycle.to();
      }
    }
    return anyValue || missing != MissingValues.KEEP ? "" : "It has no values.";
  }
}
