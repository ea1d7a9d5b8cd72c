package org.fdaconf.analysis.reference;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.fdaconf.core.CurveScore;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Ranges;

/** Keeps the few curves that a figure draws, however many stream past. */
public final class ShownCurves {
  public static final int MOST = 1000;

  private static final NoteKind UNSEEN =
      NoteKind.warning(
          "shown-unseen", "{count curve} to draw not found among those scored: {names}.");
  private static final int MOST_VALUES = 5_000_000;

  private static final Comparator<Shown> MOST_UNUSUAL_FIRST =
      Comparator.<Shown>comparingDouble(shown -> shown.score().p())
          .thenComparingDouble(shown -> -shown.score().distance());

  /**
   * Which curves are drawn: of those named, or else of all, the {@code count} most unusual.
   *
   * @param names identifiers or row keys
   */
  public record Choice(List<String> names, int count) {
    public static final Choice DEFAULTS = new Choice(List.of(), 100);

    public Choice {
      Ranges.require("The number of curves to draw", count, 0, MOST);
      names = names.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    }
  }

  /** A scored curve with its values, in which NaN is a gap. */
  public record Shown(ScoredCurve curve, CurveScore score, double[] values) {}

  private final Set<String> wanted;
  private final Set<String> unseen;
  private final int count;
  private final PriorityQueue<Shown> kept = new PriorityQueue<>(MOST_UNUSUAL_FIRST.reversed());
  private long offered;

  ShownCurves(Choice choice, int points) {
    wanted = Set.copyOf(choice.names());
    unseen = new LinkedHashSet<>(choice.names());
    count = Math.min(choice.count(), MOST_VALUES / points);
  }

  void offer(Shown shown) {
    ScoredCurve curve = shown.curve();
    if (!wanted.isEmpty() && !wanted.contains(curve.name()) && !wanted.contains(curve.key())) {
      return;
    }
    unseen.remove(curve.name());
    unseen.remove(curve.key());
    offered++;
    if (kept.size() < count) {
      kept.add(shown);
    } else if (count > 0 && MOST_UNUSUAL_FIRST.compare(shown, kept.element()) < 0) {
      kept.remove();
      kept.add(shown);
    }
  }

  /** The most unusual first. */
  public List<Shown> curves() {
    return kept.stream().sorted(MOST_UNUSUAL_FIRST).toList();
  }

  /** How many curves they were chosen from. */
  public long candidates() {
    return offered;
  }

  void report(Notes notes) {
    notes.addIfAny(UNSEEN, unseen);
  }
}
