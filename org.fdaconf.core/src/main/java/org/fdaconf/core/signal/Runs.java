package org.fdaconf.core.signal;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** The stretches of a signal between its gaps, which are NaN. */
final class Runs {
  private Runs() {}

  /** Replaces each stretch in place. The filter may change the array that it is given. */
  static void filter(double[] signal, UnaryOperator<double[]> filter) {
    int start = 0;
    for (int end = 0; end <= signal.length; end++) {
      if (end == signal.length || Double.isNaN(signal[end])) {
        if (end > start) {
          double[] run = Arrays.copyOfRange(signal, start, end);
          System.arraycopy(filter.apply(run), 0, signal, start, run.length);
        }
        start = end + 1;
      }
    }
  }
}
