package org.fdaconf.knime.node.measureagreement;

import java.util.List;
import java.util.Optional;
import org.fdaconf.analysis.agreement.MeasureAgreement;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.core.Draws;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.CurveColumnChoice;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.dialog.ReportParameters;
import org.fdaconf.knime.view.PictureParameters;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

@LoadDefaultsForAbsentFields
final class MeasureAgreementParameters extends ReportParameters {
  @Section(title = "Design")
  @Before(ReportSection.class)
  interface DesignSection {}

  @Section(title = "Curves and draws")
  @After(ReportSection.class)
  @Advanced
  interface DetailsSection {}

  @Section(title = "Figure")
  @After(DetailsSection.class)
  @Advanced
  interface FigureSection {}

  static final class LevelKey extends NumberKey.Proportion {}

  static final class DrawsKey extends NumberKey.Whole {}

  static final class SeedKey extends NumberKey.Seed {}

  @Widget(
      title = "Subject",
      description =
          "Says who or what was measured. A subject that lacks a device, rater or day is left out, and named.")
  @Layout(DesignSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  String subjectColumn = "";

  @Widget(
      title = "Device, rater or day",
      description = "The column whose values are to agree. Each pair of them gets its own limits.")
  @Layout(DesignSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  String acrossColumn = "";

  @Widget(
      title = "Match single trials by",
      description =
          """
          Where the devices recorded the same trials, the column that numbers them, such as the stride. \
          The limits are then for one trial. Otherwise a subject's trials are averaged.""")
  @Layout(DesignSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  String pairColumn = "";

  @Widget(
      title = "Largest acceptable difference",
      description =
          """
          A margin in the curves' unit, such as 5 for ± 5°. The node then says whether and where the \
          limits lie within it. Leave it empty for no verdict.""")
  @Layout(DesignSection.class)
  String margin = "";

  @Widget(
      title = "Analyse separately by",
      description = "One analysis for each value of this column, such as each joint.")
  @Layout(DesignSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  String byColumn = "";

  @Layout(DetailsSection.class)
  CurveColumnChoice.First curves = new CurveColumnChoice.First();

  @Widget(
      title = "Level",
      description =
          "The share of new difference curves that the limits hold, and the level of the bands.")
  @Layout(DetailsSection.class)
  @Persistor(LevelKey.class)
  String level = Numbers.text(RegionOptions.DEFAULT_LEVEL);

  @Widget(title = "Random draws", description = "How often the subjects are resampled.")
  @Layout(DetailsSection.class)
  @Persistor(DrawsKey.class)
  String draws = Numbers.text(Draws.DEFAULT_COUNT);

  @Widget(title = "Random seed", description = "The same seed gives the same results.")
  @Layout(DetailsSection.class)
  @Persistor(SeedKey.class)
  String seed = Numbers.text(Draws.DEFAULT_SEED);

  @Layout(FigureSection.class)
  PictureParameters picture = new PictureParameters();

  MeasureAgreementParameters() {}

  MeasureAgreementParameters(NodeParametersInput input) {
    curves = new CurveColumnChoice.First(input);
  }

  @Override
  public void check() {
    settings(List.of());
    picture.appearance();
  }

  MeasureAgreement.Settings settings(List<String> curveColumns) {
    return new MeasureAgreement.Settings(
        curveColumns,
        Entries.text(subjectColumn),
        Entries.text(acrossColumn),
        Entries.text(pairColumn),
        Entries.text(byColumn),
        MissingValues.DROP,
        Numbers.optionalDecimal(
            Optional.of(Entries.text(margin)).filter(text -> !text.isBlank()),
            "Largest acceptable difference"),
        Numbers.proportion(level, "Level"),
        Draws.defaults()
            .withCount(Numbers.whole(draws, "Random draws"))
            .withSeed(Numbers.seed(seed, "Random seed")));
  }
}
