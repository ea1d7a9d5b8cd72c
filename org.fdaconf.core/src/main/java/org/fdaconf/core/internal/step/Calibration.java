package org.fdaconf.core.internal.step;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.internal.Text;

/** Where simulation shows a method to reject more than 6.5% of true nulls at α = 0.05. */
final class Calibration {
  private Calibration() {}

  static void warn(
      Estimate estimate,
      List<RegionType> regions,
      int components,
      List<BandType> bands,
      List<String> warnings) {
    double df = estimate.degreesOfFreedom().orElse(Double.POSITIVE_INFINITY);
    List<String> liberal = new ArrayList<>();
    regions.stream()
        .filter(type -> df < leastDegreesOfFreedom(type, components))
        .forEach(type -> liberal.add(type.symbol()));
    bands.stream()
        .filter(type -> df < leastDegreesOfFreedom(type))
        .forEach(type -> liberal.add(type.symbol()));
    if (!liberal.isEmpty()) {
      warnings.add(
          "With %s degrees of freedom, %s %s liberal: false alarms are more frequent than the level promises. Prefer the test Ecs and the band BEcs or Bt."
              .formatted(
                  Text.number(df, 4),
                  String.join(", ", liberal),
                  liberal.size() == 1 ? "is" : "are"));
    }
  }

  private static double leastDegreesOfFreedom(RegionType type, int components) {
    if (type.largeSample() == RegionType.EPC) {
      return (type.isSmallSample() ? 5.0 : 20.0) * components;
    }
    return type.isSmallSample() ? 0 : 49;
  }

  private static double leastDegreesOfFreedom(BandType type) {
    return switch (type) {
      case BS -> 99;
      case BEC, BEC1, BEPC -> 19;
      default -> 0;
    };
  }
}
