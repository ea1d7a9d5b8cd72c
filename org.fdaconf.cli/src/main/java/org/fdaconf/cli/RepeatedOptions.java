package org.fdaconf.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Keeps the last of an option that takes one value and is given again, and says so. Left to itself,
 * picocli would start that option's whole group afresh, and so lose its other options too.
 */
final class RepeatedOptions {
  private static final NoteKind REPEATED =
      NoteKind.warning(
          "option-repeated", "%s takes one value, and was given again: \"%s\" replaces \"%s\".");

  private RepeatedOptions() {}

  static List<String> lastOnly(CommandSpec command, List<String> words, Notes notes) {
    List<List<String>> kept = new ArrayList<>();
    Map<OptionSpec, Integer> places = new HashMap<>();
    int next = 0;
    while (next < words.size() && !words.get(next).equals("--")) {
      OptionSpec option = option(command, words.get(next));
      boolean valueFollows =
          option != null
              && option.arity().max() > 0
              && !words.get(next).contains("=")
              && next + 1 < words.size()
              && option(command, words.get(next + 1)) == null;
      List<String> use = words.subList(next, next + (valueFollows ? 2 : 1));
      next += use.size();
      // Outside a group, picocli refuses a repeat by itself.
      if (option != null && option.group() != null && !option.isMultiValue()) {
        Integer before = places.put(option, kept.size());
        List<String> earlier = before == null ? use : kept.set(before, List.of());
        if (!earlier.equals(use)) {
          notes.add(
              REPEATED.with(
                  option.longestName(), String.join(" ", use), String.join(" ", earlier)));
        }
      }
      kept.add(use);
    }
    kept.add(words.subList(next, words.size()));
    return kept.stream().flatMap(List::stream).toList();
  }

  private static @Nullable OptionSpec option(CommandSpec command, String word) {
    return command.optionsMap().get(word.split("=", 2)[0]);
  }
}
