package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Hidden;

/** How one kind of band finds its width. Each {@link BandType} names one. It keeps no state. */
public interface BandMethod {
  Hidden<BandType, BandMethod> BEHIND = new Hidden<>();

  /** The half-widths for each level, and the sorted maxima behind them if they were simulated. */
  record Widths(DoubleFunction<double[]> atLevel, double[] maxima) {
    static Widths of(DoubleFunction<double[]> atLevel) {
      return new Widths(atLevel, new double[0]);
    }
  }

  Widths widths(Estimate estimate, BandType type, BandOptions options, Progress progress);

  /** The band's own test, if it has one, of the largest |θ̂ − θ₀| in standard errors. */
  default OptionalDouble log10p(Estimate estimate, double[] maxima, double observed) {
    return OptionalDouble.empty();
  }

  static double[] standardErrors(Estimate estimate, double multiple) {
    return Arrays.stream(estimate.standardError()).map(se -> multiple * se).toArray();
  }
}
