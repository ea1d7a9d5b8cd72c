package org.fdaconf.core.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.band.KinematicBand;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.internal.guard.KeptModel;
import org.fdaconf.core.internal.reference.Envelope;
import org.fdaconf.core.internal.reference.Trials;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.note.Notes;

/**
 * Limits that hold one whole difference curve of a new subject: bias ± width.
 *
 * <p>Where the subjects suffice for the level, they are a reference band, which assumes no
 * distribution. Else the width is u s, for Gaussian curves: s² is the variance of a new curve
 * around the estimated bias, and u the multiplier of Bgkf with Satterthwaite's degrees of freedom.
 * That overshoots on rough curves, so ten or more single curves take the multiplier of Bt.
 *
 * @param subjectMeans each subject's mean difference
 * @param deviation of one difference curve, between and within subjects together
 * @param pointwiseWidth Bland and Altman's z times the deviation, which holds no whole curve
 */
public record AgreementLimits(
    double[][] subjectMeans,
    double[] bias,
    double[] deviation,
    double[] width,
    double[] pointwiseWidth,
    boolean assumesGaussian) {
  private static final int ENOUGH_TO_FLIP = 10;

  /** {@code differences} has for each subject the difference curves of its trials. */
  public static AgreementLimits of(
      Grid grid, List<double[][]> differences, double level, Draws draws, Progress progress) {
    int n = differences.size();
    int points = grid.size();
    double[][] means = differences.stream().map(AgreementLimits::mean).toArray(double[][]::new);
    double[][] all = differences.stream().flatMap(Arrays::stream).toArray(double[][]::new);
    double[] bias = mean(means);
    double[] between = new double[points];
    double[] within = new double[points];
    // The subjects' means hold 1/m of the variance within subjects already.
    double unheld = 1 - differences.stream().mapToDouble(own -> 1.0 / own.length).sum() / n;
    int withinDf = Math.max(1, all.length - n);
    for (int s = 0; s < n; s++) {
      Kernels.addSquares(between, 1.0 / (n - 1), minus(means[s], bias), points);
      for (double[] trial : differences.get(s)) {
        Kernels.addSquares(within, unheld / withinDf, minus(trial, means[s]), points);
      }
    }
    double[] deviation = new double[points];
    double[] spread = new double[points];
    Arrays.setAll(deviation, i -> Math.sqrt(between[i] + within[i]));
    Arrays.setAll(spread, i -> Math.sqrt(between[i] * (1 + 1.0 / n) + within[i]));
    double share =
        IntStream.range(0, points)
            .filter(i -> spread[i] > 0)
            .mapToDouble(i -> 1 - within[i] / spread[i] / spread[i])
            .average()
            .orElse(1);
    double[] pointwise = times(deviation, pointwiseMultiplier(level));
    if (n < subjectsForReference(level)) {
      double df = 1 / (share * share / (n - 1) + (1 - share) * (1 - share) / withinDf);
      boolean flips = all.length == n && n >= ENOUGH_TO_FLIP && varies(all);
      double[] width =
          times(
              spread, flips ? flipped(grid, all, level, draws) : multiplier(grid, all, df, level));
      return new AgreementLimits(means, bias, deviation, width, pointwise, true);
    }
    // A reference band allows for one subject more than it has seen. Trials that vary on their own
    // are worth more than one curve a subject, and need less of that allowance.
    double worth = n / share;
    double ranked = level * (worth + 1) / worth * n / (n + 1);
    List<Integer> subjects =
        IntStream.range(0, n)
            .flatMap(s -> Arrays.stream(differences.get(s)).mapToInt(trial -> s))
            .boxed()
            .toList();
    double[] upper =
        !varies(all)
            ? bias
            : Envelope.learn(grid, Trials.of(all, subjects), ranked, new Notes(), progress).upper();
    return new AgreementLimits(means, bias, deviation, minus(upper, bias), pointwise, false);
  }

  /** From so many subjects on, the limits assume no distribution: 19 at 95%. */
  public static int subjectsForReference(double level) {
    return Math.max(3, (int) Math.ceil(level / (1 - level) - 1e-9));
  }

  public static double pointwiseMultiplier(double level) {
    return TwoSided.normal().quantile(Math.log1p(-level));
  }

  /** The u for which a t field as rough as these curves stays within ± u; 0 if none varies. */
  public static double multiplier(Grid grid, double[][] curves, double df, double level) {
    return !varies(curves)
        ? 0
        : KinematicBand.criticalValue(
            Estimate.of(Design.oneSample(Curves.of(grid, curves))), df, level);
  }

  /** The multiplier of Bt. */
  private static double flipped(Grid grid, double[][] curves, double level, Draws draws) {
    Estimate estimate = Estimate.of(Design.oneSample(Curves.of(grid, curves)));
    Band band =
        Band.of(estimate, BandType.BT, BandOptions.DEFAULTS.withLevel(level).withDraws(draws));
    return Arrays.stream(band.halfWidth()).sum() / Arrays.stream(estimate.standardError()).sum();
  }

  /** Whether the differences behind this mean are too skewed for Gaussian limits. */
  public static boolean isSkewed(Estimate mean) {
    return KeptModel.isSkewed(mean);
  }

  public static boolean varies(double[][] curves) {
    return Arrays.stream(curves).anyMatch(curve -> !Arrays.equals(curve, curves[0]));
  }

  /** Summed around the first curve, so that equal values stay equal. */
  public static double[] mean(double[][] curves) {
    return Trials.of(curves, IntStream.range(0, curves.length).boxed().toList()).mean();
  }

  public static double[] minus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
  }

  public double[] lower() {
    return minus(bias, width);
  }

  public double[] upper() {
    return minus(bias, times(width, -1));
  }

  public double[] pointwiseLower() {
    return minus(bias, pointwiseWidth);
  }

  public double[] pointwiseUpper() {
    return minus(bias, times(pointwiseWidth, -1));
  }

  private static double[] times(double[] curve, double factor) {
    return Arrays.stream(curve).map(value -> value * factor).toArray();
  }
}
