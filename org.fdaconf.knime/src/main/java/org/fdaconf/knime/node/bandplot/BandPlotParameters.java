package org.fdaconf.knime.node.bandplot;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdaconf.analysis.estimate.Units;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.CurveColumnChoice;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.GroupNames;
import org.fdaconf.knime.dialog.HasSecondInput;
import org.fdaconf.knime.dialog.MissingChoice;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.dialog.OffInOlderNodes;
import org.fdaconf.knime.view.PictureParameters;
import org.fdaconf.report.plot.BandPlot;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

@LoadDefaultsForAbsentFields
final class BandPlotParameters implements StepParameters {
  static final class DropInOlderNodes implements DefaultProvider<MissingChoice> {
    @Override
    public MissingChoice getDefault() {
      return MissingChoice.DROP;
    }
  }

  enum NullCurve {
    @Label(value = "Constant", description = "A horizontal line.")
    CONSTANT,
    @Label(value = "Column", description = "A column that you have added to the band table.")
    COLUMN,
    @Label(value = "None", description = "No null curve is drawn, and nothing is marked.")
    NONE
  }

  static final class NullValueKey extends NumberKey.Decimal {}

  static final class MaxCurvesKey extends NumberKey.Whole {}

  @Section(title = "Null curve")
  interface NullSection {}

  @Section(title = "Curves behind the estimate")
  @After(NullSection.class)
  @Effect(predicate = HasSecondInput.class, type = EffectType.SHOW)
  interface CurvesSection {}

  @Section(title = "Picture")
  @After(CurvesSection.class)
  interface PictureSection {}

  interface NullField extends ParameterReference<NullCurve> {}

  interface GroupField extends ParameterReference<Optional<String>> {}

  static final class IsConstant implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(NullField.class).isOneOf(NullCurve.CONSTANT);
    }
  }

  static final class IsColumn implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(NullField.class).isOneOf(NullCurve.COLUMN);
    }
  }

  static final class Groups extends GroupNames {
    Groups() {
      super(1);
    }

    @Override
    protected Supplier<String> follow(StateProviderInitializer fields) {
      Supplier<Optional<String>> column = fields.computeFromValueSupplier(GroupField.class);
      return () -> Objects.requireNonNullElse(column.get(), Optional.<String>empty()).orElse("");
    }
  }

  @Widget(
      title = "Null curve",
      description =
          """
          The curve that stands for no effect. The stretches where the band leaves it out are \
          marked.""")
  @Layout(NullSection.class)
  @ValueSwitchWidget
  @ValueReference(NullField.class)
  NullCurve nullCurve = NullCurve.CONSTANT;

  @Widget(title = "Value", description = "For a difference or a slope, 0 means no effect.")
  @Layout(NullSection.class)
  @Effect(predicate = IsConstant.class, type = EffectType.SHOW)
  @Persistor(NullValueKey.class)
  String nullValue = Numbers.text(BandPlot.Settings.DEFAULTS.nullValue());

  @Widget(title = "Null curve column", description = "The null curve's value at each position.")
  @Layout(NullSection.class)
  @ChoicesProvider(Columns.Numeric.class)
  @Effect(predicate = IsColumn.class, type = EffectType.SHOW)
  String nullColumn = "";

  @Layout(CurvesSection.class)
  CurveColumnChoice.Second curves = new CurveColumnChoice.Second();

  @Widget(
      title = "Show the groups that the bands compare",
      description =
          "Finds these groups in the curve table, and gives each a colour and a mean curve.",
      advanced = true)
  @Layout(CurvesSection.class)
  @Migration(OffInOlderNodes.class)
  boolean groupsFromBands = true;

  @Widget(
      title = "Colour by a column of your choice",
      description =
          "Each value of this column gets a colour and a mean curve, in place of the groups that the bands compare.")
  @Layout(CurvesSection.class)
  @ChoicesProvider(Columns.SecondScalar.class)
  @ValueReference(GroupField.class)
  Optional<String> groupColumn = Optional.empty();

  @Widget(
      title = "Groups to show",
      description = "Of the column that you chose. Leave it empty to show every group.",
      advanced = true)
  @Layout(CurvesSection.class)
  @ChoicesProvider(Groups.class)
  @TwinlistWidget(excludedLabel = "Groups", includedLabel = "Shown")
  String[] groups = {};

  @Widget(
      title = "Average each subject's trials",
      description =
          "Choose the subject column of Estimate Covariance, so that the curves drawn are those that were analysed.")
  @Layout(CurvesSection.class)
  @ChoicesProvider(Columns.SecondScalar.class)
  Optional<String> subjectColumn = Optional.empty();

  @Widget(
      title = "Only subjects that are in every group",
      description = "As in the paired design. It needs the subject column.",
      advanced = true)
  @Layout(CurvesSection.class)
  boolean paired;

  @Widget(
      title = "If a value is missing",
      description = "Choose the same as in Estimate Covariance.",
      advanced = true)
  @Layout(CurvesSection.class)
  @ValueSwitchWidget
  @Migration(DropInOlderNodes.class)
  MissingChoice missingValues = MissingChoice.KEEP;

  @Widget(
      title = "Most curves to draw",
      description =
          """
          Of a larger table, only so many curves are drawn; the means use them all. 0 draws the \
          means alone.""")
  @Layout(CurvesSection.class)
  @Persistor(MaxCurvesKey.class)
  String maxCurves = Numbers.text(BandPlot.Settings.DEFAULTS.maxCurves());

  @Layout(PictureSection.class)
  PictureParameters picture = new PictureParameters();

  BandPlotParameters() {}

  BandPlotParameters(NodeParametersInput input) {
    curves = new CurveColumnChoice.Second(input);
  }

  @Override
  public void check() {
    settings(null);
  }

  BandPlot.Settings settings(@Nullable DataTableSpec curveTable) {
    String group = curveTable == null ? "" : Entries.ticked(groupColumn, "group column");
    return new BandPlot.Settings(
        picture.appearance(),
        Entries.same(nullCurve, BandPlot.NullCurve.class),
        Numbers.decimal(nullValue, "Value"),
        Entries.text(nullColumn),
        curveTable == null ? List.of() : curves.names(curveTable),
        group,
        group.isEmpty() ? List.of() : Entries.names(groups),
        Numbers.whole(maxCurves, "Most curves to draw"),
        curveTable == null
            ? Units.ROWS
            : new Units(
                Entries.ticked(subjectColumn, "subject column"), paired, missingValues.value()));
  }
}
