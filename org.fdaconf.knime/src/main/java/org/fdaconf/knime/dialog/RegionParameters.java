package org.fdaconf.knime.dialog;

import java.util.OptionalInt;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.core.Components;
import org.fdaconf.core.RegionOptions;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** Which components a region uses, and how a rectangle weighs them. */
@LoadDefaultsForAbsentFields
public final class RegionParameters implements NodeParameters {
  enum Rule {
    @Label(
        value = "By share of variance",
        description = "The fewest components that reach the share.")
    SHARE,
    @Label(value = "Fixed number", description = "This many, or all if there are fewer.")
    COUNT
  }

  interface RuleField extends ParameterReference<Rule> {}

  static final class IsShare implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(RuleField.class).isOneOf(Rule.SHARE);
    }
  }

  @Widget(
      title = "Components",
      description =
          """
          A region looks along the first few principal components, the main shapes in which the \
          curves vary (the paper's J).""")
  @ValueSwitchWidget
  @ValueReference(RuleField.class)
  Rule rule = Rule.SHARE;

  @Widget(title = "Share of variance", description = "Above 0 and up to 1. 0.99 means 99%.")
  @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
  @Effect(predicate = IsShare.class, type = EffectType.SHOW)
  double varianceShare = BuildRegion.Settings.DEFAULTS.varianceShare();

  @Widget(title = "Number of components", description = "The components that the regions use.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  @Effect(predicate = IsShare.class, type = EffectType.HIDE)
  int count = 5;

  @Widget(
      title = "Weight of the first components in the rectangle",
      description =
          """
          The exponent ρ of Rz. A larger one narrows the first components' intervals, and widens \
          the later ones.""")
  @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
  double rho = RegionOptions.DEFAULTS.rho();

  public double varianceShare() {
    return varianceShare;
  }

  public OptionalInt fixedCount() {
    return rule == Rule.COUNT ? OptionalInt.of(count) : OptionalInt.empty();
  }

  public RegionOptions options() {
    return RegionOptions.DEFAULTS
        .withRho(rho)
        .withComponents(
            rule == Rule.COUNT ? Components.count(count) : Components.share(varianceShare));
  }
}
