package org.knime.core.webui.node.dialog.defaultdialog.internal.file;

import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.NodeParameters;

/** Also a spare in the plugin (see its pom), so it holds its setting. */
public final class FileSelection implements NodeParameters {
  FSLocation path = new FSLocation("LOCAL", "");

  public FSLocation getFSLocation() {
    return path;
  }
}
