package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.internal.estimate.ContrastDesign;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.flip.JointBands;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Exclusions;

/** An effect's contrasts, with bands that hold jointly over their points and channels. */
final class ContrastFamily {
  /** A contrast in its stratum's coordinates, and its place among the effect's. */
  record Wanted(int place, String name, double[] coordinates) {}

  private record Estimated(
      Wanted wanted,
      int channel,
      double[] estimate,
      double[] standardError,
      Supplier<Stratum> stratum) {}

  private final Arrangement design;
  private final Grid grid;
  private final JointBands bands;
  private final List<Estimated> estimated = new ArrayList<>();

  /** Flips cannot imitate a subject without a residual. Then Bonferroni's t takes over. */
  private int bonferroniDf = Integer.MAX_VALUE;

  ContrastFamily(Arrangement design, Grid grid, Signs signs) {
    this.design = design;
    this.grid = grid;
    bands = new JointBands(signs);
  }

  /** The supplier makes the stratum again, so that no result holds on to it. */
  void add(Stratum stratum, Supplier<Stratum> again, List<Wanted> contrasts, Progress progress) {
    Responses responses = stratum.responses();
    List<Hypothesis> hypotheses =
        contrasts.stream()
            .map(c -> Hypothesis.of(responses, List.of(c.coordinates()), design.labels.robust()))
            .toList();
    bands.add(responses, hypotheses, progress);
    if (Vectors.largest(responses.leverages()) > Hypothesis.FULL_LEVERAGE) {
      bonferroniDf = Math.min(bonferroniDf, stratum.model().degreesOfFreedom());
    }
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
        estimated.add(new Estimated(contrasts.get(k), channel, estimates[k], errors[k], again));
      }
    }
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

  List<ContrastFit> finish(double alpha) {
    double logTests = Math.log((double) estimated.size() * grid.size());
    TwoSided student = TwoSided.student(bonferroniDf);
    boolean bonferroni = bonferroniDf < Integer.MAX_VALUE;
    double critical =
        Math.max(
            bands.critical(alpha), bonferroni ? student.quantile(Math.log(alpha) - logTests) : 0);
    return estimated.stream()
        .sorted(Comparator.comparingInt(contrast -> contrast.wanted().place()))
        .map(
            contrast -> {
              double largest = largestT(contrast);
              double floor =
                  bonferroni && Double.isFinite(largest)
                      ? Math.exp(Math.min(0, student.logTail(largest) + logTests))
                      : 0;
              return band(contrast, critical, Math.max(floor, bands.p(largest)));
            })
        .toList();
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
    Optional<String> channel = design.channels.stream().skip(contrast.channel()).findFirst();
    Wanted wanted = contrast.wanted();
    var alone =
        new ContrastDesign(
            grid,
            wanted.name() + channel.map(name -> ", " + name).orElse(""),
            wanted.coordinates(),
            design.labels.robust());
    return new ContrastFit(
        wanted.name(),
        channel,
        estimate,
        contrast.standardError(),
        lower,
        upper,
        p,
        Exclusions.find(grid, lower, upper, estimate, new double[estimate.length]),
        progress -> alone.fit(contrast.stratum().get().responses(), contrast.channel(), progress));
  }
}
