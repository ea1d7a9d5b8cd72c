package org.fdaconf.core.simulation;

import java.util.function.IntPredicate;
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
  default double[] pValues(Curves curves, Draws draws, Progress progress) {
    return pValues(curves, draws, effect -> true, progress);
  }

  /** The same, with NaN for the effects that are not wanted. */
  double[] pValues(Curves curves, Draws draws, IntPredicate wanted, Progress progress);
}
