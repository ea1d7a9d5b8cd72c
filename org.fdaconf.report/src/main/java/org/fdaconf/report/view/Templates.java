package org.fdaconf.report.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes one page of this package's resource files. */
final class Templates {
  private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w./-]+)}}");

  private Templates() {}

  /**
   * Replaces each {{name}} by its value, or else by the resource of that name. What is put in is
   * not searched again.
   */
  static String fill(String template, Map<String, String> values) {
    return SLOT.matcher(resource(template))
        .replaceAll(
            slot -> {
              String value = values.get(slot.group(1));
              return Matcher.quoteReplacement(value == null ? resource(slot.group(1)) : value);
            });
  }

  private static String resource(String name) {
    try (InputStream in = Templates.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The build lacks the resource " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
