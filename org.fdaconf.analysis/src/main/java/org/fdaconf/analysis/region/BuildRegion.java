package org.fdaconf.analysis.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandOptions.Quantile;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.Side;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.core.support.Sides;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** From an estimate to its regions and bands. The tables' columns never vary. */
public final class BuildRegion {
  private static final NoteKind NO_CURVES =
      NoteKind.warning(
          "no-curves-to-resample",
          "The estimate has no curves to resample: it was imported, or uses known eigenfunctions, or they were too many to keep. So %s is used in place of Eflip%s.");
  private static final NoteKind NO_COVARIATES =
      NoteKind.warning(
          "no-stored-covariates",
          "This regression was stored by fdaconf 1.0.0, without its covariates; run Estimate Covariance again to have them. So %s is used in place of Eflip%s.");
  private static final NoteKind FEWER_COMPONENTS =
      NoteKind.warning(
          "fewer-components",
          "%s components were asked for, but the estimate has only %s. All of those are used.");
  private static final NoteKind GAMMA_IGNORED =
      NoteKind.warning(
          "gamma-ignored",
          "The gamma approximation is for BEc, BEc1 and BEpc only. The exact quantile is used for %s.");

  /**
   * The choices of Build Region.
   *
   * @param varianceShare decides J for the regions, unless {@code components} gives it
   * @param bandComponents for the ellipsoids' bands; empty for all
   */
  public record Settings(
      List<RegionType> regions,
      List<BandType> bands,
      List<Double> levels,
      double varianceShare,
      OptionalInt components,
      double rho,
      OptionalInt bandComponents,
      Quantile quantile,
      Draws draws,
      Resampling resampling,
      int subIntervals,
      Side side) {

    public static final Settings DEFAULTS =
        of(List.of(RegionType.ECS), List.of(BandType.BECS), List.of(RegionOptions.DEFAULT_LEVEL));

    public Settings {
      regions = regions.stream().distinct().toList();
      bands = bands.stream().distinct().toList();
      levels = levels.stream().distinct().toList();
      if (levels.isEmpty()) {
        throw new InvalidInputException("No confidence level is given. Give one, such as 0.95.");
      }
      levels.forEach(RegionOptions.DEFAULTS.withRho(rho)::withLevel);
      componentRule(varianceShare, components);
      bandOptions(bandComponents, quantile, draws, subIntervals);
      for (BandType band : bands) {
        Sides.require(side, band, levels);
      }
    }

    /** These methods and levels, and the defaults for all else. */
    public static Settings of(List<RegionType> regions, List<BandType> bands, List<Double> levels) {
      BandOptions band = BandOptions.DEFAULTS;
      return new Settings(
          regions,
          bands,
          levels,
          0.99,
          OptionalInt.empty(),
          RegionOptions.DEFAULTS.rho(),
          OptionalInt.empty(),
          band.quantile(),
          band.randomDraws(),
          band.resampling(),
          band.subIntervals(),
          band.side());
    }
  }

  /** The region port, and the tables that show it. */
  public record Result(RegionSet regions) {
    /** Has the columns {@link BandTable#COLUMNS}. */
    public Table bandTable() {
      return BandTable.of(regions.estimate(), regions.bands());
    }

    /** Has the columns {@link ComponentTable#COLUMNS}. */
    public Table componentTable() {
      return ComponentTable.of(regions);
    }

    public List<Note> notes() {
      return regions.notes();
    }

    public List<String> warnings() {
      return regions.warnings();
    }
  }

  private BuildRegion() {}

  /** {@code known}, if given, supplies known eigenfunctions; only the eigenvalues are estimated. */
  public static Result run(
      Estimate given, @Nullable Estimate known, Settings settings, Progress progress) {
    Estimate estimate = known == null ? given : given.withKnownEigenfunctions(known);
    var notes = new Notes();
    Components rule = componentRule(settings.varianceShare(), settings.components());
    List<RegionType> types =
        settings.regions().stream().map(type -> type.forEstimate(estimate)).distinct().toList();
    List<Band> bands =
        bands(estimate, bandTypes(estimate, settings, notes), settings, progress.part(0, 0.7));
    // After the bands, which may have needed all eigenpairs anyway.
    boolean onComponents =
        !types.isEmpty() || bands.stream().anyMatch(band -> band.type().ellipsoid().isPresent());
    int components = onComponents ? rule.resolve(estimate, progress.part(0.7, 1)) : 0;
    warnOfTooManyComponents(settings.components(), estimate, notes);
    warnOfTooManyComponents(settings.bandComponents(), estimate, notes);

    notes.addAll(RegionSet.cautions(estimate, types, components, settings.resampling(), bands));
    warnOfIgnoredGamma(settings.quantile(), bands, notes);
    return new Result(
        new RegionSet(
            estimate,
            types,
            rule,
            settings.rho(),
            settings.draws(),
            settings.resampling(),
            settings.levels(),
            bands,
            notes.list()));
  }

  /** Where Eflip must give way, so does the Bt that was chosen with it. Bt alone is refused. */
  private static List<BandType> bandTypes(Estimate estimate, Settings settings, Notes notes) {
    RegionType test = RegionType.EFLIP.forEstimate(estimate);
    List<BandType> types = new ArrayList<>(settings.bands());
    if (settings.regions().contains(RegionType.EFLIP) && test != RegionType.EFLIP) {
      BandType band =
          (settings.side() == Side.BOTH ? BandType.BECS : BandType.BGKF).forEstimate(estimate);
      boolean replaced = !estimate.hasCurves() && Collections.replaceAll(types, BandType.BT, band);
      notes.add(
          (estimate.hasCurves() ? NO_COVARIATES : NO_CURVES)
              .with(test.symbol(), replaced ? ", and " + band.symbol() + " in place of Bt" : ""));
    }
    return types.stream().map(type -> type.forEstimate(estimate)).distinct().toList();
  }

  private static List<Band> bands(
      Estimate estimate, List<BandType> types, Settings settings, Progress progress) {
    BandOptions options =
        bandOptions(
                settings.bandComponents(),
                settings.quantile(),
                settings.draws(),
                settings.subIntervals())
            .withSide(settings.side())
            .withResampling(settings.resampling());
    List<Band> bands = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      Progress part = progress.part((double) i / types.size(), (i + 1.0) / types.size());
      part.report(0);
      bands.addAll(Band.atLevels(estimate, types.get(i), options, settings.levels(), part));
    }
    return List.copyOf(bands);
  }

  private static Components componentRule(double share, OptionalInt count) {
    return count.isPresent() ? Components.count(count.getAsInt()) : Components.share(share);
  }

  private static BandOptions bandOptions(
      OptionalInt components, Quantile quantile, Draws draws, int subIntervals) {
    return BandOptions.DEFAULTS
        .withComponents(componentRule(1, components))
        .withQuantile(quantile)
        .withDraws(draws)
        .withSubIntervals(subIntervals);
  }

  private static void warnOfTooManyComponents(OptionalInt asked, Estimate estimate, Notes notes) {
    if (asked.isPresent() && asked.getAsInt() > estimate.eigenvalues(asked.getAsInt()).length) {
      notes.add(FEWER_COMPONENTS.with(asked.getAsInt(), estimate.rank()));
    }
  }

  private static void warnOfIgnoredGamma(Quantile quantile, List<Band> bands, Notes notes) {
    List<String> exact =
        bands.stream()
            .map(Band::type)
            .distinct()
            .filter(type -> type.ellipsoid().filter(RegionType::isSmallSample).isPresent())
            .map(BandType::symbol)
            .toList();
    if (quantile == Quantile.GAMMA && !exact.isEmpty()) {
      notes.add(GAMMA_IGNORED.with(Text.list(exact, exact.size())));
    }
  }
}
