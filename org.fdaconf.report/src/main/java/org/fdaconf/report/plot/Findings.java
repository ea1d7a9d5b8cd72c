package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.fdaconf.analysis.result.Places;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.support.Text;

/** Says in words where each band excludes the null curve. */
final class Findings {
  private Findings() {}

  static List<String> of(List<Comparison> comparisons) {
    List<String> findings = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      for (PlottedBand band : comparison.bands()) {
        if (band.isJudged()) {
          findings.add(comparison.name() + ", " + band.name() + ": " + describe(band));
        }
      }
    }
    return findings;
  }

  /** The band table's p-values. They test zero, so they are left out beside another null curve. */
  static Optional<String> pValues(List<Comparison> comparisons) {
    List<String> values = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      comparison.bands().stream()
          .filter(band -> !band.pValue().isEmpty() && band.nullCurve().length > 0)
          .filter(band -> Arrays.stream(band.nullCurve()).allMatch(value -> value == 0))
          .map(band -> (comparisons.size() == 1 ? "" : comparison.name() + ", ") + band.pValue())
          .distinct()
          .forEach(values::add);
    }
    String whole = comparisons.get(0).grid().isSurface() ? "surface" : "curve";
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of("Test of the whole %s: %s.".formatted(whole, String.join("; ", values)));
  }

  /** The one number that all the bands are compared with, if there is one. */
  static OptionalDouble nullValue(List<PlottedBand> bands) {
    double[] values =
        bands.stream()
            .flatMapToDouble(band -> Arrays.stream(band.nullCurve()))
            .distinct()
            .limit(2)
            .toArray();
    return values.length == 1 ? OptionalDouble.of(values[0]) : OptionalDouble.empty();
  }

  /** The null curve within a sentence: "0" or "the null curve". */
  static String nullName(List<PlottedBand> bands) {
    OptionalDouble value = nullValue(bands);
    return value.isPresent() ? Text.number(value.getAsDouble()) : "the null curve";
  }

  /** What the bands do where they are marked: "excludes 0". */
  static String marked(List<PlottedBand> bands) {
    return either(bands, "reaches beyond the margins", "excludes " + nullName(bands));
  }

  /** What they do elsewhere: "contains 0". */
  static String unmarked(List<PlottedBand> bands) {
    return either(bands, "lies within the margins", "contains " + nullName(bands));
  }

  private static String either(List<PlottedBand> bands, String withMargins, String withNull) {
    return bands.stream()
        .filter(PlottedBand::isJudged)
        .map(band -> band.margins().isPresent() ? withMargins : withNull)
        .distinct()
        .collect(Collectors.joining(" or "));
  }

  private static String describe(PlottedBand band) {
    List<Exclusion> exclusions = band.marked();
    if (exclusions.isEmpty()) {
      return unmarked(List.of(band)) + " everywhere.";
    }
    String limit = band.margins().isPresent() ? "the margin" : nullName(List.of(band));
    String places =
        Places.list(
            exclusions,
            exclusion ->
                (exclusion.direction() == Exclusion.Direction.ABOVE ? "above " : "below ")
                    + limit
                    + " "
                    + Places.of(band.grid(), exclusion.extents()));
    return (band.margins().isPresent() ? "reaches " : "") + places + ".";
  }
}
