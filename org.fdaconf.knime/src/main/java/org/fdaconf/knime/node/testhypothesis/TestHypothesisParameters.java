package org.fdaconf.knime.node.testhypothesis;

import org.fdaconf.analysis.hypothesis.TestHypothesis;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.HasSecondInput;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;

@LoadDefaultsForAbsentFields
final class TestHypothesisParameters implements StepParameters {
  static final class NullValueKey extends NumberKey.Decimal {}

  @Widget(
      title = "Null value",
      description =
          """
          The null curve has this value everywhere. For a difference or a slope, 0 means no \
          effect. A table of null curves on the second input replaces it.""")
  @Effect(predicate = HasSecondInput.class, type = EffectType.DISABLE)
  @Persistor(NullValueKey.class)
  String nullValue = Numbers.text(TestHypothesis.Settings.DEFAULTS.nullValue());

  @Override
  public void check() {
    settings();
  }

  TestHypothesis.Settings settings() {
    return new TestHypothesis.Settings(Numbers.decimal(nullValue, "Null value"));
  }
}
