package org.fdaconf.knime.node.curvescorer;

import java.util.List;
import org.fdaconf.analysis.reference.CurveScorer;
import org.fdaconf.analysis.reference.ShownCurves;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.CurveColumnChoice;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.report.plot.Appearance;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

@LoadDefaultsForAbsentFields
final class CurveScorerParameters implements StepParameters {
  static final class MaxCurvesKey extends NumberKey.Whole {}

  enum UnknownGroups {
    @Label(value = "Fail", description = "The node stops, and names the curve and its group.")
    FAIL,
    @Label(value = "Mark as not scored", description = "The row stays, and its note says why.")
    MARK
  }

  @Section(title = "Curves")
  interface CurvesSection {}

  @Section(title = "View")
  @After(CurvesSection.class)
  interface ViewSection {}

  @Layout(CurvesSection.class)
  CurveColumnChoice.Second curves = new CurveColumnChoice.Second();

  @Widget(
      title = "Name column",
      description =
          """
          Names a curve in the view and in the table of intervals. Without one, a column such as \
          <i>id</i> or <i>patient</i> is taken, or else the RowID.""")
  @Layout(CurvesSection.class)
  @ChoicesProvider(Columns.SecondScalarOrAutomatic.class)
  String nameColumn = "";

  @Widget(
      title = "If a curve's group has no band",
      description = "Matters only for a reference with one band for each group.")
  @Layout(CurvesSection.class)
  @ValueSwitchWidget
  UnknownGroups unknownGroups = UnknownGroups.FAIL;

  @Widget(
      title = "Draw only these curves",
      description = "Names or RowIDs, with commas between them. Leave it empty to choose from all.")
  @Layout(ViewSection.class)
  String drawnCurves = "";

  @Widget(
      title = "Most curves drawn",
      description =
          "The most unusual are drawn, at most 1000. Up to six have a colour and a name each.")
  @Layout(ViewSection.class)
  @Persistor(MaxCurvesKey.class)
  String maxCurves = Numbers.text(ShownCurves.Choice.DEFAULTS.count());

  @Widget(title = "Title", description = "Stands above the view; may be empty.")
  @Layout(ViewSection.class)
  String title = "";

  @Widget(title = "Horizontal axis label", description = "Empty for the reference's own.")
  @Layout(ViewSection.class)
  String horizontalLabel = "";

  @Widget(title = "Vertical axis label", description = "What the curves measure.")
  @Layout(ViewSection.class)
  String verticalLabel = "";

  CurveScorerParameters() {}

  CurveScorerParameters(NodeParametersInput input) {
    curves = new CurveColumnChoice.Second(input);
  }

  @Override
  public void check() {
    shown();
  }

  CurveScorer.Settings settings(DataTableSpec table) {
    return new CurveScorer.Settings(
        curves.names(table),
        Entries.text(nameColumn),
        Entries.same(unknownGroups, CurveScorer.UnknownGroups.class),
        shown());
  }

  Appearance appearance() {
    Appearance size = Appearance.DEFAULTS;
    return new Appearance(
        Entries.text(title),
        Entries.text(horizontalLabel),
        Entries.text(verticalLabel),
        size.width(),
        size.height(),
        size.resolution());
  }

  private ShownCurves.Choice shown() {
    return new ShownCurves.Choice(
        List.of(Entries.text(drawnCurves).split(",", -1)),
        Numbers.whole(maxCurves, "Most curves drawn"));
  }
}
