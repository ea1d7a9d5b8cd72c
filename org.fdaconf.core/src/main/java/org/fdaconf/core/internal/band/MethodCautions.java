package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.guard.Findings;
import org.fdaconf.core.internal.guard.KeptModel;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** Warns where the curves are too few for a method, or of a kind on which it misses its level. */
public record MethodCautions(Estimate estimate, List<RegionType> regions, List<BandType> bands) {
  /** Of methods that reject more than 6.5% of true nulls at α = 0.05, on the paper's processes. */
  private static final NoteKind LIBERAL =
      NoteKind.warning(
              "few-curves",
              "At this sample size (df = %s), %s %s liberal: false alarms are more frequent than the level promises.")
          .remedy(
              "The band Bt, which resamples, comes closest to its level; for skewed curves, Bskew.");

  private static final NoteKind TINY =
      LIBERAL.remedy("With so few, no method is reliable on every kind of curve. Collect more.");
  private static final NoteKind FLAT =
      NoteKind.warning(
              "many-components",
              "These curves are noisy, or vary in more independent ways than so few can show. So %s can miss a real difference, or report a false one too often.")
          .remedy("Use the test Eflip and the band Bt, which keep their level.");
  private static final NoteKind FLAT_WITHOUT_CURVES =
      FLAT.remedy("Use the band Bgkf and its p-value.");
  private static final NoteKind SKEWED =
      NoteKind.warning(
              "skewed-curves",
              "The curves are skewed or have outliers, so false alarms of %s can be more frequent than the level promises.")
          .remedy(
              "Use Eflip and Bt with the guarded resampling (--resampling guarded), or the band Bskew and its p-value, or transform the curves, as by the logarithm.");

  /** The paper's processes, tract profiles and ground forces vary in fewer ways than this. */
  private static final double FEW_DIMENSIONS = 4.5;

  /** With so many degrees of freedom for each dimension, the components are known well enough. */
  private static final double AMPLE_FREEDOM = 20;

  /** The regions have so many components. */
  public static List<Note> of(
      Estimate estimate,
      List<RegionType> regions,
      int components,
      Resampling resampling,
      List<Band> bands) {
    var notes = new Notes();
    if (Fit.of(estimate).origin().notes().stream()
        .noneMatch(note -> note.is(Fit.ON_KNOWN_EIGENFUNCTIONS))) {
      var chosen =
          new MethodCautions(estimate, regions, bands.stream().map(Band::type).distinct().toList());
      chosen.warnOfFew(components, notes);
      chosen.warnOfFlat(components, notes);
      chosen.warnOfSkew(resampling, bands, notes);
    }
    bands.forEach(
        band -> notes.addAll(BandMethod.BEHIND.of(band.type()).notes((ComputedBand) band)));
    return notes.list();
  }

  private void warnOfFew(int components, Notes notes) {
    double df = estimate.degreesOfFreedom().orElse(Double.POSITIVE_INFINITY);
    boolean tiny = df < 4 || estimate.groups().stream().anyMatch(group -> group.count() < 4);
    List<String> liberal =
        symbols(
            type -> df < leastDegreesOfFreedom(type, components),
            type ->
                df < leastDegreesOfFreedom(type)
                    || (tiny && (type == BandType.BT || type == BandType.BSKEW)));
    if (!liberal.isEmpty()) {
      notes.add(
          (tiny ? TINY : LIBERAL)
              .with(
                  Text.number(df, 4),
                  String.join(", ", liberal),
                  liberal.size() == 1 ? "is" : "are"));
    }
  }

  private void warnOfFlat(int components, Notes notes) {
    List<String> onComponents =
        symbols(type -> type != RegionType.EFLIP, type -> type.ellipsoid().isPresent());
    if (!onComponents.isEmpty() && isFlat(estimate, Math.max(components, 10))) {
      notes.add(
          (estimate.hasCurves() ? FLAT : FLAT_WITHOUT_CURVES)
              .with(String.join(" and ", onComponents)));
    }
  }

  private void warnOfSkew(Resampling resampling, List<Band> built, Notes notes) {
    Predicate<RegionType> guardedTest =
        type -> type == RegionType.EFLIP && resampling == Resampling.GUARDED;
    Predicate<BandType> guardedBand =
        type ->
            built.stream()
                .anyMatch(
                    band ->
                        band.type() == type
                            && band.calibration().equals(Optional.of(Calibration.SKEW)));
    List<String> guarded = symbols(guardedTest, guardedBand);
    List<String> others =
        bands.contains(BandType.BSKEW)
            ? List.of()
            : symbols(guardedTest.negate(), guardedBand.negate());
    if (guarded.isEmpty() && others.isEmpty()) {
      return;
    }
    KeptModel.findings(estimate, Resampling.GUARDED)
        .ifPresent(
            found -> {
              if (found.skewed() && !others.isEmpty()) {
                notes.add(SKEWED.with(Text.list(others, others.size())));
              }
              notes.addIfAny(Findings.UNEQUAL, found.unequal() ? guarded : List.of());
            });
  }

  private List<String> symbols(Predicate<RegionType> region, Predicate<BandType> band) {
    return Stream.concat(
            regions.stream().filter(region).map(RegionType::symbol),
            bands.stream().filter(band).map(BandType::symbol))
        .toList();
  }

  /**
   * Whether the variance is spread over too many components to estimate them. Their effective
   * number is (Σλ)²/Σλ², with Σλ² freed of the bias that it has in Gaussian samples.
   *
   * @param components so many leading eigenvalues stand for all in Σλ², as they are known already
   */
  private static boolean isFlat(Estimate estimate, int components) {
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
