package org.fdaconf.knime.node.importestimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fdaconf.analysis.importestimate.ImportEstimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.CurveColumnChoice;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.HasSecondInput;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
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
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

@LoadDefaultsForAbsentFields
final class ImportEstimateParameters implements StepParameters {
  enum CovarianceOf {
    @Label(
        value = "The estimate (diagonal: squared standard errors)",
        description = "It is used as it is (the paper's C/N).")
    ESTIMATE,
    @Label(
        value = "One curve (diagonal: squared standard deviations)",
        description = "It is divided by the number of curves (the paper's C).")
    ONE_CURVE,
    @Label(
        value = "Not chosen yet",
        description = "The node does not run, since no guess would be safe.")
    UNDECIDED
  }

  enum Freedom {
    @Label(
        value = "Automatic",
        description =
            """
            One less than the number of curves, for the covariance of one curve. The covariance \
            of an estimate is taken as known.""")
    AUTOMATIC,
    @Label(value = "Given", description = "The residual degrees of freedom of your model.")
    GIVEN,
    @Label(
        value = "None, it is known",
        description = "The covariance is exact, or comes from very many curves.")
    KNOWN
  }

  static final class CurveCountKey extends NumberKey.Whole {}

  static final class DegreesOfFreedomKey extends NumberKey.Decimal {}

  @Section(title = "Covariance")
  interface CovarianceSection {}

  @Section(title = "Estimated curve")
  @After(CovarianceSection.class)
  interface CurveSection {}

  interface CovarianceField extends ParameterReference<CovarianceOf> {}

  interface FreedomField extends ParameterReference<Freedom> {}

  static final class IsOneCurve implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(CovarianceField.class).isOneOf(CovarianceOf.ONE_CURVE);
    }
  }

  static final class IsGiven implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(FreedomField.class).isOneOf(Freedom.GIVEN);
    }
  }

  @Widget(
      title = "The table is the covariance of",
      description = "A standard error shrinks as curves are added; a standard deviation does not.")
  @Layout(CovarianceSection.class)
  @RadioButtonsWidget
  @ValueReference(CovarianceField.class)
  CovarianceOf covarianceOf = CovarianceOf.UNDECIDED;

  @Widget(title = "Number of curves", description = "How many curves the estimate is the mean of.")
  @Layout(CovarianceSection.class)
  @Effect(predicate = IsOneCurve.class, type = EffectType.SHOW)
  @Persistor(CurveCountKey.class)
  String curveCount = Numbers.text(ImportEstimate.Settings.DEFAULTS.curves());

  @Widget(
      title = "Degrees of freedom",
      description =
          """
          They say how well the covariance itself is known. Without them, bands from a small \
          sample are too narrow.""")
  @Layout(CovarianceSection.class)
  @ValueSwitchWidget
  @ValueReference(FreedomField.class)
  Freedom freedom = Freedom.AUTOMATIC;

  @Widget(title = "Number of degrees of freedom", description = "1 or more; it need not be whole.")
  @Layout(CovarianceSection.class)
  @Effect(predicate = IsGiven.class, type = EffectType.SHOW)
  @Persistor(DegreesOfFreedomKey.class)
  String degreesOfFreedom = "1";

  @Layout(CovarianceSection.class)
  CurveColumnChoice.First curves = new CurveColumnChoice.First();

  @Widget(title = "Name", description = "What tables and plots call the estimate.")
  @Layout(CurveSection.class)
  String label = ImportEstimate.Settings.DEFAULTS.label();

  @Widget(
      title = "Column with the estimate",
      description =
          """
          Needed only if the second table has positions down its rows and several columns of \
          values.""")
  @Layout(CurveSection.class)
  @ChoicesProvider(Columns.SecondScalar.class)
  @Effect(predicate = HasSecondInput.class, type = EffectType.SHOW)
  Optional<String> estimateColumn = Optional.empty();

  ImportEstimateParameters() {}

  ImportEstimateParameters(NodeParametersInput input) {
    curves = new CurveColumnChoice.First(input);
  }

  @Override
  public void check() {
    settings(List.of());
  }

  ImportEstimate.Settings settings(DataTableSpec covariance) {
    // Not part of check(), or a workflow saved with a new node would not open cleanly.
    if (covarianceOf == CovarianceOf.UNDECIDED) {
      throw new InvalidInputException(
          "Say in the dialog whether the table is the covariance of the estimate or of one curve.");
    }
    return settings(curves.names(covariance));
  }

  private ImportEstimate.Settings settings(List<String> columns) {
    boolean oneCurve = covarianceOf == CovarianceOf.ONE_CURVE;
    int count = Numbers.whole(curveCount, "Number of curves");
    return new ImportEstimate.Settings(
        oneCurve ? ImportEstimate.CovarianceOf.ONE_CURVE : ImportEstimate.CovarianceOf.ESTIMATE,
        count,
        switch (freedom) {
          case AUTOMATIC ->
              oneCurve && count > 1 ? OptionalDouble.of(count - 1) : OptionalDouble.empty();
          case GIVEN ->
              OptionalDouble.of(Numbers.decimal(degreesOfFreedom, "Number of degrees of freedom"));
          case KNOWN -> OptionalDouble.empty();
        },
        freedom == Freedom.AUTOMATIC,
        columns,
        Entries.ticked(estimateColumn, "column with the estimate"),
        Entries.text(label));
  }
}
