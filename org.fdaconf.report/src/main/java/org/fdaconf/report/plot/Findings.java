package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.plot.BandPlot.NullCurve;
import org.fdaconf.report.plot.BandPlot.Settings;

/** Says in words where each band excludes the null curve. */
final class Findings {
  private Findings() {}

  static List<String> of(List<Comparison> comparisons, Settings settings) {
    List<String> findings = new ArrayList<>();
    if (settings.nullCurve() != NullCurve.NONE) {
      for (Comparison comparison : comparisons) {
        for (PlottedBand band : comparison.bands()) {
          findings.add(comparison.name() + ", " + band.name() + ": " + describe(band, settings));
        }
      }
    }
    return findings;
  }

  /** The null curve within a sentence: "0" or "the null curve". */
  static String nullName(Settings settings) {
    return settings.nullCurve() == NullCurve.CONSTANT
        ? Text.number(settings.nullValue())
        : "the null curve";
  }

  private static String describe(PlottedBand band, Settings settings) {
    List<Exclusion> exclusions = band.exclusions();
    if (exclusions.isEmpty()) {
      return "contains " + nullName(settings) + " everywhere.";
    }
    List<String> longest =
        exclusions.stream()
            .sorted(Comparator.comparingDouble(exclusion -> exclusion.from() - exclusion.to()))
            .limit(Text.LISTED_NAMES)
            .sorted(Comparator.comparingDouble(Exclusion::from))
            .map(
                exclusion ->
                    (exclusion.direction() == Exclusion.Direction.ABOVE ? "above " : "below ")
                        + nullName(settings)
                        + " "
                        + place(band.grid(), exclusion))
            .toList();
    return Text.list(longest, exclusions.size()) + ".";
  }

  private static String place(Grid grid, Exclusion exclusion) {
    List<String> extents =
        IntStream.range(0, grid.axes().size())
            .mapToObj(i -> extent(grid.axes().get(i), exclusion.extents().get(i)))
            .toList();
    return grid.isSurface()
        ? "in an area with %s %s and %s %s"
            .formatted(
                grid.axes().get(0).name(),
                extents.get(0),
                grid.axes().get(1).name(),
                extents.get(1))
        : extents.get(0);
  }

  private static String extent(Axis axis, Exclusion.Extent extent) {
    double[] positions = axis.positions();
    if (axis.labels().isEmpty()) {
      // Four digits of the axis's span, however far from zero the axis lies.
      double size = Math.max(Math.abs(extent.from()), Math.abs(extent.to()));
      double span = positions[positions.length - 1] - positions[0];
      int digits = 4 + (int) Math.max(0, Math.log10(size / span));
      return "from "
          + Text.number(extent.from(), digits)
          + " to "
          + Text.number(extent.to(), digits);
    }
    int from = Arrays.binarySearch(positions, extent.from());
    int to = Arrays.binarySearch(positions, extent.to());
    String first = axis.labels().get(from < 0 ? -from - 1 : from);
    String last = axis.labels().get(to < 0 ? -to - 2 : to);
    return first.equals(last) ? "at " + first : "from " + first + " to " + last;
  }
}
