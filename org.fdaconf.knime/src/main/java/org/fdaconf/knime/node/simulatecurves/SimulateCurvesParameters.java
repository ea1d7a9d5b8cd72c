package org.fdaconf.knime.node.simulatecurves;

import org.fdaconf.analysis.simulate.SimulateCurves;
import org.fdaconf.core.simulation.Alternative;
import org.fdaconf.core.simulation.MeanCurve;
import org.fdaconf.core.simulation.Samples;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.HasFirstInput;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.dialog.ProcessParameters;
import org.fdaconf.knime.dialog.ScoresChoice;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

@LoadDefaultsForAbsentFields
final class SimulateCurvesParameters implements StepParameters {
  private static final SimulateCurves.Settings DEFAULTS = SimulateCurves.Settings.DEFAULTS;

  enum GroupCount {
    @Label(value = "One", description = "All curves have the effect.")
    ONE,
    @Label(value = "Two", description = "Group A has the effect, and group B has none.")
    TWO
  }

  enum Mean {
    @Label(value = "Rising", description = "A smooth step from 0 to 1 (the paper's polynomial).")
    POLYNOMIAL,
    @Label(value = "Peak", description = "Zero, but for a narrow peak of height 1 in the middle.")
    PEAK,
    @Label(value = "Zero", description = "Zero everywhere.")
    ZERO
  }

  enum EffectShape {
    @Label(value = "Shift", description = "The size is added everywhere.")
    SHIFT,
    @Label(value = "Scaling", description = "The mean is multiplied by 1 plus the size.")
    SCALE,
    @Label(
        value = "Local shift",
        description = "The size is added on the middle fifth of the axis.")
    LOCAL_SHIFT
  }

  static final class CurveCountKey extends NumberKey.Whole {}

  static final class CurveCountBKey extends NumberKey.Whole {}

  static final class SpreadBKey extends NumberKey.Decimal {}

  static final class SeedKey extends NumberKey.Seed {}

  static final class EffectSizeKey extends NumberKey.Decimal {}

  static final class OffsetKey extends NumberKey.Decimal {}

  @Section(title = "Sample")
  interface SampleSection {}

  @Section(title = "Curves")
  @After(SampleSection.class)
  @Effect(predicate = HasFirstInput.class, type = EffectType.HIDE)
  interface ProcessSection {}

  @Section(title = "Effect")
  @After(ProcessSection.class)
  interface EffectSection {}

  interface GroupsField extends ParameterReference<GroupCount> {}

  static final class HasTwoGroups implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(GroupsField.class).isOneOf(GroupCount.TWO);
    }
  }

  @Widget(title = "Groups", description = "How many groups of curves are made.")
  @Layout(SampleSection.class)
  @ValueSwitchWidget
  @ValueReference(GroupsField.class)
  GroupCount groups = GroupCount.ONE;

  @Widget(title = "Number of curves", description = "With two groups, those in group A.")
  @Layout(SampleSection.class)
  @Persistor(CurveCountKey.class)
  String curveCount = Numbers.text(DEFAULTS.groups().curves());

  @Widget(
      title = "Number of curves in group B",
      description = "It may differ from that of group A.")
  @Layout(SampleSection.class)
  @Effect(predicate = HasTwoGroups.class, type = EffectType.SHOW)
  @Persistor(CurveCountBKey.class)
  String curveCountB = Numbers.text(DEFAULTS.groups().curvesInB());

  @Widget(
      title = "Spread of group B",
      description = "Its standard deviation as a multiple of group A's.",
      advanced = true)
  @Layout(SampleSection.class)
  @Effect(predicate = HasTwoGroups.class, type = EffectType.SHOW)
  @Persistor(SpreadBKey.class)
  String spreadB = Numbers.text(DEFAULTS.groups().spreadOfB());

  @Widget(
      title = "Distribution",
      description = "How the curves scatter around their mean.",
      advanced = true)
  @Layout(SampleSection.class)
  @ValueSwitchWidget
  ScoresChoice scores = ScoresChoice.GAUSSIAN;

  @Widget(title = "Random seed", description = "The same seed gives the same curves.")
  @Layout(SampleSection.class)
  @Persistor(SeedKey.class)
  String seed = Numbers.text(DEFAULTS.seed());

  @Widget(title = "Mean curve", description = "The true mean before any effect is added.")
  @Layout(ProcessSection.class)
  @ValueSwitchWidget
  Mean mean = Mean.POLYNOMIAL;

  @Layout(ProcessSection.class)
  ProcessParameters process = new ProcessParameters();

  @Widget(title = "Kind of effect", description = "How the first group's mean is changed.")
  @Layout(EffectSection.class)
  @ValueSwitchWidget
  EffectShape effect = EffectShape.SHIFT;

  @Widget(
      title = "Size of the effect (0: none)",
      description = "In the units of the curves, or for scaling as a share (the paper's Δ).")
  @Layout(EffectSection.class)
  @Persistor(EffectSizeKey.class)
  String effectSize = Numbers.text(DEFAULTS.delta());

  @Widget(
      title = "Offset",
      description = "A constant that is added to every value of every curve.",
      advanced = true)
  @Layout(EffectSection.class)
  @Persistor(OffsetKey.class)
  String offset = Numbers.text(DEFAULTS.offset());

  @Override
  public void check() {
    settings();
  }

  SimulateCurves.Settings settings() {
    return new SimulateCurves.Settings(
        process.process(),
        Entries.same(mean, MeanCurve.class),
        Entries.same(effect, Alternative.class),
        Numbers.decimal(effectSize, "Size of the effect"),
        new SimulateCurves.Groups(
            Entries.same(groups, Samples.class),
            Numbers.whole(curveCount, "Number of curves"),
            Numbers.whole(curveCountB, "Number of curves in group B"),
            Numbers.decimal(spreadB, "Spread of group B")),
        scores.value(),
        Numbers.decimal(offset, "Offset"),
        Numbers.seed(seed, "Random seed"));
  }
}
