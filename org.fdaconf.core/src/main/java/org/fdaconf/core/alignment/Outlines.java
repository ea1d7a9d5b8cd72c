package org.fdaconf.core.alignment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Progress;
import org.fdaconf.core.smoothing.Smoother;
import org.fdaconf.core.smoothing.SplineSmoother;

/**
 * What warps are found from: the curves on an even grid, without gaps or noise, and each channel in
 * units of its own variation.
 *
 * @param values for each recording and channel
 * @param noise the share of the curves' variation that smoothing took for noise
 */
record Outlines(double[] positions, double[][][] values, double noise) {
  private static final int FEWEST_POINTS = 101;
  private static final int FEWEST_TO_SMOOTH = 12;

  static Outlines of(Axis axis, double[][][] recordings, int mostPoints, Progress progress) {
    double[] given = axis.positions();
    int points = Math.max(FEWEST_POINTS, Math.min(mostPoints, given.length));
    double span = given[given.length - 1] - given[0];
    double[] even = new double[points];
    Arrays.setAll(even, i -> given[0] + span * i / (points - 1));
    even[points - 1] = given[given.length - 1];
    int channels = recordings[0].length;
    double[][][] values = new double[recordings.length][channels][];
    double noise = 0;
    for (int channel = 0; channel < channels; channel++) {
      int c = channel;
      List<double[]> curves = Arrays.stream(recordings).map(own -> bridged(given, own[c])).toList();
      Smoother smoother =
          given.length < FEWEST_TO_SMOOTH
              ? null
              : SplineSmoother.crossValidated(axis, curves, 3, progress);
      double variation =
          Math.max(Double.MIN_NORMAL, curves.stream().mapToDouble(Outlines::variance).sum());
      double unit = Math.sqrt(variation / curves.size());
      for (int r = 0; r < recordings.length; r++) {
        double[] raw = curves.get(r);
        double[] smooth = smoother == null ? raw : smoother.apply(raw);
        double[] rest =
            IntStream.range(0, raw.length).mapToDouble(i -> raw[i] - smooth[i]).toArray();
        noise += variance(rest) / variation / channels;
        values[r][c] = Arrays.stream(Warps.apply(given, smooth, even)).map(x -> x / unit).toArray();
      }
    }
    return new Outlines(even, values, noise);
  }

  /**
   * Gaps are crossed by straight lines. The first value becomes 0, so an offset costs no digits.
   */
  private static double[] bridged(double[] positions, double[] curve) {
    int[] seen = IntStream.range(0, curve.length).filter(i -> !Double.isNaN(curve[i])).toArray();
    return seen.length == 0
        ? new double[curve.length]
        : Warps.at(
            Arrays.stream(seen).mapToDouble(i -> positions[i]).toArray(),
            Arrays.stream(seen).mapToDouble(i -> curve[i] - curve[seen[0]]).toArray(),
            positions);
  }

  private static double variance(double[] curve) {
    double mean = Arrays.stream(curve).average().orElseThrow();
    return Arrays.stream(curve).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
  }
}
