package org.fdaconf.knime.node.curvereader;

import org.fdaconf.core.InvalidInputException;
import org.fdaconf.files.read.FolderSettings;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.HasFirstInput;
import org.knime.core.data.DataTableSpec;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelectionWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FolderSelectionWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.SingleFileSelectionMode;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** Which files are read. KNIME's file chooser is not yet public API, and is used only here. */
@LoadDefaultsForAbsentFields
final class FileFields implements NodeParameters {
  @Widget(title = "Read", description = "One file, or several that lie in a folder.")
  @ValueSwitchWidget
  @ValueReference(Choices.ModeField.class)
  @Effect(predicate = HasFirstInput.class, type = EffectType.HIDE)
  Choices.Mode mode = Choices.Mode.FILE;

  @Widget(
      title = "File",
      description =
          """
          On this computer, in the current space, among the workflow's embedded data, or at a URL. \
          Embedded data travels with a shared workflow.""")
  @Effect(predicate = Choices.ReadsFile.class, type = EffectType.SHOW)
  FileSelection file = new FileSelection();

  @Widget(
      title = "Folder",
      description =
          """
          On this computer, in the current space, among the workflow's embedded data, or at a \
          knime:// URL. Embedded data travels with a shared workflow.""")
  @FolderSelectionWidget // KNIME 5.8
  @FileSelectionWidget(SingleFileSelectionMode.FOLDER) // from 5.9 on
  @Effect(predicate = Choices.ReadsFolder.class, type = EffectType.SHOW)
  FileSelection folder = new FileSelection();

  @Widget(
      title = "Path column",
      description =
          """
          The input's column that names a file or a folder in each row: of the type Path, or text \
          with a full path or a URL.""")
  @ChoicesProvider(PathColumn.Offered.class)
  @Effect(predicate = HasFirstInput.class, type = EffectType.SHOW)
  String pathColumn = "";

  @Widget(
      title = "File names (empty: all)",
      description =
          """
          Which files of a folder are read, as in <i>*.txt</i> or <i>dry_*, wet_*</i>. Hidden files \
          never are.""")
  @Effect(predicate = Choices.ReadsFile.class, type = EffectType.HIDE)
  String pattern = "";

  @Widget(
      title = "Include subfolders",
      description = "The column <i>Folder</i> then says where each file lies.")
  @Effect(predicate = Choices.ReadsFile.class, type = EffectType.HIDE)
  boolean subfolders;

  FolderSettings folderSettings() {
    return new FolderSettings(Entries.text(pattern), subfolders);
  }

  PathColumn pathColumn(DataTableSpec table) {
    return PathColumn.of(table, Entries.text(pathColumn));
  }

  boolean isChosen() {
    return !Entries.text(chosen().getPath()).isBlank();
  }

  FSLocation location() {
    if (!isChosen()) {
      throw new InvalidInputException(
          "Choose a %s in the dialog, or connect a table of paths."
              .formatted(mode == Choices.Mode.FILE ? "file" : "folder"));
    }
    return chosen();
  }

  private FSLocation chosen() {
    return (mode == Choices.Mode.FILE ? file : folder).getFSLocation();
  }
}
