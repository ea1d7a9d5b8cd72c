package org.fdaconf.core.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.fdaconf.core.linalg.Kernels;

/**
 * The warp γ that minimises ‖q₁ − (q₂∘γ)√γ′‖² + λ ∫(√γ′ − 1)², by dynamic programming. Both
 * functions are constant on each of their equal cells, and γ is straight between the cells'
 * corners.
 */
final class ElasticPath {
  private static final int LONGEST_STEP = 5;
  private static final List<Step> STEPS = steps();

  /** A straight piece over so many cells of q₁ and q₂, and the pairs of cells that it crosses. */
  private record Step(int across, int up, List<Crossing> crossings) {}

  private record Crossing(int across, int up, double weight) {}

  private ElasticPath() {}

  /**
   * γ at each corner, in cells.
   *
   * @param template q₁ for each channel; its squares, like those of {@code curve}, sum to 1
   */
  static double[] best(double[][] template, double[][] curve, double penalty) {
    int cells = template[0].length;
    double[][] products = new double[cells][cells];
    for (int i = 0; i < cells; i++) {
      for (int c = 0; c < template.length; c++) {
        Kernels.addMultiple(products[i], template[c][i], curve[c], 0, cells);
      }
      // As ∫γ′ is fixed, the penalty is one more channel that is constant in both.
      for (int j = 0; j < cells; j++) {
        products[i][j] += penalty / cells;
      }
    }
    // The same rows, moved left, so that every loop below has one index and can be vectorised.
    double[][][] moved = new double[LONGEST_STEP][LONGEST_STEP][cells + 1];
    double[][] gain = new double[cells + 1][cells + 1];
    byte[][] chosen = new byte[cells + 1][cells + 1];
    Arrays.stream(gain).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    gain[0][0] = 0;
    double[] sum = new double[cells + 1];
    for (int i = 1; i <= cells; i++) {
      for (int up = 0; up < LONGEST_STEP; up++) {
        System.arraycopy(products[i - 1], up, moved[(i - 1) % LONGEST_STEP][up], 0, cells - up);
      }
      for (byte s = 0; s < STEPS.size(); s++) {
        Step step = STEPS.get(s);
        int start = i - step.across();
        if (start < 0) {
          continue;
        }
        int starts = cells + 1 - step.up();
        System.arraycopy(gain[start], 0, sum, 0, starts);
        for (Crossing crossing : step.crossings()) {
          double[] row = moved[(start + crossing.across()) % LONGEST_STEP][crossing.up()];
          Kernels.addMultiple(sum, crossing.weight(), row, 0, starts);
        }
        keepBetter(sum, step.up(), s, gain[i], chosen[i]);
      }
    }
    double[] warp = new double[cells + 1];
    for (int i = cells, j = cells; i > 0; ) {
      Step step = STEPS.get(chosen[i][j]);
      for (int back = 0; back < step.across(); back++) {
        warp[i - back] = j - (double) back * step.up() / step.across();
      }
      i -= step.across();
      j -= step.up();
    }
    return warp;
  }

  /** A gain within rounding of an earlier step's is none, so that units change no path. */
  private static void keepBetter(double[] sum, int up, byte step, double[] gain, byte[] chosen) {
    for (int j = up; j < gain.length; j++) {
      if (sum[j - up] > gain[j] + 1e-12) {
        gain[j] = sum[j - up];
        chosen[j] = step;
      }
    }
  }

  private static List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (int across = 1; across <= LONGEST_STEP; across++) {
      for (int up = 1; up <= LONGEST_STEP; up++) {
        if (ArithmeticUtils.gcd(across, up) == 1) {
          List<Crossing> crossings = new ArrayList<>();
          for (int at = 0, next; at < across * up; at = next) {
            next = Math.min((at / up + 1) * up, (at / across + 1) * across);
            crossings.add(new Crossing(at / up, at / across, (next - at) / Math.sqrt(across * up)));
          }
          steps.add(new Step(across, up, crossings));
        }
      }
    }
    return steps;
  }
}
