package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual: a csv block is a file, an sh block is commands, a text block their output. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+) ?(\\S*)\n(.*?)```");
  private static final Pattern OPTION = Pattern.compile("(?<![-\\w])--[a-z][-a-z]+");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/reference/command-line.md",
        "docs/reference/input.md",
        "docs/reference/signals.md",
        "docs/guide/get-curves.md",
        "docs/guide/one-effect.md",
        "docs/guide/compare.md",
        "examples/README.md"
      })
  void itsCommandsRunAndItsOptionsExist(String page) throws IOException {
    String text = Files.readString(Run.ROOT.resolve(page));
    String output = "";
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      switch (block.group(1)) {
        case "csv" -> Files.writeString(folder.resolve(block.group(2)), block.group(3));
        case "sh" -> output = block.group(3).lines().map(this::run).collect(Collectors.joining());
        default -> assertThat(output).isEqualTo(block.group(3));
      }
    }
    assertThat(output).isNotEmpty();

    String help =
        Stream.of(
                "analyze",
                "compare",
                "agree",
                "align",
                "score",
                "prepare",
                "cut",
                "import",
                "simulate",
                "power",
                "study")
            .map(command -> Run.of(command, "--help").out())
            .collect(Collectors.joining());
    assertThat(options(help)).containsAll(options(text));
  }

  private String run(String command) {
    assertThat(command).startsWith("./fdaconf ");
    return Run.of(Run.words(command).stream().skip(1).map(this::placed).toArray())
        .succeeded()
        .out();
  }

  private Object placed(String word) {
    if (word.startsWith("examples/")) {
      return Run.ROOT.resolve(word);
    }
    return word.matches("results|effects|.*\\.(csv|svg|png|html)")
        ? folder.resolve(word)
        : "'" + word + "'";
  }

  private static List<String> options(String text) {
    return OPTION.matcher(text).results().map(MatchResult::group).toList();
  }
}
