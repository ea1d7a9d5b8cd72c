package org.fdaconf.tests.nodes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.reader.Workbook;

/** Small files for Curve Reader, in a workflow's data area. */
final class SampleFiles {
  static final String DATA = "knime://knime.workflow.data";

  private static final String ROWS =
      "id,10,20,30,40\né,1,2,3,4\nb,2,,4,6\nc,350,5,4,1\nd,4,1,2,2\n";
  private static final String SPECTRUM = "nm,A\n400,0.7\n410,0.2\n420,0.9\n430,0.4\n440,%d.5\n";

  private SampleFiles() {}

  static void write(Workflow workflow) {
    Path data = workflow.folder().resolve("data");
    write(data.resolve("rows.csv"), ROWS);
    write(data.resolve("tilde.csv"), ROWS.replace(',', '~'));
    write(data.resolve("marks.csv"), ROWS.replace(",,", ",OVRFLW,"));
    write(data.resolve("doubt.csv"), "id;10;20\na;1.250;2.500\nb;3.125;1.750\n");
    write(
        data.resolve("columns.csv"),
        "nm,dry_1,dry_2,wet_1,Mean\n10,1,2,6,3\n20,4,1,1,2\n40,2,5,8,5\n");
    write(data.resolve("dates.csv"), "day,a,b\n01/02/2024,1,2\n02/03/2024,4,1\n03/04/2024,2,5\n");
    write(data.resolve("long.csv"), "id,x,y,v,w\na,1,5,1,7\na,2,6,2,8\nb,1,5,4,9\nb,2,6,3,7\n");
    write(data.resolve("map.csv"), "x,y,a,b\n1,5,1,7\n1,6,2,8\n2,5,4,9\n2,6,3,7\n");
    write(data.resolve("twice.csv"), "nm,a,b\n10,1,2\n10,3,4\n20,5,1\n");
    write(data.resolve("regions.csv"), ROWS.replace("é", "NA"));
    spectra(workflow, "spectra", 3);
    spectra(workflow, "spectra/more", 1);
    try {
      Files.copy(
          Project.file("dev/fixtures/faults/hidden-rows.xlsx"),
          data.resolve("hidden.xlsx"),
          StandardCopyOption.REPLACE_EXISTING);
      Workbook.write(data.resolve("book.xlsx"), "id,1,2\na,1,2\nb,3,5", "id,1,2\nc,2,2\nd,7,1");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void spectra(Workflow workflow, String folder, int count) {
    for (int i = 1; i <= count; i++) {
      write(workflow.folder().resolve("data/" + folder + "/s" + i + ".txt"), SPECTRUM.formatted(i));
    }
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
