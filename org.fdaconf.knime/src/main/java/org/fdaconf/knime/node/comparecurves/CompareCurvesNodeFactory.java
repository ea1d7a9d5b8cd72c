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

  public CompareCurvesNodeFactory() {
    super(
        new StepNode<>(
                CompareCurvesParameters.class,
                CompareCurvesNodeFactory::configure,
                CompareCurvesNodeFactory::execute)
            .named("Compare Curves", NodeType.Learner)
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
            .inputTable("Curves")
            .outputTable("Effects")
            .outputTable("Intervals")
            .outputTable("Statistic curves")
            .outputTable("Bands")
            .output("Estimate", EstimatePortObject.TYPE)
            .output("Figure", ImagePortObject.TYPE)
            .view(new StepNode.View(page -> page)));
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
