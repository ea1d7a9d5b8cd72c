package org.fdaconf.knime.dialog;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdaconf.analysis.compare.FactorPlan;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** One factor's order of levels and planned contrasts. */
@LoadDefaultsForAbsentFields
public final class PlanFields implements NodeParameters {
  enum Compare {
    @Label(value = "Every pair", description = "Each level with each other one.")
    PAIRS,
    @Label(value = "With a control", description = "Each level minus one that you choose.")
    CONTROL,
    @Label(
        value = "Trend",
        description = "The slope on the levels' numbers, or on their order if they have none.")
    TREND,
    @Label(value = "Weights", description = "One weighted sum of the levels.")
    WEIGHTS
  }

  interface FactorField extends ParameterReference<String> {}

  interface CompareField extends ParameterReference<Compare> {}

  static final class HasControl implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(CompareField.class).isOneOf(Compare.CONTROL);
    }
  }

  static final class HasWeights implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(CompareField.class).isOneOf(Compare.WEIGHTS);
    }
  }

  static final class LevelNames extends GroupNames {
    LevelNames() {
      super(0);
    }

    @Override
    protected Supplier<String> follow(StateProviderInitializer fields) {
      return fields.computeFromValueSupplier(FactorField.class);
    }
  }

  @Widget(title = "Factor", description = "One of the chosen factors.")
  @ChoicesProvider(LabelColumns.class)
  @ValueReference(FactorField.class)
  String factor = "";

  @Widget(
      title = "Order of its levels (optional)",
      description = "Such as <i>placebo, low, high</i>. Levels that you leave out come last.")
  String order = "";

  @Widget(title = "Compare", description = "The bands hold jointly over just these contrasts.")
  @ValueSwitchWidget
  @ValueReference(CompareField.class)
  Compare contrasts = Compare.PAIRS;

  @Widget(title = "Control", description = "The level that is subtracted from each other one.")
  @ChoicesProvider(LevelNames.class)
  @Effect(predicate = HasControl.class, type = EffectType.SHOW)
  String control = "";

  @Widget(
      title = "Weights",
      description =
          """
          They add up to 0: <i>high: 1; low: -1/2; placebo: -1/2</i>, or one for each level in \
          order, such as <i>1, -2, 1</i>.""")
  @Effect(predicate = HasWeights.class, type = EffectType.SHOW)
  String weights = "";

  /** Those whose factor is not chosen yet are passed over. */
  static List<FactorPlan> plans(PlanFields[] fields) {
    return Stream.of(fields)
        .filter(plan -> !Entries.text(plan.factor).isEmpty())
        .map(
            plan ->
                new FactorPlan(
                    plan.factor,
                    List.of(Entries.text(plan.order).split(",", -1)),
                    Entries.same(plan.contrasts, FactorPlan.Contrasts.class),
                    Entries.text(plan.contrasts == Compare.CONTROL ? plan.control : plan.weights)))
        .toList();
  }
}
