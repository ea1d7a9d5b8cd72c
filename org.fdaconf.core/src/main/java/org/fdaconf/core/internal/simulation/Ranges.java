package org.fdaconf.core.internal.simulation;

import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.internal.Text;

/** The check of a numeric setting. */
final class Ranges {
  private Ranges() {}

  static void require(String setting, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InvalidInputException(
          "%s is %s. Give a number from %s to %s."
              .formatted(setting, Text.number(value), Text.number(least), Text.number(most)));
    }
  }
}
