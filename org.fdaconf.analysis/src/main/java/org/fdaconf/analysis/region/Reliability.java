package org.fdaconf.analysis.region;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.regionset.Skew;
import org.fdaconf.core.support.Text;

/** Warns where the curves at hand are of a kind on which a chosen method misses its level. */
public final class Reliability {
  /** The paper's processes, tract profiles and ground forces vary in fewer ways than this. */
  private static final double FEW_DIMENSIONS = 4.5;

  /** With so many degrees of freedom for each dimension, the components are known well enough. */
  private static final double AMPLE_FREEDOM = 20;

  private Reliability() {}

  /**
   * Whether the variance is spread over too many components to estimate them. Their effective
   * number is (Σλ)²/Σλ², with Σλ² freed of the bias that it has in Gaussian samples.
   *
   * @param components so many leading eigenvalues stand for all in Σλ², as they are known already
   */
  public static boolean isFlat(Estimate estimate, int components) {
    double df = estimate.degreesOfFreedom().orElse(Double.POSITIVE_INFINITY);
    if (df < 4 || Double.isInfinite(df)) {
      return false;
    }
    double total = estimate.totalVariance();
    double squares =
        Arrays.stream(estimate.eigenvalues(components)).map(v -> v / total).map(v -> v * v).sum();
    double unbiased = df * df / ((df + 2) * (df - 1)) * (squares - 1 / df);
    return unbiased * Math.max(FEW_DIMENSIONS, df / AMPLE_FREEDOM) < 1;
  }

  static void warn(
      Estimate estimate,
      List<RegionType> regions,
      int components,
      List<BandType> bands,
      List<String> warnings) {
    List<String> onComponents =
        symbols(
            regions.stream().filter(type -> type != RegionType.EFLIP),
            bands.stream().filter(type -> type.ellipsoid().isPresent()));
    if (!onComponents.isEmpty() && isFlat(estimate, Math.max(components, 10))) {
      warnings.add(
          "These curves are noisy, or vary in more independent ways than so few can show. So %s can miss a real difference, or report a false one too often. %s"
              .formatted(
                  String.join(" and ", onComponents),
                  estimate.hasCurves()
                      ? "Use the test Eflip and the band Bt, which keep their level."
                      : "Use the band Bgkf and its p-value."));
    }
    List<String> all = symbols(regions.stream(), bands.stream());
    if (!all.isEmpty() && !bands.contains(BandType.BSKEW) && Skew.shows(estimate)) {
      warnings.add(
          "The curves are skewed or have outliers, so false alarms of %s can be more frequent than the level promises. Use the band Bskew and its p-value, or transform the curves, as by the logarithm."
              .formatted(Text.list(all, all.size())));
    }
  }

  private static List<String> symbols(Stream<RegionType> regions, Stream<BandType> bands) {
    return Stream.concat(regions.map(RegionType::symbol), bands.map(BandType::symbol)).toList();
  }
}
