package org.fdaconf.analysis.simulate;

import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.simulation.MaternProcess;
import org.fdaconf.core.simulation.Noise;
import org.fdaconf.core.simulation.Scores;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** How both steps take an optional estimate as the truth, and what they must warn of. */
public final class Pilot {
  private static final double NOTABLE_SHARE = 0.1;

  /** About effects, with the count of directions as its value. */
  public static final NoteKind MISSED =
      NoteKind.warning(
          "effect-outside-pilot",
          "{count effect} lay by more than "
              + Text.percent(NOTABLE_SHARE)
              + " outside the %s in which the pilot varies, so that the power found is unreliable (use a larger pilot, or a Matérn process): {names}.");

  private static final NoteKind UNCOUNTED =
      NoteKind.warning(
              "pilot-without-count",
              "The estimate does not say how many curves it rests on, so its own covariance is taken for that of one curve.")
          .remedy("If it is a mean, import it with its number of curves.");

  private Pilot() {}

  public static Noise noise(
      @Nullable Estimate pilot,
      MaternProcess process,
      Scores scores,
      Notes notes,
      Progress progress) {
    if (pilot == null) {
      return process.noise(scores, progress);
    }
    if (pilot.effectiveSampleSize() == 1 && pilot.curveCount() == 0) {
      notes.add(UNCOUNTED.with());
    }
    return Noise.of(pilot);
  }

  /** Whether much of an effect lies where the pilot's curves never vary, and no region looks. */
  public static boolean missesMuchOf(Estimate pilot, double[] effect) {
    double seen = 0;
    for (int j = 0; j < pilot.rank(); j++) {
      seen += Math.pow(pilot.grid().innerProduct(effect, pilot.eigenfunction(j)), 2);
    }
    return seen < (1 - NOTABLE_SHARE) * pilot.grid().innerProduct(effect, effect);
  }
}
