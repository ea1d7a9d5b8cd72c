package org.fdaconf.knime.node.poweranalysis;

import org.fdaconf.analysis.power.Effect;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.HasFirstInput;
import org.fdaconf.knime.dialog.HasSecondInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** The dialog's choices, and the conditions under which its fields show. */
final class Choices {
  private Choices() {}

  enum EffectSource {
    @Label(
        value = "Automatic",
        description =
            """
            The table of effect curves if it is connected, or else the pilot's estimate, or else \
            a shift.""")
    AUTOMATIC,
    @Label(value = "The pilot's estimate", description = "The curve that the pilot study found.")
    PILOT,
    @Label(value = "The table of effect curves", description = "Each of its rows in turn.")
    TABLE,
    @Label(value = "A shift", description = "The same difference everywhere.")
    SHIFT,
    @Label(value = "A scaling", description = "A difference in proportion to the mean curve.")
    SCALE,
    @Label(value = "A local shift", description = "A difference on the middle fifth of the axis.")
    LOCAL_SHIFT;

    Effect sized(double multiple, double delta) {
      return new Effect(Entries.same(this, Effect.Source.class), multiple, delta);
    }
  }

  enum Study {
    @Label(
        value = "Automatic",
        description = "Two groups after a pilot of two groups, and otherwise one.")
    AUTOMATIC,
    @Label(
        value = "One group, or pairs",
        description = "For pairs, the curves are the differences within pairs.")
    ONE_SAMPLE,
    @Label(value = "Two groups", description = "Of equal size and spread.")
    TWO_SAMPLES
  }

  interface EffectField extends ParameterReference<EffectSource> {}

  static final class IsGivenCurve implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      EffectPredicate hasInput =
          new HasFirstInput().init(fields).or(new HasSecondInput().init(fields));
      var effect = fields.getEnum(EffectField.class);
      return effect
          .isOneOf(EffectSource.PILOT, EffectSource.TABLE)
          .or(effect.isOneOf(EffectSource.AUTOMATIC).and(hasInput))
          .or(new PilotDesign.IsConnected().init(fields));
    }
  }

  static final class HasPilot implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return new HasFirstInput().init(fields).or(new PilotDesign.IsConnected().init(fields));
    }
  }
}
