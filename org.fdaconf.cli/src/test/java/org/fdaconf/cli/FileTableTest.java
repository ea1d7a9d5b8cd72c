package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
import org.fdaconf.files.table.FileTable;
import org.fdaconf.files.write.CsvOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** In the tables below, "/" stands for a line end and "→" for a tab. */
class FileTableTest {
  private static final String PLAIN = "id,0,1,2/Zoë €,1.5,-2,/b,30.25,4,5";
  private static final List<String> CELLS = List.of("id|0|1|2", "Zoë €|1.5|-2|null", "b|30.25|4|5");

  private final List<String> said = new ArrayList<>();

  private List<String> read(byte[] bytes, String... options) throws IOException {
    Path file = Files.write(Files.createTempFile("table", ".csv"), bytes);
    try {
      CommandLine parser = new CommandLine(new FileOptions());
      parser.setCaseInsensitiveEnumValuesAllowed(true).parseArgs(options);
      Notes notes = new Notes();
      Table table = FileTable.read(file, parser.<FileOptions>getCommand().settings(), notes);
      notes.list().forEach(note -> said.add(Wording.full(note)));
      List<String> rows = new ArrayList<>();
      rows.add(String.join("|", table.columns().stream().map(Column::name).toList()));
      table.forEachRow(
          row ->
              rows.add(
                  String.join(
                      "|",
                      IntStream.range(0, table.columns().size())
                          .mapToObj(i -> String.valueOf(row.text(i)))
                          .toList())));
      assertThat(table.rowCount()).isEqualTo(rows.size() - 1);
      return rows;
    } finally {
      Files.delete(file);
    }
  }

  private List<String> read(String text, String... options) throws IOException {
    return read(text.replace('/', '\n').replace('→', '\t').getBytes(UTF_8), options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void unicodeWithAByteOrderMarkReadsAlike(String encoding) throws IOException {
    assertThat(read(("\ufeff" + PLAIN).replace('/', '\n').getBytes(encoding))).isEqualTo(CELLS);
    assertThat(said).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingsWithoutAMarkReadAlike(String encoding) throws IOException {
    assertThat(read(PLAIN.replace('/', '\n').getBytes(encoding))).isEqualTo(CELLS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id;0;1;2/Zoë €;1,5;-2;/b;30,25;4;5",
        "id→0→1→2/Zoë €→1,5→−2→/b→30,25→4→5",
        "id→0→1→2\r/Zoë €→1.5→-2→NA\r/b→3.025E+01→+4→5\r/",
        "id,0,1,2\rZoë €,1.5,-2,NaN\rb,30.25,4,5\r\u001a",
        "sep=;/id;0;1;2;/Zoë €;1.5;-2;?;/b;30.25;4;5;",
        "/ , ,/ id , 0 ,1,2// \"Zoë €\" ,\u00a01.5,-2, /,,,/\"b\",\"30,25\",4,5//"
      })
  void delimitersMarksLineEndsAndBlanksReadAlike(String text) throws IOException {
    assertThat(read(text)).isEqualTo(CELLS);
    assertThat(said).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My study/" + PLAIN,
        "My study,,,/,,,/" + PLAIN,
        "Exported by,Ann/# a note/" + PLAIN,
        PLAIN + "/Source: our lab,,,",
        "id,0,1,2/Zoë €,1.5,-2,/id,0,1,2/b,30.25,4,5",
        "id,0,1,2/Zoë €,1.5,-2/b,30.25,4,5"
      })
  void whatIsLeftOutOrAssumedIsReported(String text) throws IOException {
    assertThat(read(text)).isEqualTo(CELLS);
    assertThat(said).hasSize(1);
  }

  @Test
  void anEmptyColumnIsNamed() throws IOException {
    assertThat(read("a,b,c/1,,2")).containsExactly("a|b|c", "1|null|2");
    assertThat(said).containsExactly("1 column without any value: \"b\".");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,0,0.1,0.7/a,1,-1,0.5/b,-1,1,0/c,0.3,0.2,1",
        "id,0.7,0,0.1/1,1,-1,0.5/2,-1,1,0/3,0.3,0.2,1",
        "1,2,3/1,2.1,3/0.9,2,3.2/1.1,1.8,2.9"
      })
  void positionsOfTheSizeOfTheValuesAreStillAHeader(String text) throws IOException {
    assertThat(read(text)).hasSize(4);
  }

  @Test
  void risingValuesWithoutAHeaderAreNotTakenForPositions() {
    assertThatThrownBy(() -> read("a,80,95,102/b,78,97,104/c,82,93,101"))
        .hasMessageContaining("looks like values");
  }

  @Test
  void aTotalIsNoCurve() throws IOException {
    assertThat(read("n,a/1,1/2,2/3,3/Total,6")).containsExactly("n|a", "1|1", "2|2", "3|3");
    assertThat(said).singleElement().asString().contains("line 5", "Total");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a;b/1.234,5;2.000 => 1234.5|2000
          a;b/1,234.5;2,000 => 1234.5|2000
          a;b/1 234,5;2,000 => 1234.5|2
          a;b/0.5;2.000 => 0.5|2
          a;b/23,110;2,000 => 23.11|2
          a,b/007,12345678901234567890 => 007|12345678901234567890
          """)
  void otherCellsSettleADoubtfulMark(String text, String row) throws IOException {
    assertThat(read(text)).containsExactly("a|b", row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          a,b/"1,234",5 => line 2, the column "a" holds "1,234" => --decimal=point => 1234|5
          a;b/987;1/1.234;2 => line 3, the column "a" holds "1.234" => --decimal=comma => 1234|2
          a;b/0.5;1,234 => line 2, the column "b" holds "1,234" => --decimal=comma => 0.5|1.234
          a~b/1~2 => only one column => --delimiter=~ => 1|2
          x,1.5,9,3/y,1,8,3/z,2,9,4 => line 1, looks like values => --header=no => z|2|9|4
          x,1.5,9,3/y,1,8,3/z,2,9,4 => line 1, looks like values => --header=yes => z|2|9|4
          a,b/n,1,2/x,7,8 => 3 cells in line 2, but 2 names => --skip=1 => x|7|8
          """)
  void anAmbiguousFileNamesTheCauseAndTheOptionThatSettlesIt(
      String text, String cause, String option, String lastRow) throws IOException {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(cause, option.split("=")[0]);
    assertThat(read(text, option)).endsWith(lastRow);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          / => It is empty
          a,b/ => no rows
          a,a/1,2 => Two columns are named "a"
          a,,c/1,2,3 => Column 2 has values, but no name
          a,b/1,2/"3,4/5,6 => In line 3, a quotation mark
          a,b/"x/y",2/1,2/3,4,5 => 3 cells in line 5
          """)
  void aFaultyFileIsRefusedWithThePlace(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("Cannot read", cause);
  }

  @Test
  void aWorkbookIsNotTakenForText() {
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0})).hasMessageContaining("as CSV");
  }

  @Test
  void optionsGiveACodePageAndADateFormat() throws IOException {
    byte[] bytes = "név,day\nő,01/02/2024".getBytes(Charset.forName("windows-1250"));
    assertThat(read(bytes, "--encoding=windows-1250", "--date-format=d/M/yyyy"))
        .containsExactly("név|day", "ő|2024-02-01");
  }

  @Test
  void writtenFormulasStayTextAndReadBack() throws IOException {
    Table table =
        ComputedTable.of(
            List.of(Column.text("=name"), Column.number("-5 ms")),
            List.of(ComputedTable.row("-2+A1", -1.5), ComputedTable.row("@\"a\",<b>", Double.NaN)));
    StringWriter text = new StringWriter();
    CsvOutput.write(table, text);
    assertThat(text).hasToString("'=name,-5 ms\n'-2+A1,-1.5\n\"'@\"\"a\"\",<b>\",\n");
    assertThat(read(text.toString()))
        .containsExactly("=name|-5 ms", "-2+A1|-1.5", "@\"a\",<b>|null");
  }

  @Property(seed = "1", tries = 500)
  void damagedFilesEndInATableOrARefusal(@ForAll Random random) throws IOException {
    byte[] bytes = "id,0,1,2\na,1.5,-2e3,1.234\nb,\"30,25\",4,5\n".getBytes(UTF_8);
    byte[] damage = ",;\t\"\n\r .-e0\0ÿ−".getBytes(UTF_8);
    for (int i = random.nextInt(6); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] = damage[random.nextInt(damage.length)];
    }
    try {
      assertThat(read(bytes)).hasSizeGreaterThan(1);
    } catch (InvalidInputException refusal) {
      assertThat(refusal).hasMessageStartingWith("Cannot read");
    }
  }
}
