package org.fdaconf.knime.dialog;

import org.knime.node.parameters.migration.DefaultProvider;

/**
 * The migration of a tick box that a new node starts with, and that a node saved without it lacks.
 */
public final class OffInOlderNodes implements DefaultProvider<Boolean> {
  @Override
  public Boolean getDefault() {
    return false;
  }
}
