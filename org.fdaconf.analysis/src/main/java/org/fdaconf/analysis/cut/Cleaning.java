package org.fdaconf.analysis.cut;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.prepare.GapRules;
import org.fdaconf.analysis.prepare.Repeats;
import org.fdaconf.analysis.transform.Filter;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.signal.EvenStep;

/**
 * What is done to the recordings before they are cut, in the order of its parts.
 *
 * @param padding values this near to a missing one are discarded
 * @param longestGap gaps up to this length are filled
 * @param missing what happens to a cycle with a gap that remains
 * @param highPass a cut-off in cycles per unit of the time column, as is {@code lowPass}
 */
public record Cleaning(
    Repeats repeats,
    Optional<Length> padding,
    Optional<Length> longestGap,
    MissingValues missing,
    OptionalDouble highPass,
    boolean rectify,
    OptionalDouble lowPass) {
  public static final Cleaning NONE =
      new Cleaning(
          Repeats.FAIL,
          Optional.empty(),
          Optional.empty(),
          MissingValues.DROP,
          OptionalDouble.empty(),
          false,
          OptionalDouble.empty());

  /** Rows that lie more than so many usual steps apart have a gap between them. */
  private static final double MOST_STEPS = 2.5;

  private static final NoteKind DONE =
      NoteKind.information("recording-cleaned", "Before cutting, %s").method();

  public Cleaning {
    new GapRules(
        longestGap.stream().mapToDouble(Length::value).findFirst(),
        padding.map(Length::value).orElse(0.0));
    DoubleStream.concat(highPass.stream(), lowPass.stream())
        .forEach(cutOff -> new Filter(cutOff, false));
  }

  /** The longest distance between two rows of a recording that a straight line may bridge. */
  double reach(Recording recording, TimeColumn time) {
    return Math.max(MOST_STEPS * recording.step(), longest(time)) * (1 + 1e-9);
  }

  /** In place. A column that is no signal only sets the cuts, and gets the low-pass alone. */
  void apply(Recording recording, List<String> signals, TimeColumn time, Notes notes) {
    double[] times = recording.times();
    var gaps = new GapRules(OptionalDouble.empty(), padding.map(time::of).orElse(0.0));
    padding.ifPresent(
        length ->
            notes.add(DONE.with("values within " + length + " of a missing one were discarded.")));
    if (longest(time) > 0) {
      notes.add(
          DONE.with(
              "gaps"
                  + longestGap.map(length -> " of up to " + length).orElse("")
                  + " were filled by linear interpolation."));
    }
    recording
        .signals()
        .forEach(
            (column, values) -> {
              if (padding.isPresent()) {
                gaps.pad(times, values);
              }
              Gaps.bridge(times, values, 0, 1, longest(time) * (1 + 1e-9));
              if (signals.contains(column)) {
                highPass.ifPresent(
                    cutOff -> filter(new Filter(cutOff, true), recording, values, time, notes));
                if (rectify) {
                  Arrays.setAll(values, i -> Math.abs(values[i]));
                  notes.add(DONE.with("the signals were rectified."));
                }
              }
              lowPass.ifPresent(
                  cutOff -> filter(new Filter(cutOff, false), recording, values, time, notes));
            });
  }

  private double longest(TimeColumn time) {
    return longestGap
        .map(time::of)
        .orElse(missing == MissingValues.INTERPOLATE ? Double.POSITIVE_INFINITY : 0);
  }

  private static void filter(
      Filter filter, Recording recording, double[] values, TimeColumn time, Notes notes) {
    if (values.length > 1) {
      double step =
          EvenStep.of(
              recording.times(),
              recording.title() + " cannot be filtered as it is. Filter the cut curves instead.");
      filter.forStep(step, time.axisName()).apply(values);
      notes.add(DONE.with("the recording was " + filter.words(time.axisName())));
    }
  }
}
