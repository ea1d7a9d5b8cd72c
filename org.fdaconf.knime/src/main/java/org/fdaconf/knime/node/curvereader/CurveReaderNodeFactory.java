package org.fdaconf.knime.node.curvereader;

import java.nio.file.Path;
import java.util.List;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.core.Progress;
import org.fdaconf.files.read.ListedFiles;
import org.fdaconf.files.read.ReadCurves;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.KnimePaths;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;

/** The Curve Reader node. */
public final class CurveReaderNodeFactory extends StepNodeFactory {
  public CurveReaderNodeFactory() {
    super(
        new StepNode<>(
                CurveReaderParameters.class,
                CurveReaderNodeFactory::configure,
                CurveReaderNodeFactory::execute)
            .named("Curve Reader", NodeType.Source)
            .keywords(
                "functional data",
                "import",
                "CSV",
                "Excel",
                "xlsx",
                "folder",
                "spectra",
                "plate reader",
                "motion capture")
            .input("Files", BufferedDataTable.TYPE_OPTIONAL)
            .outputTable("Curves")
            .outputTable("Changes"));
  }

  /** The files are not touched, so their columns are known only once the node has run. */
  private static void configure(CurveReaderParameters parameters, Configuration node) {
    if (node.isConnected(0)) {
      parameters.files.pathColumn(node.tableSpec(0));
    } else {
      parameters.files.location();
    }
    node.output(1, PrepareCurves.changeColumns());
  }

  private static void execute(CurveReaderParameters parameters, Execution node) {
    try (KnimePaths paths = new KnimePaths()) {
      PrepareCurves.Result result = FieldNames.inRefusalOf(() -> read(parameters, paths, node));
      Progress writing = node.progress().part(0.8, 1);
      if (node.isConnected(0)) {
        node.outputCarrying(0, result.curves(), writing);
      } else {
        node.output(0, result.curves(), writing);
      }
      node.output(1, result.changes());
      node.note(result.notes().stream().map(FieldNames::in).toList());
    }
  }

  private static PrepareCurves.Result read(
      CurveReaderParameters parameters, KnimePaths paths, Execution node) {
    Progress progress = node.progress().part(0, 0.8);
    if (!node.isConnected(0)) {
      Path path = paths.resolve(parameters.files.location());
      return ReadCurves.run(List.of(path), parameters.settings(), progress);
    }
    PathColumn column = parameters.files.pathColumn(node.tableSpec(0));
    List<Path> listed =
        column
            .locations(node.object(0, BufferedDataTable.class), ListedFiles.MOST_ROWS + 1L)
            .stream()
            .map(paths::resolve)
            .toList();
    return new ListedFiles(node.table(0), column.name(), listed)
        .read(parameters.settings(), progress);
  }
}
