package org.fdaconf.knime.node.poweranalysis;

import java.util.List;
import java.util.stream.Collectors;
import org.fdaconf.analysis.power.PowerAnalysis;
import org.fdaconf.core.Draws;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.BandChoice;
import org.fdaconf.knime.dialog.BelowOne;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.HasFirstInput;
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
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

@LoadDefaultsForAbsentFields
final class PowerAnalysisParameters implements StepParameters {
  private static final PowerAnalysis.Settings DEFAULTS = PowerAnalysis.Settings.DEFAULTS;

  @Section(title = "Planned study")
  interface StudySection {}

  @Section(title = "Curves")
  @After(StudySection.class)
  @Effect(predicate = HasFirstInput.class, type = EffectType.HIDE)
  interface ProcessSection {}

  @Section(title = "Analysis")
  @After(ProcessSection.class)
  interface MethodSection {}

  @Section(title = "Simulation")
  @After(MethodSection.class)
  @Advanced
  interface SimulationSection {}

  @Widget(
      title = "Effect to detect",
      description = "The true difference that the study is planned for.")
  @Layout(StudySection.class)
  @ValueReference(EffectField.class)
  EffectSource effect = EffectSource.AUTOMATIC;

  @Widget(title = "Multiple of the effect", description = "0.5 plans for an effect half as large.")
  @Layout(StudySection.class)
  @Effect(predicate = IsGivenCurve.class, type = EffectType.SHOW)
  double effectMultiple = DEFAULTS.effect().multiple();

  @Widget(
      title = "Size of the effect",
      description = "In the units of the curves, or for scaling as a share (the paper's Δ).")
  @Layout(StudySection.class)
  @Effect(predicate = IsGivenCurve.class, type = EffectType.HIDE)
  double effectSize = DEFAULTS.effect().delta();

  @Widget(title = "Design", description = "The groups of the planned study.")
  @Layout(StudySection.class)
  Study design = Study.AUTOMATIC;

  @Widget(
      title = "Sample sizes",
      description =
          """
          The numbers of curves in each group at which the power is reported, separated by \
          commas.""")
  @Layout(StudySection.class)
  String sampleSizes =
      DEFAULTS.plan().sizes().stream().map(String::valueOf).collect(Collectors.joining(", "));

  @Widget(title = "Target power", description = "0.8 means an 80% chance of detecting the effect.")
  @Layout(StudySection.class)
  @NumberInputWidget(
      minValidation = IsPositiveDoubleValidation.class,
      maxValidation = BelowOne.class)
  double targetPower = DEFAULTS.plan().targetPower();

  @Layout(ProcessSection.class)
  ProcessParameters process = new ProcessParameters();

  @Widget(title = "Confidence level", description = "0.95 means tests at the 5% level.")
  @Layout(MethodSection.class)
  @NumberInputWidget(
      minValidation = IsPositiveDoubleValidation.class,
      maxValidation = BelowOne.class)
  double level = DEFAULTS.methods().options().level();

  @Widget(
      title = "Region, to test the whole curve",
      description = "As in Build Region, with the correction for small samples.")
  @Layout(MethodSection.class)
  RegionChoice region = RegionChoice.EC;

  @Widget(
      title = "Band, to see where the curve differs",
      description = "A band detects the effect when it leaves out zero anywhere.")
  @Layout(MethodSection.class)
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
  String[] moreRegions = {};

  @Widget(
      title = "Further bands",
      description = "More bands to compare, by symbol.",
      advanced = true)
  @Layout(MethodSection.class)
  @ChoicesProvider(BandChoice.Symbols.class)
  String[] moreBands = {};

  @Layout(MethodSection.class)
  @Advanced
  RegionParameters components = new RegionParameters();

  @Widget(
      title = "Repetitions",
      description =
          """
          Simulated studies for each size. 1000 give the power to about 3 percentage points \
          either way, and 10000 to 1.""")
  @Layout(SimulationSection.class)
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int repetitions = DEFAULTS.repetitions();

  @Widget(
      title = "Largest sample size to try",
      description =
          "If no listed size reaches the target power, the search goes on up to this one.")
  @Layout(SimulationSection.class)
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int searchLimit = DEFAULTS.plan().searchLimit();

  @Widget(title = "Distribution", description = "How the curves scatter around their mean.")
  @Layout(SimulationSection.class)
  @ValueSwitchWidget
  ScoresChoice scores = ScoresChoice.GAUSSIAN;

  @Widget(
      title = "Random draws for each band",
      description = "For the bootstrap band and the simulated band, in every repetition.")
  @Layout(SimulationSection.class)
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int draws = DEFAULTS.methods().draws().count();

  @Widget(title = "Random seed", description = "The same seed gives the same result.")
  @Layout(SimulationSection.class)
  long seed = DEFAULTS.seed();

  @Override
  public void check() {
    settings();
  }

  PowerAnalysis.Settings settings() {
    return new PowerAnalysis.Settings(
        process.process(),
        effect.sized(effectMultiple, effectSize),
        new PowerAnalysis.Plan(
            Entries.same(design, PowerAnalysis.Layout.class), sizes(), targetPower, searchLimit),
        new PowerAnalysis.Methods(
            region.and(moreRegions, true),
            band.and(moreBands, true),
            components.options().withLevel(level),
            Draws.defaults().withCount(draws)),
        scores.value(),
        repetitions,
        seed);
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
