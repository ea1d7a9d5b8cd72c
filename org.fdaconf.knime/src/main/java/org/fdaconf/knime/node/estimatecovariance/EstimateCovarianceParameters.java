package org.fdaconf.knime.node.estimatecovariance;

import java.util.List;
import java.util.Optional;
import org.fdaconf.analysis.estimate.EstimateCovariance;
import org.fdaconf.analysis.estimate.EstimateCovariance.Groups;
import org.fdaconf.analysis.estimate.EstimateCovariance.Regression;
import org.fdaconf.core.Components;
import org.fdaconf.core.Variances;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.CurveColumnChoice;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.MissingChoice;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.node.estimatecovariance.Choices.GroupField;
import org.fdaconf.knime.node.estimatecovariance.Choices.GroupValues;
import org.fdaconf.knime.node.estimatecovariance.Choices.HasGroups;
import org.fdaconf.knime.node.estimatecovariance.Choices.IsRegression;
import org.fdaconf.knime.node.estimatecovariance.Choices.IsSmoothed;
import org.fdaconf.knime.node.estimatecovariance.Choices.IsTwoSample;
import org.fdaconf.knime.node.estimatecovariance.Choices.MeanSmoothing;
import org.fdaconf.knime.node.estimatecovariance.Choices.PredictorField;
import org.fdaconf.knime.node.estimatecovariance.Choices.PredictorValues;
import org.fdaconf.knime.node.estimatecovariance.Choices.Question;
import org.fdaconf.knime.node.estimatecovariance.Choices.QuestionField;
import org.fdaconf.knime.node.estimatecovariance.Choices.SmoothingField;
import org.fdaconf.knime.node.estimatecovariance.Choices.Spread;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

@LoadDefaultsForAbsentFields
final class EstimateCovarianceParameters implements StepParameters {
  static final class PenaltyKey extends NumberKey.OptionalDecimal {}

  static final class ListedComponentsKey extends NumberKey.Whole {}

  @Section(title = "Design")
  interface DesignSection {}

  @Section(title = "Predictors")
  @After(DesignSection.class)
  @Effect(predicate = IsRegression.class, type = EffectType.SHOW)
  interface RegressionSection {}

  @Section(title = "Curves")
  @After(RegressionSection.class)
  interface CurvesSection {}

  @Widget(title = "Estimate", description = "The curve that you are asking about.")
  @Layout(DesignSection.class)
  @RadioButtonsWidget
  @ValueReference(QuestionField.class)
  Question design = Question.ONE_SAMPLE;

  @Widget(
      title = "Group column",
      description = "Says which group, or which condition, each curve belongs to.")
  @Layout(DesignSection.class)
  @ChoicesProvider(Columns.Scalar.class)
  @ValueReference(GroupField.class)
  @Effect(predicate = HasGroups.class, type = EffectType.SHOW)
  String groupColumn = "";

  @Widget(
      title = "First group",
      description =
          """
          The estimate is the first group minus the second. If the column has just two groups, \
          both fields may stay empty: the groups are then taken in alphabetical order.""")
  @Layout(DesignSection.class)
  @ChoicesProvider(GroupValues.class)
  @Effect(predicate = HasGroups.class, type = EffectType.SHOW)
  String firstGroup = "";

  @Widget(
      title = "Second group, which is subtracted",
      description = "Usually the controls, or the baseline.")
  @Layout(DesignSection.class)
  @ChoicesProvider(GroupValues.class)
  @Effect(predicate = HasGroups.class, type = EffectType.SHOW)
  String secondGroup = "";

  @Widget(
      title = "Variation in the two groups",
      description = "Whether the curves of both groups are taken to vary alike.",
      advanced = true)
  @Layout(DesignSection.class)
  @Effect(predicate = IsTwoSample.class, type = EffectType.SHOW)
  Spread variances = Spread.WELCH;

  @Widget(
      title = "Subject column (for pairs or repeated trials)",
      description =
          """
          Says whose curve each row is. Pairs are matched by it, and several trials of a subject \
          are averaged. It is needed for pairs.""")
  @Layout(DesignSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  @Persistor(SubjectKeys.class)
  String subjectColumn = "";

  @Widget(
      title = "Predictor",
      description =
          """
          For a number, the estimate is the change in the curve for each unit of it. For text, \
          it is the difference between two of its categories.""")
  @Layout(RegressionSection.class)
  @ChoicesProvider(Columns.Scalar.class)
  @ValueReference(PredictorField.class)
  String predictorColumn = "";

  @Widget(
      title = "First category",
      description =
          """
          For a predictor with categories, the estimate is the first minus the second. With just \
          two, they are otherwise taken in alphabetical order.""")
  @Layout(RegressionSection.class)
  @ChoicesProvider(PredictorValues.class)
  Optional<String> firstCategory = Optional.empty();

  @Widget(
      title = "Second category, which is subtracted",
      description = "The category to compare with.")
  @Layout(RegressionSection.class)
  @ChoicesProvider(PredictorValues.class)
  Optional<String> secondCategory = Optional.empty();

  @Widget(
      title = "Adjust for",
      description = "Other columns whose influence is taken out, such as age or site.")
  @Layout(RegressionSection.class)
  @ChoicesProvider(Columns.Scalar.class)
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "Adjusted for")
  String[] adjustColumns = {};

  @Widget(
      title = "Numbers that are categories",
      description =
          "Those of the predictors whose numbers are only codes, such as site 1, 2 and 3.",
      advanced = true)
  @Layout(RegressionSection.class)
  @ChoicesProvider(Columns.Numeric.class)
  @TwinlistWidget(excludedLabel = "Numbers", includedLabel = "Categories")
  String[] categoricalColumns = {};

  @Widget(
      title = "Contrast",
      description =
          """
          Estimates a weighted sum of coefficients in place of the predictor's effect. \
          <i>Intercept: 1; dose: 20</i> is the mean curve at dose 20, and <i>site=A: 1; site=B: \
          -0.5; site=C: -0.5</i> compares one site with the mean of two others.""",
      advanced = true)
  @Layout(RegressionSection.class)
  String contrast = "";

  @Layout(CurvesSection.class)
  CurveColumnChoice.First curves = new CurveColumnChoice.First();

  @Widget(title = "If a value is missing", description = "What happens to an incomplete curve.")
  @Layout(CurvesSection.class)
  @ValueSwitchWidget
  MissingChoice missingValues = MissingChoice.KEEP;

  @Widget(
      title = "Smoothing of the estimate",
      description =
          """
          Tests and bands do not need smoothing. To smooth each curve instead, use Prepare \
          Curves.""",
      advanced = true)
  @Layout(CurvesSection.class)
  @ValueSwitchWidget
  @ValueReference(SmoothingField.class)
  MeanSmoothing smoothing = MeanSmoothing.NONE;

  @Widget(
      title = "Fixed penalty",
      description =
          """
          The weight of the curvature, on an axis rescaled to run from 0 to 1. Without it, \
          leave-one-out cross-validation chooses the weight.""",
      advanced = true)
  @Layout(CurvesSection.class)
  @Effect(predicate = IsSmoothed.class, type = EffectType.SHOW)
  @Persistor(PenaltyKey.class)
  Optional<String> penalty = Optional.empty();

  @Widget(
      title = "Components to list (0: all)",
      description =
          """
          The rows of the tables Eigenvalues and Eigenfunctions. With thousands of curves and of \
          points, 20 take far less time than all. No test or band changes.""",
      advanced = true)
  @Layout(CurvesSection.class)
  @Persistor(ListedComponentsKey.class)
  String listedComponents = "0";

  EstimateCovarianceParameters() {}

  EstimateCovarianceParameters(NodeParametersInput input) {
    curves = new CurveColumnChoice.First(input);
  }

  @Override
  public void check() {
    settings(List.of());
    listed();
  }

  Components listed() {
    int count = Numbers.whole(listedComponents, "Components to list");
    return count == 0 ? Components.all() : Components.count(count);
  }

  EstimateCovariance.Settings settings(DataTableSpec table) {
    return settings(curves.names(table));
  }

  private EstimateCovariance.Settings settings(List<String> curveColumns) {
    return new EstimateCovariance.Settings(
        curveColumns,
        Entries.same(design, EstimateCovariance.DesignType.class),
        new Groups(Entries.text(groupColumn), Entries.text(firstGroup), Entries.text(secondGroup)),
        Entries.same(variances, Variances.class),
        Entries.text(subjectColumn),
        design == Question.REGRESSION ? regression() : Regression.NONE,
        missingValues.value(),
        Entries.same(smoothing, EstimateCovariance.Smoothing.class),
        Numbers.optionalDecimal(penalty, "Fixed penalty"));
  }

  private Regression regression() {
    return new Regression(
        new Groups(
            Entries.text(predictorColumn),
            Entries.ticked(firstCategory, "first category"),
            Entries.ticked(secondCategory, "second category")),
        Entries.names(adjustColumns),
        Entries.names(categoricalColumns),
        Entries.text(contrast));
  }
}
