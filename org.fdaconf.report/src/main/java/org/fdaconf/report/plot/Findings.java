package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fdaconf.analysis.result.Places;
import org.fdaconf.core.Exclusion;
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
                        + Places.of(band.grid(), exclusion.extents()))
            .toList();
    return Text.list(longest, exclusions.size()) + ".";
  }
}
