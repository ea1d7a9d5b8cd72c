package org.fdaconf.core.agreement;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdaconf.core.linalg.Kernels;

/**
 * Whether the subjects with larger values have larger differences, as where the error is a share of
 * the value. The statistic is the correlation among subjects, averaged over the points; it is
 * calibrated by permuting the subjects.
 */
public final class Proportionality {
  private static final int PERMUTATIONS = 999;

  /** Each of the two looks alarms in one study of a hundred. */
  private static final int MOST_REACHING = 9;

  /** A weaker correlation moves the limits little, however many subjects show it. */
  private static final double WORTH_A_LOOK = 0.2;

  private Proportionality() {}

  /** Both have one curve for each subject. Either the differences or their sizes may follow. */
  public static boolean shows(double[][] values, double[][] differences) {
    double[][] level = standardised(values);
    double[][] signed = standardised(differences);
    double[][] sizes =
        Arrays.stream(signed)
            .map(curve -> Arrays.stream(curve).map(Math::abs).toArray())
            .toArray(double[][]::new);
    return follows(level, signed) || follows(level, standardised(sizes));
  }

  private static boolean follows(double[][] x, double[][] y) {
    List<double[]> shuffled = Arrays.asList(y.clone());
    double observed = correlation(x, shuffled);
    if (observed < WORTH_A_LOOK) {
      return false;
    }
    Random random = new Random(1);
    int reaching = 0;
    for (int draw = 0; draw < PERMUTATIONS && reaching <= MOST_REACHING; draw++) {
      Collections.shuffle(shuffled, random);
      reaching += correlation(x, shuffled) >= observed * (1 - 1e-9) ? 1 : 0;
    }
    return reaching <= MOST_REACHING;
  }

  private static double correlation(double[][] x, List<double[]> y) {
    double sum = 0;
    for (int s = 0; s < x.length; s++) {
      double[] other = y.get(s);
      for (int point = 0; point < other.length; point++) {
        sum += x[s][point] * other[point];
      }
    }
    return Math.abs(sum) / x[0].length;
  }

  /** At each point, the subjects' values get the mean 0 and the norm 1. */
  private static double[][] standardised(double[][] curves) {
    double[] mean = AgreementLimits.mean(curves);
    double[][] centred = new double[curves.length][];
    Arrays.setAll(centred, s -> AgreementLimits.minus(curves[s], mean));
    double[] squares = new double[mean.length];
    Arrays.stream(centred).forEach(curve -> Kernels.addSquares(squares, 1, curve, mean.length));
    double[] scale =
        IntStream.range(0, mean.length)
            .mapToDouble(i -> squares[i] > 0 ? 1 / Math.sqrt(squares[i]) : 0)
            .toArray();
    Arrays.stream(centred).forEach(curve -> Kernels.scale(curve, scale, 1));
    return centred;
  }
}
