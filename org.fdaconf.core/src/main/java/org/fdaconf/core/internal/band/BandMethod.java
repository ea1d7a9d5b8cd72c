package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Side;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.support.Hidden;

/** How one kind of band finds its width. Each {@link BandType} names one. It keeps no state. */
public interface BandMethod {
  Hidden<BandType, BandMethod> BEHIND = new Hidden<>();

  /** How far a limit lies from θ̂, and the sorted maxima behind it if they were simulated. */
  record Limit(double[] distance, double[] maxima) {}

  /** The limits below and above θ̂. A symmetric or one-sided band has one object for both. */
  record Limits(Limit below, Limit above, Calibration calibration) {
    public Limits(Limit below, Limit above) {
      this(below, above, Calibration.FLIPS);
    }

    public static Limits of(double[] distance, double[] maxima) {
      Limit limit = new Limit(distance, maxima);
      return new Limits(limit, limit);
    }
  }

  /** The limits for each level. */
  interface Widths {
    Limits atLevel(double level);

    static Widths of(DoubleFunction<double[]> halfWidth) {
      return level -> Limits.of(halfWidth.apply(level), new double[0]);
    }
  }

  /** The largest (θ̂ − θ₀)/s, which the lower limit judges, and the largest (θ₀ − θ̂)/s. */
  record Extremes(double excess, double shortfall) {
    public double judgedBy(Side side) {
      return switch (side) {
        case BOTH -> Math.max(excess, shortfall);
        case LOWER -> excess;
        case UPPER -> shortfall;
      };
    }
  }

  /** Of the two-sided band. */
  Widths widths(Estimate estimate, BandType type, BandOptions options, Progress progress);

  /** For the options' side. This suits a band that gives each limit half of α. */
  default Widths oneSided(
      Estimate estimate, BandType type, BandOptions options, Progress progress) {
    Widths both = widths(estimate, type, options, progress);
    return level -> both.atLevel(2 * level - 1);
  }

  /** The band's own test, if it has one. */
  default OptionalDouble log10p(ComputedBand band, Extremes observed) {
    return OptionalDouble.empty();
  }

  /** What the user must know before relying on this band. */
  default List<Note> notes(ComputedBand band) {
    return List.of();
  }

  static double[] standardErrors(Estimate estimate, double multiple) {
    return Arrays.stream(estimate.standardError()).map(se -> multiple * se).toArray();
  }
}
