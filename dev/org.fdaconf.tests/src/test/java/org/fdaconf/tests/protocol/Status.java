package org.fdaconf.tests.protocol;

import java.io.Serializable;

/**
 * What KNIME shows on a node.
 *
 * @param label the text under the node
 * @param state IDLE, CONFIGURED, EXECUTING, EXECUTED or another of KNIME's states
 * @param severity RESET (no message), WARNING or ERROR
 * @param message the warning or error with its details, or empty
 * @param progress from 0 to 1, or NaN while the node reports none
 */
public record Status(
    String name, String label, String state, String severity, String message, double progress)
    implements Serializable {
  public boolean executed() {
    return state.equals("EXECUTED");
  }
}
