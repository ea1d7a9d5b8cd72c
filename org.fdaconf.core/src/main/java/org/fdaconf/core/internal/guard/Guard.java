package org.fdaconf.core.internal.guard;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;

/**
 * Guards one effect. Sign flips make every estimate symmetric, and trust each subject's residual to
 * show its variance. Where the residuals are skewed, or few subjects decide a slope, a bootstrap
 * from the pooled residuals joins them, and the more cautious result counts.
 *
 * <p>It sees a working model, with the same rows for every independent unit and NaN where a unit
 * has no value. That need only give the statistic about the right distribution.
 */
public final class Guard {
  /** So many Gaussian samples are guarded needlessly. */
  static final double SKEW_LEVEL = 0.1;

  /** No more Gaussian samples than this are warned of. */
  static final double SURE = 0.02;

  /** An estimate with less skewness does the flips no harm. */
  private static final double HARMFUL_SKEWNESS = 0.15;

  /** With both, the spreads can be misjudged by enough to matter. */
  private static final double STRONG_SKEWNESS = 0.8;

  private static final double UNEQUAL_SPREADS = 1.2;

  /** A subject with a larger share in a slope's variance makes the robust one erratic. */
  private static final double LARGE_SHARE = 0.25;

  /** The flipped band of a slope that rests on effectively fewer subjects is too narrow. */
  private static final double FEW_SUBJECTS = 25;

  /** The user's choices. Unless robust, the groups share one variance. */
  public record Settings(Resampling resampling, boolean robust, Draws draws) {}

  final Settings settings;
  final Residuals residuals;
  final SkewTest skew;
  final List<double[]> contrasts;
  private final double[] shares;

  /** The largest F in each of the last test's draws; empty before it. */
  double[] drawnMaxima = new double[0];

  /** The contrasts are in the working model's coordinates. */
  public Guard(Responses working, List<double[]> contrasts, boolean slope, Settings settings) {
    this.settings = settings;
    this.contrasts = contrasts;
    residuals = new Residuals(working, settings.robust());
    skew = new SkewTest(residuals);
    shares =
        slope
            ? Vectors.times(
                1.0 / contrasts.size(), Hypothesis.of(working, contrasts, true).shares())
            : new double[0];
  }

  /**
   * Whether the statistic is the robust F. Under leverage the classical one has far more power, and
   * the flips keep its level whatever the subjects' variances.
   */
  public boolean robust() {
    return settings.robust() && !(isOn() && hasLeverage());
  }

  /** Of the test. */
  public Calibration calibration() {
    return calibration(skew.p() <= SKEW_LEVEL, hasLeverage());
  }

  Calibration calibration(boolean skewed, boolean leverage) {
    if (!isOn() || !(skewed || leverage)) {
      return Calibration.FLIPS;
    }
    return skewed ? Calibration.SKEW : Calibration.LEVERAGE;
  }

  /**
   * The flips' verdict, made more cautious where that is needed.
   *
   * @param statistic the sample's, with NaN at the points that are not tested
   * @param weights of the points in the inner product
   */
  public Verdict test(
      Verdict flips, double[] statistic, double[] weights, double alpha, Progress progress) {
    if (calibration() != Calibration.SKEW) {
      return flips;
    }

    var test = new BootstrapTest(statistic, weights, flips.threshold(), settings.draws().count());
    Verdict own = test.run(bootstrap(), alpha, progress);
    drawnMaxima = test.maxima();
    return flips.and(own);
  }

  /** Whether the test's draws are those that the band of these contrasts needs. */
  boolean hasDrawn(List<double[]> wanted) {
    double[] tested = contrasts.get(0);
    return drawnMaxima.length > 0
        && hasOneDimension()
        && wanted.stream()
            .allMatch(
                other ->
                    Math.abs(Vectors.dot(other, tested))
                        > (1 - 1e-12) * Vectors.length(other) * Vectors.length(tested));
  }

  /** Of a single contrast, whose band is calibrated like its test. */
  public Findings findings() {
    return findings(calibration(), contrasts.stream().anyMatch(this::skews));
  }

  Findings findings(Calibration bands, boolean skewed) {
    boolean unequal =
        skew.p() <= SURE
            && skew.size() > STRONG_SKEWNESS
            && residuals.spreadRatio() > UNEQUAL_SPREADS;
    return new Findings(calibration(), bands, skewed, unequal, hasLeverage());
  }

  /**
   * A single contrast's largest |T| in each draw, ascending.
   *
   * @param sign of the T that count; 0 for all
   */
  public double[] maxima(int sign, Progress progress) {
    double[] squares = new double[settings.draws().count()];
    Bootstrap bootstrap = bootstrap();
    bootstrap.raise(squares, sign, progress.part(0, 0.5));
    if (sign != 0 && !bootstrap.pool().residuals().equals(residuals)) {
      // Equal spreads may skew the estimate the other way.
      new Bootstrap(
              new Pool(residuals, skew, residuals.smoothness),
              List.of(contrasts),
              robust(),
              settings.draws())
          .raise(squares, sign, progress.part(0.5, 1));
    }
    return Arrays.stream(squares).map(Math::sqrt).sorted().toArray();
  }

  private Bootstrap bootstrap() {
    return bootstrap(calibration(), List.of(contrasts), robust(), settings.draws());
  }

  /**
   * A small group that happens to lack its large values seems quiet, and the draws would then lean
   * on the others and be too tame. So the draws take equal spreads wherever those leave the
   * estimate to fewer subjects.
   */
  Bootstrap bootstrap(
      Calibration calibration, List<List<double[]>> hypotheses, boolean robust, Draws draws) {
    double[] equal = new double[residuals.responses.model().rows()];
    hypotheses.forEach(
        own -> Vectors.add(equal, 1, Hypothesis.of(residuals.responses, own, false).shares()));
    double[] estimated = new double[equal.length];
    Arrays.setAll(
        estimated,
        row ->
            equal[row] * Math.pow(residuals.spread(row / residuals.responses.rowsPerSubject()), 2));
    Residuals chosen =
        concentration(equal) > concentration(estimated) * (1 + 1e-9)
            ? new Residuals(residuals.responses, false)
            : residuals;
    return new Bootstrap(
        new Pool(chosen, skew, calibration == Calibration.SKEW ? residuals.smoothness : 0),
        hypotheses,
        robust,
        draws);
  }

  /** One over the effective number of rows. */
  private static double concentration(double[] shares) {
    return Vectors.dot(shares, shares) / Math.pow(Arrays.stream(shares).sum(), 2);
  }

  private boolean isOn() {
    return settings.resampling() == Resampling.GUARDED;
  }

  boolean hasLeverage() {
    return settings.robust()
        && Vectors.largest(shares) * residuals.responses.rowsPerSubject() > LARGE_SHARE;
  }

  boolean restsOnFew() {
    return Vectors.dot(shares, shares) * residuals.responses.rowsPerSubject() * FEW_SUBJECTS > 1;
  }

  /** Whether F is the square of the one band's t. */
  boolean hasOneDimension() {
    return contrasts.size() * residuals.responses.channels() == 1;
  }

  /** Whether the residuals surely skew a contrast's estimate. Between like groups they do not. */
  boolean skews(double[] contrast) {
    if (skew.p() > SURE) {
      return false;
    }
    double[] weights = residuals.responses.model().values(contrast);
    Arrays.setAll(
        weights,
        row -> weights[row] * residuals.spread(row / residuals.responses.rowsPerSubject()));
    double[] z = Residuals.standardised(weights);
    return skew.size() * Math.abs(Residuals.moment(z, z, z)) / Math.sqrt(z.length)
        > HARMFUL_SKEWNESS;
  }
}
