package org.fdaconf.knime.node.buildregion;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.core.BandOptions;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.BandChoice;
import org.fdaconf.knime.dialog.BelowOne;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.RegionChoice;
import org.fdaconf.knime.dialog.RegionParameters;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class BuildRegionParameters implements StepParameters {
  private static final BuildRegion.Settings DEFAULTS = BuildRegion.Settings.DEFAULTS;

  enum Quantile {
    @Label(value = "Exact", description = "Recommended.")
    EXACT,
    @Label(
        value = "Gamma approximation",
        description = "As in the paper. It applies only without the correction for small samples.")
    GAMMA
  }

  @Section(title = "Methods")
  interface MethodSection {}

  @Section(title = "Details of the regions")
  @After(MethodSection.class)
  @Advanced
  interface RegionSection {}

  @Section(title = "Details of the bands")
  @After(RegionSection.class)
  @Advanced
  interface BandSection {}

  @Widget(
      title = "Confidence level",
      description = "0.95 means 95% confidence, and tests at the 5% level. It changes no p-value.")
  @Layout(MethodSection.class)
  @NumberInputWidget(
      minValidation = IsPositiveDoubleValidation.class,
      maxValidation = BelowOne.class)
  double level = DEFAULTS.levels().get(0);

  @Widget(
      title = "Band, to see where the curve differs",
      description = "All but the pointwise intervals hold along the whole curve at once.")
  @Layout(MethodSection.class)
  BandChoice band = BandChoice.BEC;

  @Widget(
      title = "Region, to test the whole curve",
      description =
          "The region's shape decides which kinds of difference the test finds most easily.")
  @Layout(MethodSection.class)
  RegionChoice region = RegionChoice.EC;

  @Widget(
      title = "Correct for small samples",
      description =
          """
          Allows for the covariance being estimated, in the region and the ellipsoid band chosen \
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
  String[] moreRegions = {};

  @Layout(RegionSection.class)
  RegionParameters components = new RegionParameters();

  @Widget(
      title = "Components of the ellipsoid bands (0: all)",
      description = "Fewer give a narrower band, which may then miss its level.")
  @Layout(BandSection.class)
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  int bandComponents = 0;

  @Widget(
      title = "Critical value of the ellipsoid bands",
      description = "How the paper's ξ is found.")
  @Layout(BandSection.class)
  @ValueSwitchWidget
  Quantile quantile = Quantile.EXACT;

  @Widget(
      title = "Random draws",
      description = "For the bootstrap band and the simulated band. More are slower and steadier.")
  @Layout(BandSection.class)
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int draws = DEFAULTS.draws().count();

  @Widget(title = "Random seed", description = "The same seed gives the same band.")
  @Layout(BandSection.class)
  long seed = DEFAULTS.draws().seed();

  @Widget(
      title = "Parts of the fast and fair band",
      description =
          """
          The axis is cut into so many equal parts, and each gets an equal share of the risk of \
          error.""")
  @Layout(BandSection.class)
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int subIntervals = DEFAULTS.subIntervals();

  @Override
  public void check() {
    settings();
  }

  BuildRegion.Settings settings() {
    List<Double> levels = new ArrayList<>(List.of(level));
    levels.addAll(Entries.numbers(moreLevels, "further levels", "0.8, 0.99"));
    return new BuildRegion.Settings(
        region.and(moreRegions, smallSample),
        band.and(moreBands, smallSample),
        levels,
        components.varianceShare(),
        components.fixedCount(),
        components.options().rho(),
        bandComponents == 0 ? OptionalInt.empty() : OptionalInt.of(bandComponents),
        Entries.same(quantile, BandOptions.Quantile.class),
        DEFAULTS.draws().withCount(draws).withSeed(seed),
        subIntervals);
  }
}
