package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

public enum SingleFileSelectionMode {
  FOLDER
}
