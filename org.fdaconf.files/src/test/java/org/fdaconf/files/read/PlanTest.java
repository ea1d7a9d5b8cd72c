package org.fdaconf.files.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.table.FileTable;
import org.fdaconf.files.table.SizeCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is settled about a file before its curves are read. "/" ends a line. */
class PlanTest {
  private static final String GROWTH = "Time,a,b/0,1.1,1.2/1,1.5,1.7/2,2.4,2.2/3,2.9,3.3";

  @TempDir Path folder;
  private final Notes notes = new Notes();

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text.replace('/', '\n'));
  }

  private static ReadCurves.Settings settings(
      ReadCurves.Layout layout, Source source, String... marks) {
    FileSettings file =
        new FileSettings(
            null,
            null,
            null,
            null,
            FileSettings.Header.AUTO,
            null,
            null,
            "",
            List.of(marks),
            false,
            false,
            false);
    return new ReadCurves.Settings(
        file, FolderSettings.DEFAULTS, layout, "", PrepareCurves.Settings.of(source));
  }

  private Plan plan(String text, ReadCurves.Settings settings) throws IOException {
    FileTable file =
        FileTable.open(file(text), settings.file(), false, SizeCheck.NONE, notes, Progress.NONE);
    return Plan.guess(file, settings, ReadCurves.NEEDS, null, notes);
  }

  private static List<String> cells(Table table, int column) {
    List<String> cells = new ArrayList<>();
    table.forEachRow(row -> cells.add(row.text(column)));
    return cells;
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource({
    "mouse,  1.1 1.10 1.2,   TEXT",
    "id,     1.10 1.20 2.10, TEXT",
    "plate,  12E3 12E4 13E1, TEXT",
    "code,   007 1.5 12,     TEXT",
    "weight, 70.50 71.25 68, NUMBER",
    "height, 1.70 1.8 2.0,   NUMBER",
    "refractive index, 1.30 1.42 1.50, NUMBER",
    "dose,   1e3 1e4 1e5,    NUMBER",
    "id,     1.0 2.0 3.0,    NUMBER",
    "id,     1 2 3,          INTEGER"
  })
  void labelsStayAsTypedAndMeasurementsStayNumbers(String name, String labels, Column.Type type)
      throws IOException {
    String[] cells = labels.split(" ");
    String text =
        "%s,t0,t1,t2/%s,5.1,2.10,7/%s,5.10,2.1,8/%s,4,3,9"
            .formatted(name, cells[0], cells[1], cells[2]);
    Table table = plan(text, settings(ReadCurves.Layout.AS_GIVEN, Source.DEFAULTS)).table();

    assertThat(table.columns())
        .map(Column::type)
        .startsWith(type, Column.Type.NUMBER, Column.Type.NUMBER);
    if (type == Column.Type.TEXT) {
      assertThat(cells(table, 0)).containsExactly(cells);
    }
  }

  @Test
  void aNamedPositionColumnIsASureGuessAndAnyOtherADoubt() throws IOException {
    assertThat(plan(GROWTH, ReadCurves.Settings.DEFAULTS).source().argumentColumn())
        .isEqualTo("Time");
    assertThat(notes.list()).singleElement().matches(note -> !note.isWarning());

    assertThat(
            plan("q,a/5,1.1/6,1.5/7,2.4/9,2.9", ReadCurves.Settings.DEFAULTS)
                .source()
                .argumentColumn())
        .isEqualTo("q");
    assertThat(notes.list()).last().matches(Note::isWarning);
  }

  @Test
  void aChosenLayoutOverrulesTheGuess() throws IOException {
    Source chosen = Source.longForm(List.of("a"), "Time", "b");
    assertThat(plan(GROWTH, settings(ReadCurves.Layout.AS_GIVEN, Source.DEFAULTS)).source())
        .isEqualTo(Source.DEFAULTS);
    assertThat(plan(GROWTH, settings(ReadCurves.Layout.DETECTED, chosen)).source())
        .isEqualTo(chosen);
    assertThat(notes.list()).isEmpty();
  }

  @Test
  void aCodeForMissingMatchesByValueButNoPosition() throws IOException {
    Plan plan =
        plan(
            "Time,a/0.0,3.5/1.0,0.00/2.0,3.1/3.0,3.2",
            settings(ReadCurves.Layout.DETECTED, Source.DEFAULTS, "0", "-9"));

    assertThat(cells(plan.table(), 0)).containsExactly("0", "1", "2", "3");
    assertThat(cells(plan.table(), 1)).containsExactly("3.5", null, "3.1", "3.2");
    assertThat(plan.marksFound()).containsExactly("0");
  }

  @Test
  void aRecordingStaysOneInstantARow() throws IOException {
    Table read =
        ReadCurves.run(
                List.of(file(GROWTH)),
                settings(ReadCurves.Layout.RECORDING, Source.DEFAULTS),
                Progress.NONE)
            .curves();

    assertThat(read.columns()).map(Column::name).containsExactly("Time", "a", "b", "File");
    assertThat(cells(read, 2)).containsExactly("1.2", "1.7", "2.2", "3.3");
  }

  @Test
  void theHistoryNamesWhatWasReadAndLeftOut() throws IOException {
    Path file = file("id,0,1/a,1,2/b,2,4/c,3,3/d,,1/Mean,2,3");
    History history =
        ReadCurves.run(List.of(file), ReadCurves.Settings.DEFAULTS, Progress.NONE)
            .curves()
            .history();

    assertThat(history.methods()).map(Wording::fact).anyMatch(fact -> fact.contains("\"t.csv\""));
    assertThat(history.exclusions())
        .map(Wording::fact)
        .satisfiesExactly(
            fact -> assertThat(fact).contains("\"Mean\" in line 6"),
            fact -> assertThat(fact).contains("id d"));
  }

  @Test
  void aDialogLearnsALongTablesCountOrItsFault() throws IOException {
    ReadCurves.Settings settings =
        settings(ReadCurves.Layout.AS_GIVEN, Source.longForm(List.of("id"), "t", "v"));
    String text = "id,t,v/a,0,1/a,1,2/b,0,3/b,1,5";

    assertThat(Detected.of(List.of(file(text)), settings, Progress.NONE).findings().get(0))
        .startsWith("This gives 2 curves of 2 points");
    Detected faulty = Detected.of(List.of(file(text + "/b,1,6")), settings, Progress.NONE);
    assertThat(faulty.refusal()).contains("two values at t 1");
    assertThat(faulty.columns()).containsExactly("id", "t", "v");
  }

  @Test
  void aDialogThatRunsOutOfTimeStillLearnsTheColumns() throws IOException {
    int[] reports = {0};
    Progress impatient =
        share -> {
          if (++reports[0] > 3) {
            throw new CancellationException();
          }
        };
    Detected found = Detected.of(List.of(file(GROWTH)), ReadCurves.Settings.DEFAULTS, impatient);

    assertThat(found.findings().get(0)).contains("only the top");
    assertThat(found.columns()).containsExactly("Time", "a", "b");
  }
}
