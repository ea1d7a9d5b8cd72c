package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.estimate.ContrastDesign;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.flip.JointBands;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.internal.guard.Findings;
import org.fdaconf.core.internal.guard.Guard;
import org.fdaconf.core.internal.guard.GuardedBands;
import org.fdaconf.core.internal.guard.Verdict;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Exclusions;

/** An effect's contrasts, with bands that hold jointly over their points and channels. */
final class ContrastFamily {
  /**
   * The flipped residuals of so few subjects have too light tails: with groups of three, most bands
   * would miss. So the bands are then at least Bgkf's, with α shared equally among them.
   */
  private static final int SMALL_GROUP = 5;

  /** A contrast in its stratum's coordinates, and its place among the effect's. */
  record Wanted(int place, String name, double[] coordinates) {}

  /**
   * One contrast in one channel.
   *
   * @param gaussian its estimate, where the band is at least Bgkf's
   */
  private record Estimated(
      Wanted wanted,
      Optional<String> channel,
      double[] estimate,
      double[] standardError,
      Function<Progress, Estimate> estimator,
      Optional<Estimate> gaussian) {}

  private final Arrangement design;
  private final Grid grid;
  private final Function<Fit, Estimate> publisher;
  private final JointBands bands;
  private final List<Estimated> estimated = new ArrayList<>();
  private final int size;
  private final boolean robust;
  private final GuardedBands guarded;

  /** The size counts each contrast in each channel. */
  ContrastFamily(
      Arrangement design,
      Grid grid,
      Signs signs,
      Guard guard,
      int size,
      Function<Fit, Estimate> publisher) {
    this.size = size;
    this.design = design;
    this.grid = grid;
    this.publisher = publisher;
    bands = new JointBands(signs);
    guarded = new GuardedBands(guard);
    robust = guard.robust();
  }

  /** The supplier makes the stratum again, so that no result holds on to it. */
  void add(Stratum stratum, Supplier<Stratum> again, List<Wanted> contrasts, Progress progress) {
    Responses responses = stratum.responses();
    List<Hypothesis> hypotheses =
        contrasts.stream()
            .map(c -> Hypothesis.of(responses, List.of(c.coordinates()), robust))
            .toList();
    bands.add(responses, hypotheses, progress);
    guarded.add(
        responses,
        () -> again.get().responses(),
        contrasts.stream().map(Wanted::coordinates).toList());
    for (int channel = 0; channel < responses.channels(); channel++) {
      double[][] estimates = new double[contrasts.size()][grid.size()];
      double[][] errors = new double[contrasts.size()][grid.size()];
      for (int t = 0; t < grid.size(); t++) {
        double[][] fitted =
            fit(responses, t * responses.channels() + channel, contrasts, hypotheses);
        for (int k = 0; k < contrasts.size(); k++) {
          estimates[k][t] = fitted[0][k];
          errors[k][t] = fitted[1][k];
        }
      }

      for (int k = 0; k < contrasts.size(); k++) {

        estimated.add(
            estimated(contrasts.get(k), channel, estimates[k], errors[k], stratum, again));
      }
    }
  }

  private Estimated estimated(
      Wanted wanted,
      int channel,
      double[] estimate,
      double[] errors,
      Stratum stratum,
      Supplier<Stratum> again) {
    Optional<String> channelName = design.channels.stream().skip(channel).findFirst();
    String name = wanted.name() + channelName.map(text -> ", " + text).orElse("");
    var alone = new ContrastDesign(grid, name, wanted.coordinates(), design.labels.robust);
    Function<Fit, Estimate> publish = publisher;
    boolean small = design.smallestGroup() <= SMALL_GROUP && Vectors.largest(errors) > 0;
    return new Estimated(
        wanted,
        channelName,
        estimate,
        errors,
        progress -> publish.apply(alone.fit(again.get().responses(), channel, progress)),
        small
            ? Optional.of(publish.apply(alone.fit(stratum.responses(), channel, Progress.NONE)))
            : Optional.empty());
  }

  /**
   * The contrasts' estimates and standard errors in one column. What is only rounding becomes 0.
   */
  private static double[][] fit(
      Responses responses, int column, List<Wanted> contrasts, List<Hypothesis> hypotheses) {
    LinearModel model = responses.model();
    double[] coordinates = model.coordinates(responses.columns()[column]);
    double[] squares = model.residuals(responses.columns()[column]);
    double length = Vectors.length(squares);
    Arrays.setAll(
        squares, row -> length == 0 ? 0 : squares[row] / length * (squares[row] / length));
    double[][] fitted = new double[2][contrasts.size()];
    for (int k = 0; k < contrasts.size(); k++) {
      double[] contrast = contrasts.get(k).coordinates();
      double scale = Vectors.length(contrast);
      double deviation = length * Math.sqrt(Vectors.dot(hypotheses.get(k).weights(), squares));
      double estimate = Vectors.dot(contrast, coordinates);
      double rounding = responses.rounding(column);
      boolean agree = deviation <= rounding;
      fitted[0][k] =
          agree && Math.abs(estimate) <= scale * rounding * Math.sqrt(model.rows()) ? 0 : estimate;
      fitted[1][k] = agree ? 0 : scale * deviation;
    }
    return fitted;
  }

  Findings findings() {
    return guarded.findings();
  }

  List<ContrastFit> finish(Verdict test, double alpha, Progress progress) {
    GuardedBands.Floor floor = guarded.floor(test, alpha, progress);
    double resampled = Math.max(bands.critical(alpha), floor.critical());
    List<ContrastFit> fits = new ArrayList<>();
    estimated.sort(Comparator.comparingInt(contrast -> contrast.wanted().place()));
    for (Estimated contrast : estimated) {
      double largest = largestT(contrast);
      double critical = resampled;
      double p = Math.max(bands.p(largest), floor.p().applyAsDouble(largest));
      if (contrast.gaussian().isPresent()) {
        Estimate alone = contrast.gaussian().get();
        Band band = Band.of(alone, BandType.BGKF, BandOptions.DEFAULTS.withLevel(1 - alpha / size));
        critical =
            Math.max(
                critical,
                Vectors.largest(band.halfWidth()) / Vectors.largest(alone.standardError()));
        p = Math.min(1, Math.max(p, size * pAt(band, largest)));
      }
      fits.add(band(contrast, critical, p));
    }
    return fits;
  }

  /** The band's p-value for a curve so many standard errors from its estimate. */
  private static double pAt(Band band, double t) {
    if (Double.isInfinite(t)) {
      return 0;
    }
    double[] curve = band.estimate().centre();
    Vectors.add(curve, t, band.estimate().standardError());
    return band.test(curve).orElseThrow().p();
  }

  private static double largestT(Estimated contrast) {
    double[] t = contrast.estimate().clone();
    Arrays.setAll(t, i -> t[i] == 0 ? 0 : t[i] / contrast.standardError()[i]);
    return Vectors.largest(t);
  }

  private ContrastFit band(Estimated contrast, double critical, double p) {
    double[] estimate = contrast.estimate();
    double[] halfWidth = new double[estimate.length];
    Arrays.setAll(
        halfWidth,
        t -> Double.isInfinite(critical) ? critical : critical * contrast.standardError()[t]);
    double[] lower = estimate.clone();
    double[] upper = estimate.clone();
    Vectors.add(lower, -1, halfWidth);
    Vectors.add(upper, 1, halfWidth);
    return new ContrastFit(
        contrast.wanted().name(),
        contrast.channel(),
        estimate,
        contrast.standardError(),
        lower,
        upper,
        p,
        Exclusions.find(grid, lower, upper, estimate, new double[estimate.length]),
        contrast.estimator());
  }
}
