package org.fdaconf.knime.node.testhypothesis;

import java.util.Optional;
import org.fdaconf.analysis.hypothesis.Margin;
import org.fdaconf.analysis.hypothesis.TestHypothesis;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.HasSecondInput;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

@LoadDefaultsForAbsentFields
final class TestHypothesisParameters implements StepParameters {
  static final class NullValueKey extends NumberKey.Decimal {}

  static final class MarginKey extends NumberKey.OptionalDecimal {}

  static final class HasMarginCurves implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getConstant(input -> input.getInPortSpec(2).isPresent());
    }
  }

  @Widget(
      title = "Null value",
      description =
          """
          The null curve has this value everywhere. For a difference or a slope, 0 means no \
          effect. A table of null curves on the second input replaces it.""")
  @Effect(predicate = HasSecondInput.class, type = EffectType.DISABLE)
  @Persistor(NullValueKey.class)
  String nullValue = Numbers.text(TestHypothesis.Settings.DEFAULTS.nullValue());

  @Widget(
      title = "Test equivalence within a margin",
      description =
          """
          The largest difference from the null curve that does not matter, in the curves' units. \
          Choose it before you see the results. Both tables are then about equivalence. A table \
          of margin curves on the third input replaces it.""")
  @Effect(predicate = HasMarginCurves.class, type = EffectType.DISABLE)
  @Persistor(MarginKey.class)
  Optional<String> margin = Optional.empty();

  @Override
  public void check() {
    settings();
    margin(null);
  }

  Optional<Margin> margin(@Nullable Table curves) {
    return curves != null
        ? Optional.of(Margin.of(curves))
        : margin.map(text -> Margin.of(Numbers.decimal(text, "Test equivalence within a margin")));
  }

  TestHypothesis.Settings settings() {
    return new TestHypothesis.Settings(Numbers.decimal(nullValue, "Null value"));
  }
}
