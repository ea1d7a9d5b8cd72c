package org.fdaconf.files.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.fdaconf.files.format.FileSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListedFilesTest {
  @TempDir Path folder;

  @Test
  void eachCurveGetsTheLabelOfItsRowThoughOthersAreDropped() throws IOException {
    Path one = write("one.csv", "id,t 1,t 2\na,1,\nb,3,4\n");
    write("more/two.csv", "id,t 1,t 2\nc,5,6\n");
    write("more/three.csv", "id,t 1,t 2\nd,7,8\n");

    PrepareCurves.Result read = read("id", Source.DEFAULTS, one, folder.resolve("more"));

    assertThat(column(read, "id")).containsExactly("b", "d", "c");
    assertThat(column(read, "id listed")).containsExactly("row 0", "row 1", "row 1");
    assertThat(column(read, "t 2")).containsExactly("4", "8", "6");
    assertThat(read.curves().columns())
        .map(Column::name)
        .containsExactly("id listed", "id", "File", "Folder", "t 1", "t 2");
  }

  @Test
  void aLabelThatIsNamedLikeAPointIsLeftOutAndNamed() throws IOException {
    PrepareCurves.Result read =
        read("t 9", Source.DEFAULTS, write("one.csv", "id,t 1,t 2\na,1,2\nb,3,4\n"));

    assertThat(read.curves().columns())
        .map(Column::name)
        .containsExactly("id", "File", "t 1", "t 2");
    assertThat(Wording.warnings(read.notes())).anyMatch(warning -> warning.contains("\"t 9\""));
  }

  @Test
  void aLongCurveIsLabelledOnlyIfItLiesInOneFile() throws IOException {
    Path one = write("one.csv", "id,x,v\na,1,1\na,2,2\n");
    Source form = Source.longForm(List.of("id"), "x", "v");

    PrepareCurves.Result apart = read("site", form, one, write("b.csv", "id,x,v\nb,1,3\nb,2,5\n"));
    PrepareCurves.Result across = read("site", form, one, write("a.csv", "id,x,v\na,3,3\na,4,5\n"));

    assertThat(column(apart, "site")).containsExactly("row 0", "row 1");
    assertThat(across.curves().columns()).map(Column::name).doesNotContain("site");
    assertThat(Wording.warnings(across.notes())).anyMatch(warning -> warning.contains("\"site\""));
  }

  @Test
  void aLargeFolderIsDetectedFromItsStartAndReadWhole() throws IOException {
    for (int i = 1; i <= 120; i++) {
      write("s" + i + ".csv", "id,1,2\na,1,2\nb,3,5\n");
    }

    Detected found = Detected.of(List.of(folder), ReadCurves.Settings.DEFAULTS, Progress.NONE);
    assertThat(String.join(" ", found.findings()))
        .contains("There are more than 100 files. The first is \"s1.csv\"");
    assertThat(read("site", Source.DEFAULTS, folder).curves().rowCount()).isEqualTo(240);
  }

  private static PrepareCurves.Result read(String label, Source source, Path... paths) {
    Table list =
        new ComputedTable(
            List.of(Column.text("path"), Column.text(label)),
            paths.length,
            row -> ComputedTable.row(paths[(int) row].toString(), "row " + row));
    ReadCurves.Settings settings =
        new ReadCurves.Settings(
            FileSettings.DETECTED,
            FolderSettings.DEFAULTS,
            ReadCurves.Layout.AS_GIVEN,
            "",
            PrepareCurves.Settings.of(source));
    return new ListedFiles(list, "path", List.of(paths)).read(settings, Progress.NONE);
  }

  private static List<String> column(PrepareCurves.Result read, String name) {
    int index = Table.find(read.curves().columns(), name);
    List<String> cells = new ArrayList<>();
    read.curves().forEachRow(row -> cells.add(row.text(index)));
    return cells;
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
