package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spectra, MAT files and odd workbooks. The right values are NumPy's, or stand in the files. */
class LabFilesTest {
  private static Path file(String name) {
    return Run.ROOT.resolve("dev/fixtures/faults/" + name);
  }

  private static List<String> lines(Run run) {
    return run.succeeded().out().lines().toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          jcamp-rows.jdx       |                 | 1  | Curve,600 1/cm,604 .*,836 1/cm | Absorbance,0.0316,.*,0.0306
          jcamp-short-line.jdx |                 | 1  | Curve,600 1/cm(,\\d+ 1/cm){46}    | Absorbance,0.0415,.*
          matrix.mat           |                 | 6  | 1,2,3,4,5,6,7,8,9,10,11 | 1.648,.*
          strict.xlsx          |                 | 8  | subject,group,0,.*,40   | s1,ctl,0.59,4.77,.*
          iso-dates.xlsx       |                 | 8  | .*visit.*               | s1,ctl,2024-01-02,0.05,.*
          inline.xlsx          |                 | 8  | subject,group,.*        | s1,ctl,-0.19,.*
          elapsed-m.xlsx       | --argument Time | 3  | Curve,00:00,00:30,01:00,.* | A1,0.23,4.68,.*
          negative-time.xlsx   | --argument Time | 3  | Curve,'?-0?0:20,'?-0?0:10,.* | A1,-0.03,4.76,.*
          """)
  void isReadAsItIs(String name, String options, int curves, String header, String first) {
    List<String> lines = lines(Run.of("prepare", file(name), options == null ? "" : options));
    assertThat(lines.get(0)).matches(header);
    assertThat(lines.get(1)).matches(first);
    assertThat(lines).hasSize(1 + curves);
  }

  @Test
  void anEscapedLineBreakIsOne() {
    assertThat(Run.of("prepare", file("xstring.xlsx")).succeeded().out())
        .contains("\ns1,ctl,0.16,")
        .doesNotContain("_x000D_");
  }

  @Test
  void aMergedLabelCountsForItsRows() {
    assertThat(
            lines(Run.of("prepare", file("merged-group.xlsx"))).stream()
                .skip(1)
                .map(line -> line.split(",", -1)[1]))
        .hasSize(12)
        .doesNotContain("")
        .filteredOn("ctl"::equals)
        .hasSize(6);
  }

  @Test
  void hiddenCellsAreNamedAndCanBeLeftOut() {
    Run all = Run.of("prepare", file("hidden-rows.xlsx"));
    assertThat(all.err()).containsPattern("Warning: .*column G.*row \\d.*--skip-hidden");
    assertThat(lines(all)).hasSize(9).startsWith("subject,group,0,10,20,30,40");
    Run shown = Run.of("prepare", file("hidden-rows.xlsx"), "--skip-hidden");
    assertThat(shown.err()).contains("left out", "column G");
    assertThat(lines(shown)).hasSize(8).startsWith("subject,group,0,10,20,30");
  }

  @Test
  void formulasWithoutResultsNeedTheWorkbookSaved() {
    Run run = Run.of("prepare", file("formula-no-cache-all.xlsx"));
    run.assertRefused("Open the workbook", "save it again");
    assertThat(run.err()).doesNotContain("nterpolat");
  }

  @Test
  void aFolderOfSpectraIsAStudy(@TempDir Path folder) throws IOException {
    for (String name : List.of("dry_1.jdx", "dry_2.jdx", "wet_1.jdx")) {
      Files.copy(file("jcamp-rows.jdx"), folder.resolve(name));
    }
    List<String> lines = lines(Run.of("prepare", folder));
    assertThat(lines).hasSize(4);
    assertThat(lines.get(3)).contains("wet_1.jdx", ",0.0316,");

    Path table = Files.write(folder.resolve("table.csv"), lines);
    assertThat(lines(Run.of("prepare", table))).isEqualTo(lines);
  }

  @Test
  void aFolderOfFilesThatAreNotReadSaysWhatTheyAre(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("a.spc"), new byte[] {0, 'K', 0, 0});
    Files.write(folder.resolve("b.spc"), new byte[] {0, 'K', 0, 0});
    Run.of("prepare", folder).assertRefused("an SPC file", "JCAMP-DX");
  }
}
