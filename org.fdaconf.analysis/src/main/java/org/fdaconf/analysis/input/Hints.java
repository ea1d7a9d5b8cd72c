package org.fdaconf.analysis.input;

import java.util.regex.Pattern;

/** Messages name a remedy in words, and add its command-line option in brackets: (--skip). */
public final class Hints {
  private static final Pattern OPTION = Pattern.compile(" \\(--[a-z][^()]*+\\)");

  private Hints() {}

  /** The message as a node shows it. */
  public static String withoutOptions(String message) {
    return OPTION.matcher(message).replaceAll("");
  }
}
