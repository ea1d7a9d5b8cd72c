package org.fdaconf.analysis.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdaconf.core.support.Text;

/**
 * Merges the messages of several parts. Those that differ only in names and numbers become one: the
 * first in full, and of the others what differs.
 */
public final class LikeMessages {
  /** A list of quoted names, or a number with its noun. */
  private static final Pattern DETAIL =
      Pattern.compile(
          "\"[^\"]*+\"(?:, \"[^\"]*+\"){0,99}+(?: and \\d++ more)?"
              + "|(?:\\b\\w++ = )?\\b\\d++(?:[.,]\\d++){0,9}+(?:e-?\\d++)?%?(?: (?<noun>[a-z]+?)s?\\b)?");

  private final String column;

  /** For each wording, its messages, each with the parts that gave it. */
  private final Map<String, Map<String, Set<String>>> kinds = new LinkedHashMap<>();

  public LikeMessages(String column) {
    this.column = column;
  }

  public void add(String part, String message) {
    kinds
        .computeIfAbsent(DETAIL.matcher(message).replaceAll("…${noun}"), k -> new LinkedHashMap<>())
        .computeIfAbsent(message, text -> new LinkedHashSet<>())
        .add(part);
  }

  /** A message that all of {@code partCount} parts gave needs no names. Long lists are cut. */
  public List<String> merged(int partCount) {
    return merge("For", partCount, Text.LISTED_NAMES);
  }

  /** However many parts there are, each is named. */
  List<String> namingAll(String opening) {
    return merge(opening, -1, Integer.MAX_VALUE);
  }

  private List<String> merge(String opening, int partCount, int limit) {
    List<String> merged = new ArrayList<>();
    for (Map<String, Set<String>> kind : kinds.values()) {
      Map.Entry<String, Set<String>> first = kind.entrySet().iterator().next();
      List<String> others = new ArrayList<>();
      kind.forEach(
          (message, parts) -> {
            if (!message.equals(first.getKey())) {
              String where = parts.size() == partCount ? "all" : names(parts, limit);
              others.add(
                  (parts.equals(first.getValue()) ? "" : "for " + where + " ")
                      + "with "
                      + differences(first.getKey(), message));
            }
          });
      merged.add(
          (first.getValue().size() == partCount
                  ? ""
                  : opening + " " + column + " " + names(first.getValue(), limit) + ": ")
              + first.getKey()
              + (others.isEmpty() ? "" : " Likewise " + join(others, "; ", limit) + "."));
    }
    return merged;
  }

  private static String differences(String first, String other) {
    List<String> said = DETAIL.matcher(first).results().map(MatchResult::group).toList();
    List<String> details = DETAIL.matcher(other).results().map(MatchResult::group).toList();
    return String.join(
        ", ",
        IntStream.range(0, details.size())
            .filter(i -> i >= said.size() || !said.get(i).equals(details.get(i)))
            .mapToObj(details::get)
            .toList());
  }

  private static String names(Set<String> parts, int limit) {
    return join(parts.stream().map(Text::quote).toList(), ", ", limit);
  }

  private static String join(List<String> items, String separator, int limit) {
    int listed = Math.min(limit, items.size());
    return String.join(separator, items.subList(0, listed))
        + (listed < items.size() ? " and " + (items.size() - listed) + " more" : "");
  }
}
