package org.fdaconf.knime.node.comparecurves;

import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.compare.ComparisonTables;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.core.Progress;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.FlowVariables;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.port.EstimatePortObject;
import org.fdaconf.knime.port.EstimateSpec;
import org.fdaconf.report.compare.ComparisonPlot;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.view.ComparisonReport;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;

/** The Compare Curves node. */
public final class CompareCurvesNodeFactory extends StepNodeFactory {
  private static final int ESTIMATE = 4;
  private static final int FIGURE = 5;

  private static final String DESCRIPTION =
      """
      <p>From a study's table to a finished report. Choose the columns that describe the curves, \
      and the node tests every factor and interaction: <b>whether</b> the curves differ, \
      <b>where</b>, <b>between which levels</b> and <b>how much</b>. Open its view for the report, \
      with figures and paragraphs for a paper.</p>
      <p>The table has <b>one curve a row</b>; any other layout goes through Prepare Curves first. \
      If a subject has several curves, choose the subject column. A factor that varies within \
      subjects is then a repeated one, and trials are averaged. The dialog shows the design as it \
      will be understood.</p>
      <p>The tests resample whole subjects. They need no normal distribution and no equal \
      variances, but assume that curves scatter about symmetrically; the report checks that. At the \
      95% level they need at least six subjects.</p>
      <p>The flow variables <i>fdaconf.p.shoe</i> and <i>fdaconf.significant.shoe</i> hold the \
      result for the effect <i>shoe</i>, and so on. <i>fdaconf.p</i>, <i>fdaconf.significant</i> \
      and <i>fdaconf.verdict</i> say whether there is any effect at all.</p>""";

  public CompareCurvesNodeFactory() {
    super(
        new StepNode<>(
                CompareCurvesParameters.class,
                CompareCurvesNodeFactory::configure,
                CompareCurvesNodeFactory::execute)
            .named("Compare Curves", NodeType.Learner)
            .described(
                "Tests whether and where curves differ between groups or conditions, and writes a report.",
                DESCRIPTION)
            .keywords(
                "functional data",
                "ANOVA",
                "repeated measures",
                "mixed design",
                "ANCOVA",
                "MANOVA",
                "post hoc",
                "t-test",
                "Hotelling",
                "waveform",
                "SPM")
            .inputTable("Curves", "One curve a row, with columns for factors and subject.")
            .outputTable("Effects", "Whether: a p-value and a sentence for each effect.")
            .outputTable("Intervals", "Where: the stretches on which an effect is significant.")
            .outputTable(
                "Statistic curves",
                "At each position: an effect's statistic, adjusted p-value and effect size.")
            .outputTable(
                "Bands", "Between which levels: each contrast with its band, for Band Plot.")
            .output(
                "Estimate",
                "One contrast, by default the first, for Build Region.",
                EstimatePortObject.TYPE)
            .output(
                "Figure",
                "The means, the statistics and the contrasts, as PNG or SVG.",
                ImagePortObject.TYPE)
            .view(
                new StepNode.View(
                    "The report: the design, the effects, figures, a check of the residuals, and paragraphs for a paper.",
                    page -> page)));
  }

  private static void configure(CompareCurvesParameters parameters, Configuration node) {
    parameters.checkReportFile();
    CompareCurves.Settings settings = parameters.settings(node.tableSpec(0));
    CurveColumns curves = CompareCurves.columns(node.columns(0), settings);
    for (ComparisonTables table : ComparisonTables.values()) {
      node.output(port(table), table.columns(settings.study()));
    }
    node.output(ESTIMATE, new EstimateSpec(curves.grid()));
    parameters.picture.configure(node, FIGURE);
    settings.effectNames().forEach(name -> put(node.variables(), name, Double.NaN, false));
    node.variables().putTest(Double.NaN, false);
    node.note(curves.notes());
  }

  private static void execute(CompareCurvesParameters parameters, Execution node) {
    Consumer<String> saver = parameters.reportSaver(node);
    Progress progress = node.progress();
    StudyResult result =
        CompareCurves.run(
            node.table(0), parameters.settings(node.tableSpec(0)), progress.part(0, 0.7));
    node.output(
        ESTIMATE,
        new EstimatePortObject(
            result.estimate(
                Entries.text(parameters.estimatePart),
                Entries.text(parameters.estimateContrast),
                progress.part(0.7, 0.75))));
    for (ComparisonTables table : ComparisonTables.values()) {
      boolean more = table == ComparisonTables.BANDS && parameters.interactionBands;
      node.output(
          port(table),
          more ? ComparisonTables.bands(result, Finding::allContrasts) : table.of(result),
          progress.part(0.75, 0.75));
    }

    Appearance appearance = parameters.picture.appearance();
    parameters.picture.output(
        ComparisonPlot.of(result.parts(), appearance), node, FIGURE, progress.part(0.75, 0.85));

    String report = ComparisonReport.html(result, appearance, List.of(), progress.part(0.85, 1));
    node.keepForView(report);
    saver.accept(report);

    for (Finding finding : result.strongest()) {
      put(
          node.variables(),
          finding.effect().name(),
          finding.adjusted().holm(),
          finding.isSignificant());
    }
    node.variables().putTest(result.overallP(), result.hasAnyEffect());
    node.variables().put("fdaconf.verdict", result.conclusion());
    node.note(result.notes());
  }

  private static int port(ComparisonTables table) {
    return List.of(ComparisonTables.values()).indexOf(table);
  }

  private static void put(FlowVariables variables, String effect, double p, boolean significant) {
    variables.put("fdaconf.p." + effect, p);
    variables.put("fdaconf.significant." + effect, significant);
  }
}
