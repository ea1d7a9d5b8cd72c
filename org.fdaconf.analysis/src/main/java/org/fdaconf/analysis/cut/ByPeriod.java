package org.fdaconf.analysis.cut;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;

/**
 * Over each period, such as a day.
 *
 * @param fromStart whether periods count from a recording's first row, not from zero or midnight
 */
public record ByPeriod(Length period, boolean fromStart) implements Cuts {
  public ByPeriod {
    if (!(period.value() > 0)) {
      throw new InvalidInputException(
          "The period cannot be %s. Give a length above 0.".formatted(period));
    }
  }

  Cutter cutter(TimeColumn time) {
    double length = time.of(period);
    return new Cutter(
        recording -> cycles(recording, length),
        List.of(),
        new double[] {0, length},
        "into periods of " + period);
  }

  private List<Cycle> cycles(Recording recording, double length) {
    if (length < recording.step()) {
      throw new InvalidInputException(
          "%s has rows further apart than the period of %s. Give a longer one."
              .formatted(recording.title(), period));
    }
    double origin = fromStart ? recording.start() : 0;
    // A day of readings from 00:02 to 23:57 is whole, and a closing one at midnight starts no day.
    double slack = recording.step() * (1 + 1e-6);
    long first = (long) Math.floor((recording.start() - origin) / length + 1e-9);
    long last = (long) Math.ceil((recording.end() - origin) / length - 1e-9);
    Limits.requireRows(last - first);
    List<Cycle> cycles = new ArrayList<>();
    int number = 0;
    for (long k = first; k < last; k++) {
      double from = origin + k * length;
      double to = origin + (k + 1) * length;
      if (from < recording.start() - slack) {
        cycles.add(
            Cycle.piece(
                recording.start(), Math.min(to, recording.end()), "Its start was not recorded."));
      } else if (to > recording.end() + slack) {
        cycles.add(Cycle.piece(from, recording.end(), "Its end was not recorded."));
      } else {
        cycles.add(new Cycle(++number, from, to, List.of(), ""));
      }
    }
    return cycles;
  }
}
