package org.fdaconf.analysis.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** A stretch of the grid that is kept, ends included. An open end is infinite. */
public record Window(double from, double to) {
  static final Window ALL = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public Window {
    if (!(from < to)) {
      throw new InvalidInputException(
          "The sub-range cannot run from %s to %s. Give finite numbers, the smaller one first."
              .formatted(Text.number(from), Text.number(to)));
    }
  }

  public static Window of(OptionalDouble from, OptionalDouble to) {
    return new Window(from.orElse(ALL.from), to.orElse(ALL.to));
  }

  /** From "10:50", ":50" or "10:". */
  public static Window parse(String text) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw malformed(text);
    }
    return of(end(ends[0].strip(), text), end(ends[1].strip(), text));
  }

  /** Ascending, with those that meet joined; {@link #ALL} for none. */
  static List<Window> union(List<Window> windows) {
    List<Window> joined = new ArrayList<>();
    for (Window next : windows.stream().sorted(Comparator.comparingDouble(Window::from)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && next.from <= joined.get(last).to) {
        joined.set(last, new Window(joined.get(last).from, Math.max(joined.get(last).to, next.to)));
      } else {
        joined.add(next);
      }
    }
    return joined.isEmpty() ? List.of(ALL) : List.copyOf(joined);
  }

  /** Those of the ascending positions that lie in it. */
  double[] select(double[] positions) {
    return equals(ALL) ? positions : Interpolation.within(positions, from, to);
  }

  @Override
  public String toString() {
    return (Double.isFinite(from) ? Text.number(from) : "the start")
        + " to "
        + (Double.isFinite(to) ? Text.number(to) : "the end");
  }

  private static OptionalDouble end(String end, String text) {
    if (!end.isEmpty() && !Cells.isNumber(end)) {
      throw malformed(text);
    }
    return end.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(end));
  }

  private static InvalidInputException malformed(String text) {
    return new InvalidInputException(
        "The sub-range %s is not of the form FROM:TO. Write it like 10:50 or 0.5:2."
            .formatted(Text.quote(text)));
  }
}
