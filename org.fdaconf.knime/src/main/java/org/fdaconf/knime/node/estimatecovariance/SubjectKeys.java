package org.fdaconf.knime.node.estimatecovariance;

import org.fdaconf.knime.dialog.Entries;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** Stores the subject column in the two keys of release 1.0.0, where it had a tick box. */
final class SubjectKeys implements NodeParametersPersistor<String> {
  private static final String NAME = "subjectColumn";
  private static final String TICK = NAME + "_is_present";

  @Override
  public String load(NodeSettingsRO settings) throws InvalidSettingsException {
    return settings.getBoolean(TICK) ? Entries.text(settings.getString(NAME)) : "";
  }

  @Override
  public void save(@Nullable String column, NodeSettingsWO settings) {
    settings.addString(NAME, Entries.text(column).isEmpty() ? null : column);
    // Always ticked, or a flow variable that names the column would be ignored.
    settings.addBoolean(TICK, true);
  }

  @Override
  public String[][] getConfigPaths() {
    return new String[][] {{NAME}, {TICK}};
  }
}
