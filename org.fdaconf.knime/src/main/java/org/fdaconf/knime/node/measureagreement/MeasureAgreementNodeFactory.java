package org.fdaconf.knime.node.measureagreement;

import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.agreement.Agreement;
import org.fdaconf.analysis.agreement.AgreementTables;
import org.fdaconf.analysis.agreement.MeasureAgreement;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.report.agreement.AgreementPlot;
import org.fdaconf.report.agreement.AgreementReport;
import org.fdaconf.report.plot.Appearance;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;

/** The Measure Agreement node. */
public final class MeasureAgreementNodeFactory extends StepNodeFactory {
  private static final List<AgreementTables> TABLES = List.of(AgreementTables.values());

  public MeasureAgreementNodeFactory() {
    super(
        new StepNode<>(
                MeasureAgreementParameters.class,
                MeasureAgreementNodeFactory::configure,
                MeasureAgreementNodeFactory::execute)
            .named("Measure Agreement", NodeType.Learner)
            .keywords(
                "functional data",
                "reliability",
                "ICC",
                "intraclass correlation",
                "Bland-Altman",
                "limits of agreement",
                "test-retest",
                "minimal detectable change")
            .inputTable("Curves")
            .outputTable("Summary")
            .outputTable("Reliability")
            .outputTable("Bands")
            .output("Figure", ImagePortObject.TYPE)
            .view(new StepNode.View(page -> page)));
  }

  private static void configure(MeasureAgreementParameters parameters, Configuration node) {
    parameters.checkReportFile();
    var settings = parameters.settings(parameters.curves.names(node.tableSpec(0)));
    node.note(MeasureAgreement.columns(node.columns(0), settings).notes());
    TABLES.forEach(
        table -> node.output(TABLES.indexOf(table), table.columns(!settings.by().isEmpty())));
    parameters.picture.configure(node, TABLES.size());
  }

  private static void execute(MeasureAgreementParameters parameters, Execution node) {
    Consumer<String> saver = parameters.reportSaver(node);
    Progress progress = node.progress();
    var settings = parameters.settings(parameters.curves.names(node.tableSpec(0)));
    ByGroup<Agreement> parts = MeasureAgreement.run(node.table(0), settings, progress.part(0, 0.7));
    TABLES.forEach(
        table -> node.output(TABLES.indexOf(table), table.of(parts), progress.part(0.7, 0.7)));
    Appearance appearance = parameters.picture.appearance();
    parameters.picture.output(
        AgreementPlot.of(parts, appearance), node, TABLES.size(), progress.part(0.7, 0.85));
    List<Note> notes = parts.notes(Agreement::notes);
    String report = AgreementReport.html(parts, appearance, notes, progress.part(0.85, 1));
    node.keepForView(report);
    saver.accept(report);
    node.note(notes);
  }
}
