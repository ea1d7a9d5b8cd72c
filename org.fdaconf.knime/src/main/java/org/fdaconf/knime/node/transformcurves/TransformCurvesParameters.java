package org.fdaconf.knime.node.transformcurves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdaconf.analysis.prepare.GapRules;
import org.fdaconf.analysis.transform.TransformCurves;
import org.fdaconf.analysis.transform.Transformation;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.CurveColumnChoice;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;

@LoadDefaultsForAbsentFields
final class TransformCurvesParameters implements StepParameters {
  private static final String PADDING = "Widen each gap by";
  private static final String LONGEST = "Fill gaps up to a length of";

  static final class PaddingKey extends NumberKey.OptionalDecimal {}

  static final class LongestGapKey extends NumberKey.OptionalDecimal {}

  @Section(title = "Curves")
  interface CurvesSection {}

  @Section(title = "First: gaps")
  @After(CurvesSection.class)
  interface GapSection {}

  @Section(title = "Then: steps, in this order")
  @After(GapSection.class)
  interface StepSection {}

  @Layout(CurvesSection.class)
  CurveColumnChoice.First curves = new CurveColumnChoice.First();

  @Widget(
      title = PADDING,
      description =
          "Values this near to a missing one are discarded too, such as the 50 ms around a blink. In the unit of the axis.")
  @Layout(GapSection.class)
  @Persistor(PaddingKey.class)
  Optional<String> padding = Optional.empty();

  @Widget(
      title = LONGEST,
      description =
          "A gap is bridged by a straight line if the values on its two sides are at most this far apart on the axis. Other gaps stay.")
  @Layout(GapSection.class)
  @Persistor(LongestGapKey.class)
  Optional<String> longestGap = Optional.empty();

  @Widget(title = "Steps", description = "Each works on the result of the one above it.")
  @Layout(StepSection.class)
  @ArrayWidget(elementTitle = "Step", addButtonText = "Add step", showSortButtons = true)
  StepFields[] steps = {};

  TransformCurvesParameters() {}

  TransformCurvesParameters(NodeParametersInput input) {
    curves = new CurveColumnChoice.First(input);
  }

  @Override
  public void check() {
    settings(List.of());
  }

  TransformCurves.Settings settings(DataTableSpec table) {
    return settings(curves.names(table));
  }

  private TransformCurves.Settings settings(List<String> curveColumns) {
    List<Transformation> list = new ArrayList<>();
    for (StepFields step : steps) {
      try {
        list.add(step.transformation());
      } catch (InvalidInputException refusal) {
        throw new InvalidInputException(
            "Step " + (list.size() + 1) + ": " + refusal.getMessage(), refusal);
      }
    }
    var gaps =
        new GapRules(
            Numbers.optionalDecimal(longestGap, LONGEST),
            Numbers.optionalDecimal(padding, PADDING).orElse(GapRules.NONE.padding()));
    return new TransformCurves.Settings(curveColumns, gaps, list);
  }
}
