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
  private static final String DESCRIPTION =
      """
      <p>Reads files as instruments write them, and gives a <b>curve table</b>: one curve a row, \
      and one column for each position. Choose one file, or a folder, such as one with a spectrum \
      in each file. It reads delimited text and .xlsx workbooks.</p>
      <p>The node finds the delimiter, the decimal mark, the table between an instrument's \
      settings, and whether curves lie in rows or in columns. The dialog shows what it found in \
      the first file, and each guess can be overridden there. A guess that changes what is \
      analysed is also named in the node's warning.</p>
      <p>File names, subfolders, header rows and the stems of names (<i>dry</i> for <i>dry_3</i>) \
      become columns, by which Compare Curves can group the curves. To give the files labels of \
      your own, connect a table with a path and those labels in each row.</p>
      <p>To share the workflow with its files, put them into the folder <i>data</i> inside the \
      workflow's folder, and choose them as <i>Embedded Data</i>.</p>""";

  public CurveReaderNodeFactory() {
    super(
        new StepNode<>(
                CurveReaderParameters.class,
                CurveReaderNodeFactory::configure,
                CurveReaderNodeFactory::execute)
            .named("Curve Reader", NodeType.Source)
            .described(
                "Reads curves from a file or a folder, as instruments write them.", DESCRIPTION)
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
            .input(
                "Files",
                "Optional: a path in each row, in place of the dialog's. Its other columns label the curves.",
                BufferedDataTable.TYPE_OPTIONAL)
            .outputTable("Curves", "One curve a row: its labels, then a column for each position.")
            .outputTable("Changes", "Each curve that was dropped or changed, and why."));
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
      node.warn(FieldNames.in(result.warnings()));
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
