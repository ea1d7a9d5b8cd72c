package org.fdaconf.knime.bridge;

import org.fdaconf.core.InvalidInputException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;

/**
 * A dialog's fields, and what its node does with them. A field's name is its setting key, and an
 * enum constant's name is its stored value; neither may ever change.
 */
public interface StepParameters extends NodeParameters {
  /**
   * Throws {@link InvalidInputException} if no input, and no other computer, could make these
   * settings right.
   */
  void check();

  /** A widget's limits do not hold for a flow variable, but this does. */
  @Override
  default void validate() throws InvalidSettingsException {
    try {
      check();
    } catch (InvalidInputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }
}
