package org.fdaconf.knime.node.estimatecovariance;

import java.util.function.Supplier;
import org.fdaconf.knime.dialog.GroupNames;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** The dialog's choices, and the conditions under which its fields show. */
final class Choices {
  private Choices() {}

  enum Question {
    @Label(value = "The mean of all curves", description = "One sample.")
    ONE_SAMPLE,
    @Label(
        value = "The difference between two groups",
        description = "Two samples of different subjects, such as patients and controls.")
    TWO_SAMPLE,
    @Label(
        value = "The difference within pairs",
        description = "The same subjects under two conditions, such as before and after.")
    PAIRED,
    @Label(
        value = "The effect of a predictor",
        description =
            """
            Function-on-scalar regression: how the curve changes with a number such as age, or \
            between two categories, while other columns are held fixed.""")
    REGRESSION
  }

  enum Spread {
    @Label(
        value = "May differ, recommended",
        description = "Each group has its own covariance, with Welch's degrees of freedom.")
    WELCH,
    @Label(
        value = "May differ, as in the paper",
        description = "Each group has its own covariance, with n₁ + n₂ − 2 degrees of freedom.")
    TOTAL,
    @Label(
        value = "Is the same",
        description = "One pooled covariance, with n₁ + n₂ − 2 degrees of freedom.")
    POOLED
  }

  enum MeanSmoothing {
    @Label(value = "None", description = "The estimate follows the data at every position.")
    NONE,
    @Label(
        value = "Penalise curvature",
        description =
            "The estimate is kept from bending sharply, and its covariance is adjusted to match.")
    CURVATURE_PENALTY
  }

  interface QuestionField extends ParameterReference<Question> {}

  interface GroupField extends ParameterReference<String> {}

  interface PredictorField extends ParameterReference<String> {}

  interface SmoothingField extends ParameterReference<MeanSmoothing> {}

  static final class HasGroups implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(QuestionField.class).isOneOf(Question.TWO_SAMPLE, Question.PAIRED);
    }
  }

  static final class IsTwoSample implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(QuestionField.class).isOneOf(Question.TWO_SAMPLE);
    }
  }

  static final class IsRegression implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(QuestionField.class).isOneOf(Question.REGRESSION);
    }
  }

  static final class IsSmoothed implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(SmoothingField.class).isOneOf(MeanSmoothing.CURVATURE_PENALTY);
    }
  }

  static final class GroupValues extends GroupNames {
    GroupValues() {
      super(0);
    }

    @Override
    protected Supplier<String> follow(StateProviderInitializer fields) {
      return fields.computeFromValueSupplier(GroupField.class);
    }
  }

  static final class PredictorValues extends GroupNames {
    PredictorValues() {
      super(0);
    }

    @Override
    protected Supplier<String> follow(StateProviderInitializer fields) {
      return fields.computeFromValueSupplier(PredictorField.class);
    }
  }
}
