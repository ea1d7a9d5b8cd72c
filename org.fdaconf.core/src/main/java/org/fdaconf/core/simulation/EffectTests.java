package org.fdaconf.core.simulation;

import org.fdaconf.core.Curves;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Hidden;

/** A design's tests alone, without contrasts or checks: for simulating many studies. */
@FunctionalInterface
public interface EffectTests {
  Hidden<Factorial, EffectTests> BEHIND = new Hidden<>();

  static EffectTests of(Factorial design) {
    return BEHIND.of(design);
  }

  /** The p of each of the comparison's effects, in their order. */
  double[] pValues(Curves curves, Draws draws, Progress progress);
}
