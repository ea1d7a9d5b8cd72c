package org.fdaconf.core;

/**
 * Input that cannot be analysed. The message names the place and the remedy, for the user.
 *
 * @since 1.0.0
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
