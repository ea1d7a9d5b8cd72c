package org.fdaconf.core.signal;

/**
 * A Butterworth filter of order 2 by the bilinear transform, run forwards and backwards so that it
 * shifts nothing. With K = tan(π f), the low-pass has the gain 1 / (1 + (tan(π ν) / K)⁴) at ν
 * cycles a sample: a half at the cut-off f, which is not corrected for the second pass.
 */
public final class Butterworth {
  /** By then, what the start of a pass adds has fallen below 1e-9 of its size. */
  private static final int SETTLING_PERIODS = 5;

  private final double cutOff;
  private final boolean highPass;

  private Butterworth(double cutOff, boolean highPass) {
    if (!(cutOff > 0 && cutOff < 0.5)) {
      throw new IllegalArgumentException("A cut-off of " + cutOff + " cycles a sample");
    }
    this.cutOff = cutOff;
    this.highPass = highPass;
  }

  /** The cut-off is in cycles a sample, between 0 and 1/2. */
  public static Butterworth lowPass(double cutOff) {
    return new Butterworth(cutOff, false);
  }

  public static Butterworth highPass(double cutOff) {
    return new Butterworth(cutOff, true);
  }

  /** Filters in place, and each stretch between gaps by itself. */
  public void apply(double[] signal) {
    Runs.filter(signal, this::filtered);
  }

  /** Each end is continued by its point reflection, which keeps its value and slope. */
  private double[] filtered(double[] run) {
    int n = run.length;
    int pad = (int) Math.min(n - 1, Math.ceil(SETTLING_PERIODS / Math.min(cutOff, 0.5 - cutOff)));
    double[] padded = new double[n + 2 * pad];
    System.arraycopy(run, 0, padded, pad, n);
    for (int i = 1; i <= pad; i++) {
      padded[pad - i] = 2 * run[0] - run[i];
      padded[pad + n - 1 + i] = 2 * run[n - 1] - run[n - 1 - i];
    }
    lowPass(padded, 0, 1);
    lowPass(padded, padded.length - 1, -1);
    for (int i = 0; i < n; i++) {
      // The gains of the low-pass and the high-pass add up to 1 at every frequency.
      run[i] = highPass ? run[i] - padded[pad + i] : padded[pad + i];
    }
    return run;
  }

  /** Starts as if the first value had always held. */
  private void lowPass(double[] x, int first, int direction) {
    double k = Math.tan(Math.PI * cutOff);
    double scale = 1 / (1 + Math.sqrt(2) * k + k * k);
    double b = k * k * scale;
    double a1 = 2 * (k * k - 1) * scale;
    double a2 = (1 - Math.sqrt(2) * k + k * k) * scale;
    double level = x[first];
    double z1 = 0;
    double z2 = 0;
    for (int i = first; i >= 0 && i < x.length; i += direction) {
      double in = b * (x[i] - level);
      double out = in + z1;
      z1 = 2 * in - a1 * out + z2;
      z2 = in - a2 * out;
      x[i] = level + out;
    }
  }
}
