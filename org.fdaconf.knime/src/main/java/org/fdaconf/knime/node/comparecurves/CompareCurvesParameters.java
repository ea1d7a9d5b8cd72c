package org.fdaconf.knime.node.comparecurves;

import java.util.List;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Variances;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.CurveColumnChoice;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.LabelColumns;
import org.fdaconf.knime.dialog.MissingChoice;
import org.fdaconf.knime.dialog.ModelFields;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.dialog.OffInOlderNodes;
import org.fdaconf.knime.dialog.ReportParameters;
import org.fdaconf.knime.view.PictureParameters;
import org.fdaconf.report.compare.ComparisonPlot;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;

@LoadDefaultsForAbsentFields
final class CompareCurvesParameters extends ReportParameters {
  @Section(title = "Design")
  @Before(ReportSection.class)
  interface DesignSection {}

  @Section(title = "Model")
  @After(ReportSection.class)
  @Advanced
  interface ModelSection {}

  @Section(title = "Curves")
  @After(ModelSection.class)
  @Advanced
  interface CurvesSection {}

  @Section(title = "Tests")
  @After(CurvesSection.class)
  @Advanced
  interface TestsSection {}

  @Section(title = "Outputs")
  @After(TestsSection.class)
  @Advanced
  interface OutputsSection {}

  @Section(title = "Figure")
  @After(OutputsSection.class)
  @Advanced
  interface FigureSection {}

  enum Spread {
    @Label(value = "May differ", description = "Robust statistics, which are recommended.")
    UNEQUAL,
    @Label(value = "Is the same", description = "The classical F and T².")
    EQUAL
  }

  static final class LevelKey extends NumberKey.Proportion {}

  static final class DrawsKey extends NumberKey.Whole {}

  static final class SeedKey extends NumberKey.Seed {}

  @Widget(
      title = "Factors",
      description =
          """
          The columns that say which group or condition each curve belongs to, such as shoe and \
          speed. Each is tested, and so are their interactions. With none, the mean curve is \
          tested against zero.""")
  @Layout(DesignSection.class)
  @ChoicesProvider(LabelColumns.class)
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "Factors")
  @ValueReference(DesignMessage.FactorsField.class)
  String[] factorColumns = {};

  @Widget(
      title = "Subject",
      description =
          """
          Says whose curve each row is. Choose it whenever a subject has several curves: a factor \
          that varies within subjects is then repeated, and trials are averaged.""")
  @Layout(DesignSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  @ValueReference(DesignMessage.SubjectField.class)
  String subjectColumn = "";

  @Layout(DesignSection.class)
  @TextMessage(DesignMessage.class)
  @Nullable Void design;

  @Widget(
      title = "Channel (such as joint, muscle or axis)",
      description =
          """
          For several curves that are measured together and tested together, such as joint, \
          muscle or axis: the column that says which one a row holds.""")
  @Layout(DesignSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  @ValueReference(DesignMessage.ChannelField.class)
  String channelColumn = "";

  @Widget(
      title = "Covariates",
      description =
          """
          Columns whose influence is taken out, and tested, such as age. A column of texts is \
          taken as categories.""")
  @Layout(DesignSection.class)
  @ChoicesProvider(LabelColumns.class)
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "Covariates")
  @ValueReference(DesignMessage.CovariatesField.class)
  String[] covariateColumns = {};

  @Widget(
      title = "Analyse separately by",
      description =
          """
          One analysis for each value of this column, such as each muscle. The p-values are \
          adjusted across them.""")
  @Layout(DesignSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  @ValueReference(DesignMessage.ByField.class)
  String byColumn = "";

  @Layout(ModelSection.class)
  @Migration(ModelFields.Released.class)
  @ValueReference(DesignMessage.ModelField.class)
  ModelFields model = new ModelFields();

  @Layout(CurvesSection.class)
  CurveColumnChoice.First curves = new CurveColumnChoice.First();

  @Widget(title = "If a value is missing", description = "What happens to an incomplete curve.")
  @Layout(CurvesSection.class)
  @ValueSwitchWidget
  @ValueReference(DesignMessage.MissingField.class)
  MissingChoice missingValues = MissingChoice.KEEP;

  @Widget(
      title = "Variation in the groups",
      description = "Whether the curves of all groups are taken to vary alike.")
  @Layout(TestsSection.class)
  @ValueSwitchWidget
  Spread variances = Spread.UNEQUAL;

  @Widget(
      title = "Confidence level",
      description = "Of the intervals and the bands. At 0.95, a p-value up to 0.05 is significant.")
  @Layout(TestsSection.class)
  @Persistor(LevelKey.class)
  String level = Numbers.text(CompareCurves.Settings.DEFAULTS.level());

  @Widget(
      title = "Random draws",
      description = "How often the subjects are resampled. No p-value is below 1 / (draws + 1).")
  @Layout(TestsSection.class)
  @Persistor(DrawsKey.class)
  String draws = Numbers.text(Draws.defaults().count());

  @Widget(title = "Random seed", description = "The same seed gives the same results.")
  @Layout(TestsSection.class)
  @Persistor(SeedKey.class)
  String seed = Numbers.text(Draws.defaults().seed());

  @Widget(
      title = "Differences of differences in the band table",
      description = "An interaction's own contrasts, before the comparisons within each level.")
  @Layout(OutputsSection.class)
  @Migration(OffInOlderNodes.class)
  boolean interactionBands = true;

  @Widget(
      title = "Contrast on the estimate port",
      description =
          """
          Its name in the column <i>Comparison</i> of the band table, such as <i>new - old</i>. \
          Leave it empty for the first.""")
  @Layout(OutputsSection.class)
  String estimateContrast = "";

  @Widget(
      title = "Part on the estimate port",
      description =
          "With <i>Analyse separately by</i>: the value to take it from. Leave it empty for the first.")
  @Layout(OutputsSection.class)
  String estimatePart = "";

  @Layout(FigureSection.class)
  PictureParameters picture = PictureParameters.withHeight(ComparisonPlot.HEIGHT);

  CompareCurvesParameters() {}

  CompareCurvesParameters(NodeParametersInput input) {
    curves = new CurveColumnChoice.First(input);
  }

  @Override
  public void check() {
    settings(List.of());
    picture.appearance();
  }

  CompareCurves.Settings settings(DataTableSpec table) {
    return settings(curves.names(table));
  }

  private CompareCurves.Settings settings(List<String> curveColumns) {
    return new CompareCurves.Settings(
        curveColumns,
        new Roles(
            Entries.names(factorColumns),
            Entries.text(subjectColumn),
            Entries.names(covariateColumns),
            Entries.text(channelColumn),
            Entries.text(byColumn),
            model.cluster()),
        missingValues.value(),
        variances == Spread.EQUAL ? Variances.POOLED : Variances.WELCH,
        Numbers.proportion(level, "Confidence level"),
        Draws.defaults()
            .withCount(Numbers.whole(draws, "Random draws"))
            .withSeed(Numbers.seed(seed, "Random seed")),
        model.choices());
  }
}
