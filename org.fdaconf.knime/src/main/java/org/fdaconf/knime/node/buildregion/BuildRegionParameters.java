package org.fdaconf.knime.node.buildregion;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.Side;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.BandChoice;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.dialog.OffInOlderNodes;
import org.fdaconf.knime.dialog.RegionChoice;
import org.fdaconf.knime.dialog.RegionParameters;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

@LoadDefaultsForAbsentFields
final class BuildRegionParameters implements StepParameters {
  private static final BuildRegion.Settings DEFAULTS = BuildRegion.Settings.DEFAULTS;

  enum Limits {
    @Label(value = "Both", description = "The true curve lies between two limits.")
    BOTH,
    @Label(value = "Upper only", description = "The true curve is nowhere above the limit.")
    UPPER,
    @Label(value = "Lower only", description = "The true curve is nowhere below the limit.")
    LOWER
  }

  enum Quantile {
    @Label(value = "Exact", description = "Recommended.")
    EXACT,
    @Label(
        value = "Gamma approximation",
        description = "As in the paper. It applies only without the correction for small samples.")
    GAMMA
  }

  enum Calibration {
    @Label(
        value = "Guarded",
        description =
            "Where the curves are skewed, a bootstrap joins the sign flips, and the more cautious result counts.")
    GUARDED,
    @Label(
        value = "Sign flips alone",
        description = "The numbers of release 1.1.0, which assume symmetric curves.")
    FLIPS
  }

  static final class FlipsInOlderNodes implements DefaultProvider<Calibration> {
    @Override
    public Calibration getDefault() {
      return Calibration.FLIPS;
    }
  }

  static final class LevelKey extends NumberKey.Proportion {}

  static final class BandComponentsKey extends NumberKey.Whole {}

  static final class DrawsKey extends NumberKey.Whole {}

  static final class SeedKey extends NumberKey.Seed {}

  static final class SubIntervalsKey extends NumberKey.Whole {}

  @Section(title = "Methods")
  interface MethodSection {}

  @Section(title = "Details of the regions")
  @After(MethodSection.class)
  @Advanced
  interface RegionSection {}

  @Section(title = "Details of the bands and the resampling")
  @After(RegionSection.class)
  @Advanced
  interface BandSection {}

  @Widget(
      title = "Confidence level",
      description = "0.95 or 95% tests at the 5% level. It changes no p-value.")
  @Layout(MethodSection.class)
  @Persistor(LevelKey.class)
  String level = Numbers.text(DEFAULTS.levels().get(0));

  @Widget(
      title = "Band, to see where the curve differs",
      description = "All but the pointwise intervals hold along the whole curve at once.")
  @Layout(MethodSection.class)
  @Migration(BandChoice.Released.class)
  BandChoice band = BandChoice.BT;

  @Widget(
      title = "Limits of the band",
      description =
          """
          One limit lies nearer to the estimate than two. Choose it only if you decided beforehand \
          that the other direction does not matter. The ellipsoid bands always have two, and the \
          region's test is two-sided.""")
  @Layout(MethodSection.class)
  @ValueSwitchWidget
  Limits side = Limits.BOTH;

  @Widget(
      title = "Region, to test the whole curve",
      description =
          "The region's shape decides which kinds of difference the test finds most easily.")
  @Layout(MethodSection.class)
  @Migration(RegionChoice.Released.class)
  RegionChoice region = RegionChoice.EFLIP;

  @Widget(
      title = "Correct for small samples",
      description =
          """
          Allows for the covariance being estimated, in an ellipsoid, rectangle or ellipsoid band chosen \
          above. Their symbols then end in s: Ecs, BEcs. Without it, a test of ten curves \
          rejects a true null curve about twice as often as it should.""",
      advanced = true)
  @Layout(MethodSection.class)
  boolean smallSample = true;

  @Widget(
      title = "Further levels",
      description = "The bands at more levels, such as <i>0.8, 0.99</i>.",
      advanced = true)
  @Layout(MethodSection.class)
  String moreLevels = "";

  @Widget(
      title = "Further bands",
      description =
          """
          More bands in the same run, by the symbols given above. BEcs, BEc1s and BEpcs are \
          corrected for small samples.""",
      advanced = true)
  @Layout(MethodSection.class)
  @ChoicesProvider(BandChoice.Symbols.class)
  @TwinlistWidget(excludedLabel = "Bands", includedLabel = "Added")
  String[] moreBands = {};

  @Widget(
      title = "Further regions",
      description =
          """
          More regions in the same run, by the symbols given above. Those that end in s are \
          corrected for small samples.""",
      advanced = true)
  @Layout(MethodSection.class)
  @ChoicesProvider(RegionChoice.Symbols.class)
  @TwinlistWidget(excludedLabel = "Regions", includedLabel = "Added")
  String[] moreRegions = {};

  @Widget(
      title = "Add the p-value to the band table",
      description =
          "The first method's test against zero, in the columns p and Test. Band Plot shows it.",
      advanced = true)
  @Layout(MethodSection.class)
  @Migration(OffInOlderNodes.class)
  boolean bandsWithP = true;

  @Layout(RegionSection.class)
  RegionParameters components = new RegionParameters();

  @Widget(
      title = "Components of the ellipsoid bands (0: all)",
      description = "Fewer give a narrower band, which may then miss its level.")
  @Layout(BandSection.class)
  @Persistor(BandComponentsKey.class)
  String bandComponents = "0";

  @Widget(
      title = "Critical value of the ellipsoid bands",
      description = "How the paper's ξ is found.")
  @Layout(BandSection.class)
  @ValueSwitchWidget
  Quantile quantile = Quantile.EXACT;

  @Widget(
      title = "Resampling",
      description =
          "How the resampled test, the bootstrap band and a later test of equivalence are calibrated.")
  @Layout(BandSection.class)
  @ValueSwitchWidget
  @Migration(FlipsInOlderNodes.class)
  Calibration resampling = Calibration.GUARDED;

  @Widget(
      title = "Random draws",
      description =
          "For the resampled test, and the bootstrap and simulated bands. More are slower and steadier.")
  @Layout(BandSection.class)
  @Persistor(DrawsKey.class)
  String draws = Numbers.text(DEFAULTS.draws().count());

  @Widget(title = "Random seed", description = "The same seed gives the same band and p-value.")
  @Layout(BandSection.class)
  @Persistor(SeedKey.class)
  String seed = Numbers.text(DEFAULTS.draws().seed());

  @Widget(
      title = "Parts of the fast and fair band",
      description =
          """
          The axis is cut into so many equal parts, and each gets an equal share of the risk of \
          error.""")
  @Layout(BandSection.class)
  @Persistor(SubIntervalsKey.class)
  String subIntervals = Numbers.text(DEFAULTS.subIntervals());

  @Override
  public void check() {
    settings();
  }

  BuildRegion.Settings settings() {
    List<Double> levels = new ArrayList<>(List.of(Numbers.proportion(level, "Confidence level")));
    levels.addAll(Numbers.proportions(moreLevels, "Further levels"));
    int ofBands = Numbers.whole(bandComponents, "Components of the ellipsoid bands");
    return new BuildRegion.Settings(
        region.and(moreRegions, smallSample),
        band.and(moreBands, smallSample),
        levels,
        components.varianceShare(),
        components.fixedCount(),
        components.options().rho(),
        ofBands == 0 ? OptionalInt.empty() : OptionalInt.of(ofBands),
        Entries.same(quantile, BandOptions.Quantile.class),
        DEFAULTS
            .draws()
            .withCount(Numbers.whole(draws, "Random draws"))
            .withSeed(Numbers.seed(seed, "Random seed")),
        Entries.same(resampling, Resampling.class),
        Numbers.whole(subIntervals, "Parts of the fast and fair band"),
        Entries.same(side, Side.class));
  }
}
