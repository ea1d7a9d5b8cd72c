package org.fdaconf.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.simulation.Noise;
import org.fdaconf.core.simulation.Sampling;
import org.fdaconf.core.simulation.Scores;
import org.fdaconf.core.smoothing.CurvaturePenalty;
import org.fdaconf.core.smoothing.Smoother;
import org.fdaconf.core.smoothing.SplineSmoother;
import org.fdaconf.core.support.Text;

/**
 * The paper's coverage on Gaussian samples like the DTI cases. The truth is their penalised mean,
 * and their covariance around it.
 */
final class DtiStudy {
  static final List<RegionType> REGIONS =
      List.of(RegionType.ENORM, RegionType.EPC, RegionType.EC, RegionType.RZ, RegionType.RZS);

  private static final List<BandType> BANDS = BandCoverage.COMPARED.subList(0, 3);
  private static final double[] SHARES = {0.9, 0.95, 0.99, 0.999};

  /** By smoother and share: the coverage of each region, and the median J. */
  private static final double[][][] PAPER = {
    {
      {.949, .942, .948, .947, .952, 5},
      {.949, .937, .946, .945, .951, 7},
      {.949, .904, .940, .939, .947, 11},
      {.949, .849, .935, .933, .943, 15}
    },
    {
      {.949, .942, .946, .948, .954, 5},
      {.949, .933, .944, .946, .953, 8},
      {.949, .887, .937, .940, .949, 15},
      {.948, .572, .922, .904, .926, 24}
    }
  };

  private DtiStudy() {}

  static String report(DtiData data, Simulation simulation) {
    var penalty =
        CurvaturePenalty.crossValidated(data.axis(), List.of(data.cases()), Progress.NONE);
    Curves cases = Curves.of(data.grid(), data.cases().toArray(double[][]::new));
    double[] truth = penalty.apply(Estimate.of(Design.oneSample(cases)).centre());
    List<Smoother> smoothers = List.of(SplineSmoother.of(data.axis(), 15, 4), penalty);
    List<String> columns = new ArrayList<>(REGIONS.stream().map(RegionType::symbol).toList());
    columns.add("Median J");
    var regions =
        new Markdown(
            "DTI-based coverage of the regions",
            "The 15 B-splines are the paper's choice, and the penalty is cross-validated. Ours, with the paper's in brackets; bold where they differ by more than 0.01 (0.02 for Epc). "
                + simulation.errorNear(0.95),
            List.of("Smoothing", "Variance"),
            columns);
    var bands =
        new Markdown(
            "DTI-based coverage of the bands",
            Coverage.NOTE + simulation.errorNear(0.95),
            List.of("Smoothing", "Band"),
            Coverage.HEADINGS);
    for (int s = 0; s < smoothers.size(); s++) {
      String name = smoothers.get(s).describe();
      Figures figures = simulate(data, truth, smoothers.get(s), simulation.stage(s, 2));
      for (int row = 0; row < SHARES.length; row++) {
        double[] paper = PAPER[s][row];
        List<String> cells = new ArrayList<>();
        for (int r = 0; r < REGIONS.size(); r++) {
          double tolerance = REGIONS.get(r) == RegionType.EPC ? 0.02 : 0.01;
          cells.add(Markdown.beside(figures.next(), paper[r], 3, tolerance));
        }
        cells.add(figures.nextMedian(truth.length) + " (" + (int) paper[REGIONS.size()] + ")");
        regions.row(List.of(name, Text.percent(SHARES[row])), cells);
      }
      for (BandType type : BANDS) {
        bands.row(List.of(name, type.symbol()), Coverage.read(figures, truth.length).cells());
      }
    }
    return regions.toString() + bands + DtiTests.report(data);
  }

  /**
   * The smoother A is linear. So a smoothed sample is A θ plus Gaussian sums of the smoothed
   * residuals, and covering θ is covering θ − A θ with the sums alone.
   */
  private static Figures simulate(
      DtiData data, double[] truth, Smoother smoother, Simulation simulation) {
    int curves = data.cases().size();
    double[][] loadings =
        data.cases().stream()
            .map(curve -> smoother.apply(difference(curve, truth, Math.sqrt(curves - 1.0))))
            .toArray(double[][]::new);
    var sampling = new Sampling(new Noise.Expansion(data.grid(), loadings), Scores.GAUSSIAN);
    double[] target = difference(truth, smoother.apply(truth), 1);
    double[] standardError = new double[truth.length];
    Arrays.setAll(
        standardError,
        i -> Math.sqrt(Arrays.stream(loadings).mapToDouble(row -> row[i] * row[i]).sum() / curves));
    return new Figures(
        simulation.mean(
            "DTI",
            seed -> {
              Estimate estimate = Estimate.of(Design.oneSample(sampling.curves(curves, seed, 0)));
              List<double[]> figures = new ArrayList<>();
              for (double share : SHARES) {
                var options = RegionOptions.DEFAULTS.withComponents(Components.share(share));
                figures.add(
                    REGIONS.stream()
                        .mapToDouble(t -> Region.of(estimate, t, options).contains(target) ? 1 : 0)
                        .toArray());
                figures.add(Figures.tally(options.components().resolve(estimate), truth.length));
              }
              for (BandType type : BANDS) {
                Band band = Band.of(estimate, type, PaperCell.BANDS.withSeed(seed));
                figures.add(Coverage.measure(band, target, standardError));
              }
              return Figures.join(figures.toArray(double[][]::new));
            }));
  }

  private static double[] difference(double[] a, double[] b, double divisor) {
    return IntStream.range(0, a.length).mapToDouble(i -> (a[i] - b[i]) / divisor).toArray();
  }
}
