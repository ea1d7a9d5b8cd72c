package org.fdaconf.knime.dialog;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.write.ReportFile;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.KnimePaths;
import org.fdaconf.knime.bridge.StepParameters;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.LocalFileWriterWidget;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/**
 * The base of the parameters of a node that can save its report. The node orders its own sections
 * before and after {@link ReportSection}.
 */
public abstract class ReportParameters implements StepParameters {
  private static final String OWN_FILES = "In a loop, save a file for each group";
  private static final NoteKind REPLACED_IN_LOOP =
      NoteKind.warning("report-replaced", "Each round of the loop replaces the report %s.")
          .remedy("To keep them all, tick \"" + OWN_FILES + "\".");

  /** Where the fields stand. */
  @Section(title = "Report file")
  public interface ReportSection {}

  enum IfExists {
    @Label(value = "Fail", description = "The node stops, and the file stays as it is.")
    FAIL,
    @Label(value = "Overwrite", description = "An earlier report is replaced, but no other file.")
    OVERWRITE
  }

  static final class OverwriteInOlderNodes implements DefaultProvider<IfExists> {
    @Override
    public IfExists getDefault() {
      return IfExists.OVERWRITE;
    }
  }

  @Widget(
      title = "Save the report as",
      description =
          """
          An HTML file, which any browser opens and prints: a full path, or a URL such as \
          <i>knime://knime.workflow/../report.html</i>. Leave it empty to see the report in the view only.""")
  @Layout(ReportSection.class)
  @LocalFileWriterWidget(fileExtension = "html") // Later KNIMEs than 5.8 ignore it.
  String reportFile = "";

  @Widget(
      title = "If it exists",
      description = "What happens if there is a file of that name.",
      advanced = true)
  @Layout(ReportSection.class)
  @ValueSwitchWidget
  @Migration(OverwriteInOlderNodes.class)
  IfExists ifReportExists = IfExists.FAIL;

  @Widget(
      title = OWN_FILES,
      description =
          """
          In a Group Loop, <i>report.html</i> becomes <i>report_knee.html</i> and so on. Other loops \
          add the round's number.""",
      advanced = true)
  @Layout(ReportSection.class)
  @Migration(OffInOlderNodes.class)
  boolean reportForEachGroup = true;

  /** For configuring, and not for {@link #check}: a path suits one computer and not another. */
  public final void checkReportFile() {
    String name = Entries.text(reportFile).strip();
    if (!name.isEmpty() && !(name.matches("(?is).*\\.html?") && KnimePaths.isWritable(name))) {
      throw new InvalidInputException(
          "The report cannot be saved as %s. Give the full path of a file on this computer, or a knime:// URL, ending in .html."
              .formatted(Text.quote(name)));
    }
  }

  /** Refuses a file before the work is done, and gives what saves the report after it. */
  public final Consumer<String> reportSaver(Execution node) {
    checkReportFile();
    String typed = Entries.text(reportFile).strip();
    if (typed.isEmpty()) {
      return report -> {};
    }
    String name = reportForEachGroup ? node.loop().ownName(typed) : typed;
    boolean overwrite = ifReportExists == IfExists.OVERWRITE;
    withPath(name, path -> ReportFile.requireWritable(path, overwrite));
    if (node.loop().writesAgain(name)) {
      node.note(List.of(REPLACED_IN_LOOP.with(Text.quote(name))));
    }
    return report -> withPath(name, path -> ReportFile.write(report, path, overwrite));
  }

  private static void withPath(String name, Consumer<Path> action) {
    try (KnimePaths paths = new KnimePaths()) {
      action.accept(paths.resolve(KnimePaths.locationOf(name)));
    }
  }
}
