package org.fdaconf.analysis.hypothesis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Intervals;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Region;
import org.fdaconf.core.ResampledRegion;
import org.fdaconf.core.Side;
import org.fdaconf.core.TestResult;
import org.fdaconf.core.support.Text;

/** Words one test for a methods section: design, n, method, components, p and intervals. */
record MethodsSentence(Estimate estimate, String nullCurve, List<Intervals> intervals) {
  /** With the intervals of the first simultaneous band. */
  String of(Region region, TestResult result) {
    double share =
        Arrays.stream(estimate.eigenvalues(region.components())).sum() / estimate.totalVariance();
    String method =
        "Choi and Reimherr's %sconfidence %s %s on %s (%s%% of the variance)"
            .formatted(
                region.type().isSmallSample() ? "small-sample " : "",
                region.type().isRectangle() ? "rectangle" : "ellipsoid",
                region.type().symbol(),
                Text.count(region.components(), "principal component"),
                Text.number(100 * share, 3));
    return sentence(method, result, firstSimultaneous());
  }

  String of(ResampledRegion region, TestResult result) {
    long patterns = Math.round(1 / region.smallestP());
    String draws =
        region.isExhaustive()
            ? "all " + patterns + " sign patterns"
            : "%s draws, Monte Carlo error %s"
                .formatted(patterns - 1, Text.number(region.monteCarloError(result), 2));
    return sentence(
        "the sign-flip test Eflip, which joins the mean and the maximum of the pointwise F with Choi and Reimherr's Ec ("
            + draws
            + ")"
            + clause(region.calibration()),
        result,
        firstSimultaneous());
  }

  private static String clause(Calibration used) {
    return used == Calibration.FLIPS ? "" : ", calibrated by " + used.description() + ",";
  }

  private Optional<Intervals> firstSimultaneous() {
    return intervals.stream().filter(i -> i.band().type() != BandType.POINTWISE).findFirst();
  }

  String of(Band band, TestResult result) {
    String source =
        switch (band.type()) {
          case BS -> "Gaussian simulation";
          case BT ->
              "the multiplier-t bootstrap"
                  + band.calibration().map(MethodsSentence::clause).orElse("");
          case BGKF -> "the Gaussian kinematic formula";
          default -> "the " + band.type().kind();
        };
    return sentence(
        switch (band.side()) {
              case BOTH -> "the largest pointwise t statistic";
              case UPPER -> "the lowest pointwise t statistic, one-sided";
              case LOWER -> "the highest pointwise t statistic, one-sided";
            }
            + ", judged by "
            + source,
        result,
        intervals.stream().filter(i -> i.band().type() == band.type()).findFirst());
  }

  private String sentence(String method, TestResult result, Optional<Intervals> shown) {
    String degreesOfFreedom =
        estimate.degreesOfFreedom().stream()
            .mapToObj(
                df -> " and " + Text.number(Math.round(10 * df) / 10.0) + " degrees of freedom")
            .collect(Collectors.joining());
    return "We tested %s, against the null curve %s, using %s%s: p = %s%s."
        .formatted(
            estimate.description(),
            nullCurve,
            method,
            degreesOfFreedom,
            Text.probability(result.log10p()),
            shown.map(this::bandClause).orElse(""));
  }

  private String bandClause(Intervals shown) {
    String band =
        "; the %s %ssimultaneous band %s "
            .formatted(
                Text.percent(shown.band().level()),
                shown.band().side() == Side.BOTH
                    ? ""
                    : "one-sided (" + shown.band().side().symbol() + ") ",
                shown.band().type().symbol());
    if (shown.exclusions().isEmpty()) {
      return band + "contained the null curve everywhere";
    }
    List<String> parts = shown.exclusions().stream().map(this::describe).toList();
    return band + "lay " + Text.list(parts, parts.size());
  }

  private String describe(Exclusion exclusion) {
    List<Axis> axes = estimate.grid().axes();

    String peak =
        IntStream.range(0, axes.size())
            .mapToObj(k -> position(axes.get(k), exclusion.extents().get(k).largestAt()))
            .collect(Collectors.joining(", "));
    return "%s it %s (largest difference %s at %s)"
        .formatted(
            exclusion.direction().name().toLowerCase(Locale.ROOT),
            place(estimate.grid(), exclusion.extents()),
            Text.number(exclusion.largestDifference(), 3),
            peak);
  }

  /** "from 2 to 5", or the extent of an area. */
  static String place(Grid grid, List<Exclusion.Extent> extents) {
    List<Axis> axes = grid.axes();
    return IntStream.range(0, axes.size())
        .mapToObj(
            k ->
                position(axes.get(k), extents.get(k).from())
                    + " to "
                    + position(axes.get(k), extents.get(k).to()))
        .collect(Collectors.joining(" by ", grid.isSurface() ? "in an area within " : "from ", ""));
  }

  /** A grid point by its name; else the labels on both sides, or a tenth of the spacing. */
  private static String position(Axis axis, double value) {
    double spacing = (axis.position(axis.size() - 1) - axis.position(0)) / (axis.size() - 1);
    double unit = Math.pow(10, Math.floor(Math.log10(spacing) + 1e-9) - 1);
    int found = Arrays.binarySearch(axis.positions(), value);
    if (found >= 0) {
      return axis.labels().isEmpty() ? Text.number(value) : axis.labels().get(found);
    }
    int after = -found - 1;
    if (!axis.labels().isEmpty() && after > 0 && after < axis.size()) {
      return axis.labels().get(after - 1) + "/" + axis.labels().get(after);
    }
    return Text.number(Math.rint(value / unit) * unit);
  }
}
