package org.fdaconf.knime.node.aligncurves;

import java.util.stream.Stream;
import org.fdaconf.analysis.align.AlignCurves;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.CurveColumnChoice;
import org.fdaconf.knime.dialog.Entries;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

@LoadDefaultsForAbsentFields
final class AlignCurvesParameters implements StepParameters {
  @Section(title = "Alignment")
  interface MethodSection {}

  @Section(title = "Curves")
  @After(MethodSection.class)
  @Advanced
  interface CurvesSection {}

  enum Method {
    @Label(
        value = "Elastic",
        description = "Time bends smoothly, so that peaks and troughs line up. Both ends stay.")
    ELASTIC,
    @Label(
        value = "Landmarks",
        description =
            "Events such as a peak or toe-off move to their mean position. Both ends stay.")
    LANDMARKS,
    @Label(
        value = "Shift",
        description =
            "Each curve moves as a whole, by up to a quarter of the axis, and keeps its end value over the part that it leaves.")
    SHIFT
  }

  interface MethodField extends ParameterReference<Method> {}

  static final class ByLandmarks implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(MethodField.class).isOneOf(Method.LANDMARKS);
    }
  }

  @Widget(title = "Method", description = "How a curve's time may be changed.")
  @Layout(MethodSection.class)
  @ValueSwitchWidget
  @ValueReference(MethodField.class)
  Method method = Method.ELASTIC;

  @Widget(
      title = "Landmarks, such as: peak=0:40; toe off",
      description =
          """
          Separated by semicolons. Each is a column that holds its position for every curve, or a \
          <i>peak</i> or <i>trough</i>, which may be sought in a window such as <i>peak=0:40</i>. Leave \
          it empty for those of the second input, or without one for each curve's highest peak.""")
  @Layout(MethodSection.class)
  @Effect(predicate = ByLandmarks.class, type = Effect.EffectType.SHOW)
  String landmarks = "";

  @Widget(
      title = "Channel (joint, muscle, axis)",
      description =
          """
          Rows that differ only in this column were recorded together, and share one warp. Peaks and \
          troughs are sought in the channel that comes first by name.""")
  @Layout(MethodSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  String channelColumn = "";

  @Widget(
      title = "Align separately by",
      description =
          """
          Each value of this column has its own template, as curves of different tasks need. Never choose \
          the groups that you will compare: that would make the test invalid.""")
  @Layout(CurvesSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  String byColumn = "";

  @Layout(CurvesSection.class)
  CurveColumnChoice.First curves = new CurveColumnChoice.First();

  AlignCurvesParameters() {}

  AlignCurvesParameters(NodeParametersInput input) {
    curves = new CurveColumnChoice.First(input);
  }

  @Override
  public void check() {
    // Every setting names columns, and is checked against the table.
  }

  AlignCurves.Settings settings(DataTableSpec table) {
    return new AlignCurves.Settings(
        curves.names(table),
        Entries.same(method, AlignCurves.Method.class),
        Entries.text(channelColumn),
        Entries.text(byColumn),
        Stream.of(Entries.text(landmarks).split(";"))
            .map(String::strip)
            .filter(name -> method == Method.LANDMARKS && !name.isEmpty())
            .toList());
  }
}
