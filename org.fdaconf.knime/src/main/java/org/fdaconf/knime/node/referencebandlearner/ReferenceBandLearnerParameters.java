package org.fdaconf.knime.node.referencebandlearner;

import java.util.List;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.reference.LearnReference;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.CurveColumnChoice;
import org.fdaconf.knime.dialog.Entries;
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
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

@LoadDefaultsForAbsentFields
final class ReferenceBandLearnerParameters implements StepParameters {
  /** A reference band cannot keep gaps. */
  enum Incomplete {
    @Label(value = "Drop the curve", description = "The curve is left out, and a warning names it.")
    DROP,
    @Label(
        value = "Fill gaps",
        description = "By straight lines. A curve with a gap at either end is left out.")
    INTERPOLATE,
    @Label(value = "Fail", description = "The node stops, and says where the value is missing.")
    FAIL
  }

  static final class LevelKey extends NumberKey.Proportion {}

  enum FarOut {
    @Label(value = "Keep", description = "They stay in the reference, and may widen the band.")
    KEEP,
    @Label(
        value = "Leave out",
        description =
            """
            The band is learnt without them. If they were normal after all, it holds fewer new \
            curves than its level says.""")
    DROP
  }

  @Section(title = "Band")
  interface BandSection {}

  @Section(title = "Curves")
  @After(BandSection.class)
  interface CurvesSection {}

  @Widget(
      title = "Level",
      description = "The share of new normal curves that stay within the band, such as 0.95.")
  @Layout(BandSection.class)
  @Persistor(LevelKey.class)
  String level = Numbers.text(LearnReference.Settings.DEFAULTS.level());

  @Widget(
      title = "One band for each",
      description =
          """
          Each value of this column, such as a joint or a product, gets a band of its own. The \
          curves to be scored need a column of the same name.""")
  @Layout(BandSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  String groupColumn = "";

  @Widget(
      title = "Subject column (for repeated trials)",
      description =
          """
          Says whose curve each row is. Each subject then counts once, and the band is for \
          <b>one trial</b> of a new subject. For a band on the mean of several trials, average \
          them first, here and before Curve Scorer.""")
  @Layout(BandSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  String subjectColumn = "";

  @Layout(CurvesSection.class)
  CurveColumnChoice.First curves = new CurveColumnChoice.First();

  @Widget(
      title = "If a value is missing",
      description = "What happens to an incomplete reference curve.")
  @Layout(CurvesSection.class)
  @ValueSwitchWidget
  Incomplete missingValues = Incomplete.DROP;

  @Widget(
      title = "Curves far from the rest",
      description =
          "Such curves may be faulty. Either way, a warning and the port's view name them.")
  @Layout(CurvesSection.class)
  @ValueSwitchWidget
  FarOut farOut = FarOut.KEEP;

  ReferenceBandLearnerParameters() {}

  ReferenceBandLearnerParameters(NodeParametersInput input) {
    curves = new CurveColumnChoice.First(input);
  }

  @Override
  public void check() {
    settings(List.of());
  }

  LearnReference.Settings settings(DataTableSpec table) {
    return settings(curves.names(table));
  }

  private LearnReference.Settings settings(List<String> curveColumns) {
    return new LearnReference.Settings(
        curveColumns,
        Entries.text(groupColumn),
        Entries.text(subjectColumn),
        Numbers.proportion(level, "Level"),
        Entries.same(missingValues, MissingValues.class),
        Entries.same(farOut, LearnReference.FarOut.class));
  }
}
