package org.fdaconf.knime.dialog;

import java.util.OptionalInt;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.core.Components;
import org.fdaconf.core.RegionOptions;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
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

  static final class VarianceShareKey extends NumberKey.Proportion {}

  static final class CountKey extends NumberKey.Whole {}

  static final class RhoKey extends NumberKey.Decimal {}

  @Widget(
      title = "Components",
      description =
          """
          A region looks along the first few principal components, the main shapes in which the \
          curves vary (the paper's J).""")
  @ValueSwitchWidget
  @ValueReference(RuleField.class)
  Rule rule = Rule.SHARE;

  @Widget(title = "Share of variance", description = "Such as 0.99 or 99%.")
  @Effect(predicate = IsShare.class, type = EffectType.SHOW)
  @Persistor(VarianceShareKey.class)
  String varianceShare = Numbers.text(BuildRegion.Settings.DEFAULTS.varianceShare());

  @Widget(title = "Number of components", description = "The components that the regions use.")
  @Effect(predicate = IsShare.class, type = EffectType.HIDE)
  @Persistor(CountKey.class)
  String count = "5";

  @Widget(
      title = "Weight of the first components in the rectangle",
      description =
          """
          The exponent ρ of Rz. A larger one narrows the first components' intervals, and widens \
          the later ones.""")
  @Persistor(RhoKey.class)
  String rho = Numbers.text(RegionOptions.DEFAULTS.rho());

  public double varianceShare() {
    return Numbers.proportion(varianceShare, "Share of variance");
  }

  public OptionalInt fixedCount() {
    return rule == Rule.COUNT
        ? OptionalInt.of(Numbers.whole(count, "Number of components"))
        : OptionalInt.empty();
  }

  public RegionOptions options() {
    OptionalInt fixed = fixedCount();
    return RegionOptions.DEFAULTS
        .withRho(Numbers.decimal(rho, "Weight of the first components in the rectangle"))
        .withComponents(
            fixed.isPresent()
                ? Components.count(fixed.getAsInt())
                : Components.share(varianceShare()));
  }
}
