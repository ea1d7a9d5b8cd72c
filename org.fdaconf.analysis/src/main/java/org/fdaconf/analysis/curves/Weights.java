package org.fdaconf.analysis.curves;

import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Reads the weights of a contrast, such as "site=A: 1; site=B: -1/2; site=C: -1/2". */
public final class Weights {
  private static final Pattern WEIGHT =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)(?:/(\\d+))?");

  private Weights() {}

  /** One weight for each of {@code count} terms, which {@code indexOf} finds by name. */
  public static double[] parse(String text, int count, ToIntFunction<String> indexOf) {
    double[] weights = new double[count];
    for (String part : text.split(";", -1)) {
      if (part.isBlank()) {
        continue;
      }
      int colon = part.lastIndexOf(':');
      double weight = number(part.substring(colon + 1));
      if (colon < 0 || Double.isNaN(weight)) {
        throw new InvalidInputException(
            "The contrast's part %s is not of the form \"term: weight\". Write it like \"site=A: 1; site=B: -1/2; site=C: -1/2\"."
                .formatted(Text.quote(part.strip())));
      }
      weights[indexOf.applyAsInt(part.substring(0, colon).strip())] += weight;
    }
    return weights;
  }

  /** A decimal or a fraction; NaN for anything else. */
  public static double number(String text) {
    Matcher weight = WEIGHT.matcher(text.strip().replace('−', '-'));
    if (!weight.matches()) {
      return Double.NaN;
    }
    String below = Objects.requireNonNullElse(weight.group(2), "1");
    return Double.parseDouble(weight.group(1)) / Double.parseDouble(below);
  }
}
