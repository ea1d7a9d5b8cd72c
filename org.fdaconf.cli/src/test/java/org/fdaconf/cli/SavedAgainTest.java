package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The example, saved again as people and spreadsheets do: the same result, or the cause. */
class SavedAgainTest {
  /** NumPy's difference of the two periods' means. */
  static final double[] DIFFERENCE = {
    -0.5735268817,
    -0.5234408602,
    -0.5202150538,
    -0.4602365591,
    -0.5220430108,
    -0.4859032258,
    -0.4465483871,
    -0.4797096774,
    -0.5708494624,
    -0.6440322581,
    -0.5659247312,
    -0.6043225806
  };

  @TempDir Path folder;

  private static Arguments way(String name, UnaryOperator<String> change) {
    return arguments(name, change);
  }

  static Stream<Arguments> harmless() {
    return Stream.of(
        way("as it is", text -> text),
        way("byte-order mark", text -> "\ufeff" + text),
        way("Windows line ends", text -> text.replace("\n", "\r\n")),
        way("old Mac line ends", text -> text.replace('\n', '\r')),
        way("no last line end", String::strip),
        way("tabs", text -> text.replace(',', '\t')),
        way("spaces alone", text -> text.replace(",", "  ")),
        way("semicolons", text -> text.replace(',', ';')),
        way("decimal commas", text -> text.replace(',', ';').replace('.', ',')),
        way("tabs and decimal commas", text -> text.replace(',', '\t').replace('.', ',')),
        way("quoted decimal commas", text -> text.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
        way(
            "three decimals",
            text -> text.replaceAll("\\.(\\d+)", ",$10").replaceAll(",(?!\\d{3}\\b)", ";")),
        way("exponents", text -> text.replaceAll("(\\d)(\\d)\\.(\\d+)", "$1.$2$3E+01")),
        way("all quoted", text -> text.replaceAll("[^,\n]+", "\"$0\"")),
        way("spaces", text -> text.replace(",", " , ")),
        way("blank rows", text -> "\n" + text.replace("\n", "\n,,,\n\n")),
        way("empty last column", text -> text.replace("\n", ",\n")),
        way("a title", text -> "Sea temperatures, in °C\n\n" + text),
        way("a padded title", text -> "Sea temperatures" + ",".repeat(13) + "\n" + text),
        way("a source below", text -> text + "\nSource: NOAA\n"),
        way("row names", text -> "," + text.strip().replace("\n", "\n7,")),
        way("rows shuffled", SavedAgainTest::shuffled));
  }

  static Stream<Arguments> harmful() {
    return Stream.of(
        way("line 2, but 14 names", text -> text.replace('.', ',')),
        way(
            "line 2)\", the column \"FEB\" holds the text \"24.2O\"",
            text -> text.replaceFirst("24.20", "24.2O")),
        way(
            "holds the text \"x\"",
            text -> text.replace(',', ';').replace('.', ',').replaceFirst("25,28", "x")),
        way("\"24,200\", whose mark", text -> text.replaceFirst("24.20", "\"24,200\"")),
        way("is infinite", text -> text.replaceFirst("24.20", "Inf")),
        way("looks like values", text -> text.substring(text.indexOf('\n') + 1)),
        way("only one column", text -> text.replace(',', '~')),
        way("Two columns are named \"JAN\"", text -> text.replace("FEB", "JAN")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("harmless")
  void theResultIsTheSame(String name, UnaryOperator<String> change) throws IOException {
    assertSame(analyze(change.apply(Files.readString(Run.EXAMPLE)).getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void theEncodingDoesNotMatter(String encoding) throws IOException {
    Run run =
        analyze(
            Files.readString(Run.EXAMPLE)
                .replace("1950-1979", "früher")
                .replace("1980-2010", "später")
                .getBytes(encoding));
    assertSame(run);
    assertThat(run.json().get("comparison").getAsString()).isEqualTo("früher − später");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("harmful")
  void theMessageNamesTheCause(String cause, UnaryOperator<String> change) throws IOException {
    analyze(change.apply(Files.readString(Run.EXAMPLE)).getBytes(UTF_8)).assertRefused(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "NaN", "?", " ", "#DIV/0!", "#WERT!", "#N/A"})
  void aMissingValueDropsItsYearByName(String mark) throws IOException {
    Run run = analyze(Files.readString(Run.EXAMPLE).replaceFirst("24.20", mark).getBytes(UTF_8));
    assertThat(run.json().get("curves").getAsInt()).isEqualTo(60);
    assertThat(run.err()).contains("1 curve dropped", "YEAR 1950");
  }

  private Run analyze(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("saved.csv"), bytes);
    return Run.of("analyze", file, "--group period --region Ec --band none --json");
  }

  private static void assertSame(Run run) {
    JsonObject json = run.json();
    assertThat(json.get("curves").getAsInt()).isEqualTo(61);
    assertThat(Run.numbers(json, "estimate")).containsExactly(DIFFERENCE, within(1e-9));
  }

  private static String shuffled(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
    return String.join("\n", lines);
  }
}
