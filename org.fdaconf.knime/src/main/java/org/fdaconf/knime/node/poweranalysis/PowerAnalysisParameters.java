package org.fdaconf.knime.node.poweranalysis;

import java.util.List;
import java.util.stream.Collectors;
import org.fdaconf.analysis.power.PowerAnalysis;
import org.fdaconf.core.Draws;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.support.Text;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.BandChoice;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.dialog.OffInOlderNodes;
import org.fdaconf.knime.dialog.ProcessParameters;
import org.fdaconf.knime.dialog.RegionChoice;
import org.fdaconf.knime.dialog.RegionParameters;
import org.fdaconf.knime.dialog.ScoresChoice;
import org.fdaconf.knime.node.poweranalysis.Choices.EffectField;
import org.fdaconf.knime.node.poweranalysis.Choices.EffectSource;
import org.fdaconf.knime.node.poweranalysis.Choices.IsGivenCurve;
import org.fdaconf.knime.node.poweranalysis.Choices.Study;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

@LoadDefaultsForAbsentFields
final class PowerAnalysisParameters implements StepParameters {
  private static final PowerAnalysis.Settings DEFAULTS = PowerAnalysis.Settings.DEFAULTS;

  static final class EffectMultipleKey extends NumberKey.Decimal {}

  static final class EffectSizeKey extends NumberKey.Decimal {}

  static final class TargetPowerKey extends NumberKey.Proportion {}

  static final class LevelKey extends NumberKey.Proportion {}

  static final class RepetitionsKey extends NumberKey.Whole {}

  static final class SearchLimitKey extends NumberKey.Whole {}

  static final class DrawsKey extends NumberKey.Whole {}

  static final class SeedKey extends NumberKey.Seed {}

  @Section(title = "The pilot's design")
  @Effect(predicate = PilotDesign.IsConnected.class, type = EffectType.SHOW)
  interface PilotSection {}

  @Section(title = "Planned study")
  @After(PilotSection.class)
  interface StudySection {}

  @Section(title = "Curves")
  @After(StudySection.class)
  @Effect(predicate = Choices.HasPilot.class, type = EffectType.HIDE)
  interface ProcessSection {}

  @Section(title = "Analysis")
  @After(ProcessSection.class)
  interface MethodSection {}

  @Section(title = "Components of the regions")
  @After(MethodSection.class)
  @Advanced
  @Effect(predicate = PilotDesign.IsConnected.class, type = EffectType.HIDE)
  interface ComponentSection {}

  @Section(title = "Simulation")
  @After(ComponentSection.class)
  @Advanced
  interface SimulationSection {}

  @Layout(PilotSection.class)
  PilotDesign pilot = new PilotDesign();

  @Widget(
      title = "Effect to detect",
      description = "The true difference that the study is planned for.")
  @Layout(StudySection.class)
  @ValueReference(EffectField.class)
  @Effect(predicate = PilotDesign.IsConnected.class, type = EffectType.HIDE)
  EffectSource effect = EffectSource.AUTOMATIC;

  @Widget(title = "Multiple of the effect", description = "0.5 plans for an effect half as large.")
  @Layout(StudySection.class)
  @Effect(predicate = IsGivenCurve.class, type = EffectType.SHOW)
  @Persistor(EffectMultipleKey.class)
  String effectMultiple = Numbers.text(DEFAULTS.effect().multiple());

  @Widget(
      title = "Size of the effect",
      description = "In the units of the curves, or for scaling as a share (the paper's Δ).")
  @Layout(StudySection.class)
  @Effect(predicate = IsGivenCurve.class, type = EffectType.HIDE)
  @Persistor(EffectSizeKey.class)
  String effectSize = Numbers.text(DEFAULTS.effect().delta());

  @Widget(title = "Design", description = "The groups of the planned study.")
  @Layout(StudySection.class)
  @Effect(predicate = PilotDesign.IsConnected.class, type = EffectType.HIDE)
  Study design = Study.AUTOMATIC;

  @Widget(
      title = "Sample sizes",
      description =
          """
          The numbers of curves, or of subjects, in each group at which the power is reported, \
          separated by commas.""")
  @Layout(StudySection.class)
  String sampleSizes =
      DEFAULTS.plan().sizes().stream().map(String::valueOf).collect(Collectors.joining(", "));

  @Widget(title = "Target power", description = "0.8 means an 80% chance of detecting the effect.")
  @Layout(StudySection.class)
  @Persistor(TargetPowerKey.class)
  String targetPower = Numbers.text(DEFAULTS.plan().targetPower());

  @Layout(ProcessSection.class)
  ProcessParameters process = new ProcessParameters();

  @Widget(title = "Confidence level", description = "0.95 means tests at the 5% level.")
  @Layout(MethodSection.class)
  @Persistor(LevelKey.class)
  String level = Numbers.text(DEFAULTS.methods().options().level());

  @Widget(
      title = "Region, to test the whole curve",
      description =
          "As in Build Region, with the correction for small samples. The ellipsoid is much quicker to simulate than the resampled test.")
  @Layout(MethodSection.class)
  @Effect(predicate = PilotDesign.IsConnected.class, type = EffectType.HIDE)
  @Migration(RegionChoice.Released.class)
  RegionChoice region = RegionChoice.EFLIP;

  @Widget(
      title = "Band, to see where the curve differs",
      description = "A band detects the effect when it leaves out zero anywhere.")
  @Layout(MethodSection.class)
  @Effect(predicate = PilotDesign.IsConnected.class, type = EffectType.HIDE)
  BandChoice band = BandChoice.NONE;

  @Widget(
      title = "Further regions",
      description =
          """
          More regions to compare, by symbol. Those that end in s are corrected for small \
          samples.""",
      advanced = true)
  @Layout(MethodSection.class)
  @ChoicesProvider(RegionChoice.Symbols.class)
  @TwinlistWidget(excludedLabel = "Regions", includedLabel = "Added")
  @Effect(predicate = PilotDesign.IsConnected.class, type = EffectType.HIDE)
  String[] moreRegions = {};

  @Widget(
      title = "Further bands",
      description = "More bands to compare, by symbol.",
      advanced = true)
  @Layout(MethodSection.class)
  @ChoicesProvider(BandChoice.Symbols.class)
  @TwinlistWidget(excludedLabel = "Bands", includedLabel = "Added")
  @Effect(predicate = PilotDesign.IsConnected.class, type = EffectType.HIDE)
  String[] moreBands = {};

  @Layout(ComponentSection.class)
  RegionParameters components = new RegionParameters();

  @Widget(
      title = "Guard against skew",
      description =
          "As in Compare Curves: where a simulated sample is skewed, a bootstrap joins the sign flips.",
      advanced = true)
  @Layout(MethodSection.class)
  @Migration(OffInOlderNodes.class)
  boolean guarded = true;

  @Widget(
      title = "Repetitions",
      description =
          """
          Simulated studies for each size. 1000 give the power to about 3 percentage points \
          either way, and 10000 to 1.""")
  @Layout(SimulationSection.class)
  @Persistor(RepetitionsKey.class)
  String repetitions = Numbers.text(DEFAULTS.repetitions());

  @Widget(
      title = "Largest sample size to try",
      description =
          "If no listed size reaches the target power, the search goes on up to this one.")
  @Layout(SimulationSection.class)
  @Persistor(SearchLimitKey.class)
  String searchLimit = Numbers.text(DEFAULTS.plan().searchLimit());

  @Widget(title = "Distribution", description = "How the curves scatter around their mean.")
  @Layout(SimulationSection.class)
  @ValueSwitchWidget
  @Effect(predicate = PilotDesign.IsConnected.class, type = EffectType.HIDE)
  ScoresChoice scores = ScoresChoice.GAUSSIAN;

  @Widget(
      title = "Random draws for each method",
      description =
          "For the resampled test, and the bootstrap and simulated bands, in every repetition.")
  @Layout(SimulationSection.class)
  @Persistor(DrawsKey.class)
  String draws = Numbers.text(DEFAULTS.methods().draws().count());

  @Widget(title = "Random seed", description = "The same seed gives the same result.")
  @Layout(SimulationSection.class)
  @Persistor(SeedKey.class)
  String seed = Numbers.text(DEFAULTS.seed());

  @Override
  public void check() {
    pilot.analysis(settings().methods());
    pilot.dropout();
  }

  PowerAnalysis.Settings settings() {
    return new PowerAnalysis.Settings(
        process.process(),
        effect.sized(
            Numbers.decimal(effectMultiple, "Multiple of the effect"),
            Numbers.decimal(effectSize, "Size of the effect")),
        new PowerAnalysis.Plan(
            Entries.same(design, PowerAnalysis.Layout.class),
            sizes(),
            Numbers.proportion(targetPower, "Target power"),
            Numbers.whole(searchLimit, "Largest sample size to try")),
        new PowerAnalysis.Methods(
            region.and(moreRegions, true),
            band.and(moreBands, true),
            components
                .options()
                .withLevel(Numbers.proportion(level, "Confidence level"))
                .withResampling(guarded ? Resampling.GUARDED : Resampling.FLIPS),
            Draws.defaults().withCount(Numbers.whole(draws, "Random draws for each method"))),
        scores.value(),
        Numbers.whole(repetitions, "Repetitions"),
        Numbers.seed(seed, "Random seed"));
  }

  private List<Integer> sizes() {
    List<Double> sizes = Entries.numbers(sampleSizes, "sample sizes", "10, 20, 50");
    for (double size : sizes) {
      if (size != (int) size) {
        throw new InvalidInputException(
            "%s cannot be a sample size. Give whole numbers, such as 10, 20, 50."
                .formatted(Text.number(size)));
      }
    }
    return sizes.stream().map(Double::intValue).toList();
  }
}
