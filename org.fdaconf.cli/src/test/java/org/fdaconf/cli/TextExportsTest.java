package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.prepare.LayoutRules;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.read.ReadCurves;
import org.fdaconf.files.table.FileTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files shaped like real exports, each for a kind of fault. Sizes and first values are NumPy's. */
class TextExportsTest {
  @TempDir Path folder;

  private static Run prepare(String name, String options) {
    return Run.of("prepare", Run.ROOT.resolve("dev/fixtures/faults/" + name), options);
  }

  @Test
  void aLabelInAnyColumnIsWrittenAsTypedUnlessItWouldStopBeingANumber() throws IOException {
    String table = "lot;0;1;2;3\n1.10;1.5;2.2;3.1;1\n2.20;2.1;3.3;5.5;1\n";
    Path file = Files.writeString(folder.resolve("lots.csv"), table);
    assertThat(Run.of("prepare", file).succeeded().out()).contains("\n1.10,1.5,", "\n2.20,2.1,");
    Files.writeString(file, table.replace('.', ','));
    assertThat(Run.of("prepare", file).succeeded().out()).contains("\n1.1,1.5,");
  }

  private static Run analyze(String name, String options) {
    return Run.of(
        "analyze",
        Run.ROOT.resolve("dev/fixtures/faults/" + name),
        options,
        OrdinaryFilesTest.QUICK);
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          prepare-merges-ids.csv | `` | 12 | 3 | 1.10,a,7.7, | ``
          prepare-rewrites-labels.csv | `` | 2 | 3 | 12E3,NA,1.0, | ``
          prepare-rewrites-labels.csv | `` | 2 | 3 | 007,EU,2.0, | ``
          missing-code-decimals.csv | --missing-text -999 | 2 | 3 | b,2.1, | 1 curve dropped
          missing-code-decimals.csv | --missing-text -99 | 3 | 3 | a,1.5,-999.0 | No cell holds "-99"
          noon-last.csv | --long id,t,y | 2 | 3 | id,12 h,13 h,14 h | ``
          qpcr-sections.txt | --table 'amplification data' --long Well,Cycle,Rn | 3 | 20 | 1,gene,0.492, | ``
          rate-row.csv | `` | 3 | 18 | Muscle A (501),Muscle A (501),sensor mode: 40,EMG 1 (mV),2000 Hz,-0.02639, | ``
          replicate-as-axis.csv | `` | 3 | 21 | rep B,0.086, | ``
          replicate-as-axis.csv | --argument 'Time (h)' | 3 | 21 | rep C,0.082,0.103, | ``
          numbered-replicates.csv | --argument minutes | 6 | 8 | low 1,low,1,0.98, | ``
          units-in-names.atf | --argument 'Time (s)' | 8 | 15 | Trace #1 (pA), | different units: "pA", "mV"
          row-names.txt | --long unit,step,value --decimal point | 4 | 5 | a,2.919, | row names
          settings-rows.csv | --argument Timestamp --columns 'Glucose Value (mg/dL)' | 1 | 24 | Glucose Value (mg/dL),113.0, | "line 3", "line 4"
          unused-wells.xlsx | --long Well,Cycle,Rn --id 'Target Name' | 6 | 12 | 1,ref,0.4325, | ``
          repeated-start.csv | --argument Time --columns Load --repeats mean | 1 | 15 | Load,N,-0.09,99.24, | ``
          event-lines.asc | `` | 3 | 12 | 1,1,right,1130.0, | ``
          spaced-names.txt | `` | 1 | 14 | HeatFlow(mW),0.032, | "Index"
          errors-da.csv | `` | 6 | 5 | s1,ctl,-0.18, | 2 curves dropped
          percent-values.csv | `` | 8 | 5 | s1,ctl,0.1,4.5, | ``
          """)
  void eachGivesItsCurves(
      String name, String options, int curves, int points, String line, String warning)
      throws IOException {
    Run run = prepare(name, options).succeeded();
    assertThat(run.out().lines()).hasSize(curves + 1).anyMatch(row -> row.startsWith(line));
    Table table =
        FileTable.read(
            Files.writeString(folder.resolve("out.csv"), run.out()),
            FileSettings.DETECTED,
            new Notes());
    assertThat(CurveColumns.guess(table.columns(), Set.of())).hasSize(points);
    if (warning.isEmpty()) {
      assertThat(run.err()).doesNotContain("Warning");
    } else {
      assertThat(run.err().lines())
          .anyMatch(said -> said.startsWith("Warning") && said.contains(warning));
    }
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          two-units.csv | `` | 0 15 30 60 240
          noon-last.csv | --long id,t,y | 12 13 14
          rate-row.csv | `` | 0 0.0005 0.001
          ms-wide.csv | `` | 0 15 30 45 60 75
          ms-cols.csv | --argument Time | 0 15 30 45 60 75
          dmy-wide.csv | `` | 0 1 3 7 14 28 56 112
          nnbsp.csv | --argument Time | 3 4 5 6 7 8
          """)
  void eachGivesItsPositions(String name, String options, String positions) {
    double[] expected = Stream.of(positions.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(Run.numbers(analyze(name, options).json(), "grid")).startsWith(expected);
  }

  @Test
  void aFileWithSeveralTablesListsThem() {
    prepare("qpcr-sections.txt", "")
        .assertRefused("(--sheet): \"Raw Data\", \"Amplification Data\"");
    prepare("qpcr-sections.txt", "--table 'Amplification Data'")
        .assertRefused("--long Well,Cycle,Rn");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a divisor keeps its number | id,mass,0,1~a,2.50,5,10~b,1.25,5,5 | --transform per=mass | a,2.50,2.0,4.0
          R's default separator | "u" "t" "v"~"1" "a" 0 2.5~"2" "a" 1 3~"3" "b" 0 4~"4" "b" 1 6 | --long u,t,v | b,4.0,6.0
          aligned labels with spaces | strain       0     1~ko         1.5   2.5~wild type  3.5   4.5~ko         1.1   2.1~ko         1.2   2.2 | `` | wild type,3.5,4.5
          mixed units in a column | t,a,b~0 min,1,2~30 min,2,5~1.5 h,4,4 | --argument t | Curve,00:00,00:30,01:30
          percentages in a long table | id;t;v~a;0;1,5 %~a;1;2 %~b;0;3 %~b;1;4,5 % | --long id,t,v | b,3.0,4.5
          percentages in columns | Time,a,b~0,1%,2%~1,3%,5%~2,4%,7%~3,5%,8% | `` | b,2.0,5.0,7.0,8.0
          two rates, of which one is chosen | a,b,c,d~2 kHz,2 kHz,100 Hz,100 Hz~1.5,2.5,3.5,4.5~1.1,2.1,3.1,4.1~1.2,2.2,3.2,4.2 | --columns c,d | 0 s,0.01 s,0.02 s
          both eyes | ** CONVERTED FROM a.edf~START 10 LEFT RIGHT~10 1 2 900 1 2 800~12 . . 0.0 1 2 801~14 1 2 902 1 2 802~END 15 | --missing keep | left,1.0,2.0,900.0,,902.0
          """)
  void aRuleHoldsBeyondItsFile(String rule, String text, String options, String cells)
      throws IOException {
    byte[] bytes = text.replace('~', '\n').getBytes(UTF_8);
    assertThat(KindsOfFileTest.on("prepare", bytes, options).succeeded().out()).contains(cells);
  }

  @Test
  void theLabelNaIsNamedAndCanBeKept() throws IOException {
    String text = "region,0,1\nNA,1,2\nNA,3,3\nEU,7,2\nEU,9,5\nAS,1,1\nAS,2,4\n";
    assertThat(KindsOfFileTest.analyze(text, "--group region").succeeded().err())
        .contains("\"NA\" counts as missing", "--keep-na");
    OrdinaryFilesTest.assertGives(
        KindsOfFileTest.analyze(text, "--group region --levels EU,NA --keep-na"), 4, 2, 6);
  }

  @Test
  void whatTheSystemAddsToAFolderIsUnseenAndAccentsAreComposed() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("all.zip"), Map.of("create", "true"))) {
      for (String name : List.of("se\u0300che_1.csv", "s\u00e8che_2.csv")) {
        Files.writeString(zip.getPath(name), "nm,a\n400,1\n410,2\n420,4\n430,3\n");
      }
      Files.writeString(zip.getPath("desktop.ini"), "[.ShellClassInfo]\n");
      Files.write(zip.getPath("Thumbs.db"), new byte[8]);
      Source stems = Source.DEFAULTS.with(new LayoutRules(OptionalInt.empty(), false, true));
      PrepareCurves.Result read =
          ReadCurves.run(
              List.of(zip.getPath("/")),
              ReadCurves.Settings.DEFAULTS.with(PrepareCurves.Settings.of(stems)),
              Progress.NONE);
      List<String> groups = new ArrayList<>();
      read.curves().forEachRow(row -> groups.add(row.text(1)));
      assertThat(groups).containsExactly("s\u00e8che", "s\u00e8che");
      assertThat(read.notes()).noneMatch(Note::isWarning);
    }
  }
}
