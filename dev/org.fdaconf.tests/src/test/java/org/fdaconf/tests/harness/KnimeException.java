package org.fdaconf.tests.harness;

/** Something was thrown inside KNIME; the message is its stack trace. */
public final class KnimeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  KnimeException(String trace) {
    super(trace);
  }
}
