package org.fdaconf.analysis.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.signal.Crossings;
import org.fdaconf.core.signal.Crossings.Crossing;
import org.fdaconf.core.support.Text;

/** From each rise of a column through a value to the next rise, or to the fall. */
public record AtThreshold(String trigger, double value, Until until) implements Cuts {
  private static final NoteKind NOISE =
      NoteKind.information(
          "crossings-ignored",
          "Rises through the threshold that were too brief or too slight to be cycles were ignored: %s.");

  public enum Until {
    NEXT,
    FALL
  }

  @Override
  public Optional<String> column() {
    return Optional.of(trigger);
  }

  Cutter cutter(List<Recording> recordings, Notes notes) {
    Map<List<String>, Crossings> found = new HashMap<>();
    recordings.forEach(r -> found.put(r.ids(), Crossings.of(r.times(), r.signal(trigger), value)));
    if (found.values().stream().flatMap(c -> c.real().stream()).noneMatch(Crossing::rising)) {
      var range =
          recordings.stream()
              .flatMapToDouble(r -> Arrays.stream(r.signal(trigger)))
              .filter(Double::isFinite)
              .summaryStatistics();
      throw new InvalidInputException(
          "The column %s never rises through %s: it %s. Choose another threshold or column."
              .formatted(
                  Text.quote(trigger),
                  Text.number(value),
                  range.getCount() == 0
                      ? "is empty"
                      : "runs from "
                          + Text.number(range.getMin(), 4)
                          + " to "
                          + Text.number(range.getMax(), 4)));
    }
    int ignored = found.values().stream().mapToInt(Crossings::ignored).sum();
    if (ignored > 0) {
      notes.add(NOISE.with(ignored));
    }
    return new Cutter(
        recording -> cycles(recording, Objects.requireNonNull(found.get(recording.ids())).real()),
        List.of(),
        Cutter.OWN_LENGTH,
        "from each rise of %s through %s to %s, where an excursion of under a tenth of the typical length or depth did not count"
            .formatted(
                Text.quote(trigger),
                Text.number(value),
                until == Until.NEXT ? "the next" : "its fall"));
  }

  private List<Cycle> cycles(Recording recording, List<Crossing> crossings) {
    List<Cycle> cycles = new ArrayList<>();
    int number = 0;
    double start = Double.NaN;
    for (Crossing crossing : crossings) {
      boolean ends = crossing.rising() == (until == Until.NEXT);
      if (ends && !Double.isNaN(start)) {
        cycles.add(new Cycle(++number, start, crossing.time(), List.of(), ""));
        start = Double.NaN;
      } else if (ends && cycles.isEmpty()) {
        cycles.add(Cycle.piece(recording.start(), crossing.time(), "Its start was not recorded."));
      } else if (crossing.rising() && !Double.isNaN(start)) {
        cycles.add(Cycle.piece(start, crossing.time(), "Its end falls into a gap."));
      }
      start = crossing.rising() ? crossing.time() : start;
    }
    if (!Double.isNaN(start)) {
      cycles.add(Cycle.piece(start, recording.end(), "Its end was not recorded."));
    }
    return cycles;
  }
}
