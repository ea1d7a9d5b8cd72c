package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;

/** The bands around one estimate, under a name that no other estimate of the picture has. */
record Comparison(String name, List<PlottedBand> bands) {
  static List<Comparison> group(List<PlottedBand> bands) {
    List<Comparison> comparisons = new ArrayList<>();
    for (PlottedBand band : bands) {
      if (band.grid().isSurface() != bands.get(0).grid().isSurface()) {
        throw new InvalidInputException(
            "The band table holds both curves and surfaces, which one picture cannot show. Filter its rows to one kind.");
      }
      Comparison own = comparisons.stream().filter(c -> c.takes(band)).findFirst().orElse(null);
      if (own == null) {
        long namesakes =
            comparisons.stream()
                .filter(c -> c.first().comparison().equals(band.comparison()))
                .count();
        String suffix = namesakes == 0 ? "" : " (" + (namesakes + 1) + ")";
        own = new Comparison(band.comparison() + suffix, new ArrayList<>());
        comparisons.add(own);
      }
      own.bands().add(band);
    }
    return comparisons;
  }

  /** The name in the band table. */
  String label() {
    return first().comparison();
  }

  Grid grid() {
    return first().grid();
  }

  double[] estimate() {
    return first().estimate();
  }

  private PlottedBand first() {
    return bands.get(0);
  }

  private boolean takes(PlottedBand band) {
    return first().comparison().equals(band.comparison())
        && grid().matches(band.grid())
        && Arrays.equals(estimate(), band.estimate())
        && bands.stream().noneMatch(other -> other.name().equals(band.name()));
  }
}
