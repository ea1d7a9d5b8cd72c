package org.fdaconf.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NumberShape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule by itself, on rows that are written out by hand. "/" ends a line. */
class TableRulesTest {
  private final Notes notes = new Notes();

  private static List<Line> lines(String text) {
    String[] rows = text.split("/", -1);
    return IntStream.range(0, rows.length)
        .mapToObj(i -> Line.of(i + 1, rows[i].split(",", -1)))
        .filter(line -> line.width() > 0)
        .toList();
  }

  private HeaderBlock header(String text) {
    return HeaderBlock.of(lines(text), Body.of(lines(text)), FileSettings.DETECTED, false, notes);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one row                | t,a,b/0,1.5,2.5/1,1.7,2.1/2,1.9,2.2                 | 1
          below a title          | Run 7//t,a,b/0,1.5,2.5/1,1.7,2.1/2,1.9,2.2          | 3
          with units             | t,a,b/s,mV,mV/0,1.5,2.5/1,1.7,2.1/2,1.9,2.2         | 1 2
          positions              | id,0,5,10/a,3.1,2.2,4.5/b,3.3,2.1,4.1/c,3.2,2.6,4.4 | 1
          numbered replicates    | t,a,a/,1,2/0,1.5,2.5/1,1.7,2.1/2,1.9,2.2            | 1 2
          counts without a time  | t,a,b/,1,2/1,2,3/2,4,5/3,5,7                        | 1
          times below the counts | Cycle,1,2,3/Time,0,60,120/A1,5.5,4.1,6.2/A2,5.1,4.7,6.6/A3,5.2,4.2,6.1 | 2
          """)
  void theHeaderIsFoundAboveTheValues(String rule, String text, String headerLines) {
    assertThat(header(text).rows())
        .map(line -> "" + line.number())
        .containsExactly(headerLines.split(" "));
    assertThat(notes.list()).noneMatch(Note::isWarning);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          numbered rows of labels | id,t,v/1,a,0,2.5/2,a,1,2.7/3,b,0,2.1/4,b,1,2.2       | true
          a matrix with row names | t1,t2,t3/a,1.5,2.5,1.1/b,1.7,2.1,1.3/c,1.9,2.2,1.2   | true
          an unnamed last column  | Time,a,b/1,1.5,2.5,1.1/2,1.7,2.1,1.3/3,1.2,2.2,1.2   | false
          a remark after each row | id,0,1/a,1.5,2.5,ok/b,1.7,2.1,ok/c,1.9,2.2,bad       | false
          """)
  void aShortHeaderLacksTheFirstNameOnlyIfItFitsTheOtherColumns(
      String rule, String text, boolean shifted) {
    assertThat(header(text).names().cell(0).isEmpty()).isEqualTo(shifted);
  }

  @Test
  void laterTablesAreKnownByTheirTitles() {
    List<Line> all =
        lines("t,a,b/0,1,2/1,2,3/2,3,5//[Wet]/t,a,b/0,1,2/1,2,3/2,3,4//Results:/Gain,4/Flashes,25");
    LaterTables later = new LaterTables(Body.of(all));
    all.stream().skip(4).forEach(line -> later.add(line, false, 1));
    assertThat(later.finish()).containsExactly(new LaterTables.Found("Wet", 7, 3, 3));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          values             | id,0,1/a,1%,2.5%/b,3%,4%       | a 1 2.5
          a label before one | id,dose,0,1/a,5%,2.5,3/b,9%,4,5 | a 5% 2.5 3
          a long table's label | id,t,y,dose/a,0,1.5,5%/a,1,2.5,5%/b,0,3.5,5%/b,1,1.5,5% | a 0 1.5 5%
          values before a label | id,0,1,g/a,1%,2%,x/b,3%,4%,y | a 1 2 x
          a label after many | id,0,1,2,dose/a,1,2,3,5%/b,3,4,5,9% | a 1 2 3 5%
          """)
  void percentSignsGoOnlyFromValues(String rule, String text, String row) {
    List<Line> sample = lines(text);
    UnitSuffixes.of(sample).removeFrom(sample.get(1));
    assertThat(sample.get(1).cells()).containsExactly(row.split(" "));
  }

  @Test
  void aDoubtfulMarkIsSettledByOtherCellsOrElseWarnedOfOrRefused() {
    Map<NumberShape, String> doubtful = Map.of(NumberShape.COMMA_OR_GROUPS, "1,234");
    Map<NumberShape, String> grouped =
        Map.of(NumberShape.COMMA_OR_GROUPS, "1,234", NumberShape.COMMA_GROUPS, "1,234.5");

    assertThat(DecimalMarks.of(null, ';', grouped, false, notes).commaGroups()).isTrue();
    assertThat(notes.list()).isEmpty();
    assertThat(DecimalMarks.of(null, ';', doubtful, false, notes).commaGroups()).isFalse();
    assertThat(notes.list()).singleElement().matches(Note::isWarning);
    assertThatThrownBy(() -> DecimalMarks.of(null, ';', doubtful, true, notes))
        .hasMessageContaining("--decimal");
  }
}
