package org.fdaconf.core.support;

import java.util.OptionalDouble;
import org.fdaconf.core.InvalidInputException;

/** The check of a numeric setting. */
public final class Ranges {
  private Ranges() {}

  public static void requireDegreesOfFreedom(OptionalDouble df) {
    if (df.isPresent() && !(df.getAsDouble() >= 1 && Double.isFinite(df.getAsDouble()))) {
      throw new InvalidInputException(
          "The degrees of freedom are %s. Give 1 or more, or none for a known covariance."
              .formatted(Text.number(df.getAsDouble())));
    }
  }

  public static void require(String setting, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InvalidInputException(
          "%s is %s. Give a number from %s to %s."
              .formatted(setting, Text.number(value), Text.number(least), Text.number(most)));
    }
  }
}
