package org.fdaconf.analysis.region;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.support.Text;

/** Where a method rejects more than 6.5% of true nulls at α = 0.05, on the paper's processes. */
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
    boolean tiny = df < 4 || estimate.groups().stream().anyMatch(group -> group.count() < 4);
    if (tiny) {
      Stream.of(BandType.BT, BandType.BSKEW)
          .filter(bands::contains)
          .forEach(type -> liberal.add(type.symbol()));
    }
    if (!liberal.isEmpty()) {
      warnings.add(
          "At this sample size (df = %s), %s %s liberal: false alarms are more frequent than the level promises. %s"
              .formatted(
                  Text.number(df, 4),
                  String.join(", ", liberal),
                  liberal.size() == 1 ? "is" : "are",
                  tiny
                      ? "With so few, no method is reliable on every kind of curve. Collect more."
                      : "The band Bt, which resamples, comes closest to its level; for skewed curves, Bskew."));
    }
  }

  /** The least that kept the level, of the sizes in docs/reference/paper-error-rates.md. */
  private static double leastDegreesOfFreedom(RegionType type, int components) {
    return switch (type) {
      case EPC -> Math.max(49, 20.0 * components);
      case EPCS -> components == 1 ? 0 : 10.0 * components;
      case EC, EC1, RZ, RZ1 -> 49;
      case ENORM, RC, RC1 -> 24;
      default -> 0;
    };
  }

  private static double leastDegreesOfFreedom(BandType type) {
    return switch (type) {
      case BS -> 99;
      case BEC, BEC1 -> 24;
      case BEPC, BECS, BEC1S, BEPCS, BFF -> 8;
      default -> 0;
    };
  }
}
