package org.fdaconf.core.support;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fdaconf.core.InvalidInputException;

/** Looks a method up by the name that users type. */
public final class Symbols {
  private Symbols() {}

  public static <T> T find(T[] choices, Function<T, String> symbol, String typed, String kind) {
    for (T choice : choices) {
      if (symbol.apply(choice).equalsIgnoreCase(typed.strip())) {
        return choice;
      }
    }
    throw new InvalidInputException(
        "There is no %s named %s. Choose from %s."
            .formatted(
                kind,
                Text.quote(typed),
                Arrays.stream(choices).map(symbol).collect(Collectors.joining(", "))));
  }
}
