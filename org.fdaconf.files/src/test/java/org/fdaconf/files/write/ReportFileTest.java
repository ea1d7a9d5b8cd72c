package org.fdaconf.files.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFileTest {
  @Test
  void savingReplacesAReportButNoOtherFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("report.html");
    String report = "<html><meta name=\"generator\" content=\"fdaconf\">";
    ReportFile.write(report, file, true);
    ReportFile.write(report + "\n", file, true);
    assertThat(Files.readString(file)).isEqualTo(report + "\n");

    assertThatThrownBy(() -> ReportFile.write(report, file, false))
        .hasMessageContaining("Overwrite");
    assertThat(Files.readString(file)).isEqualTo(report + "\n");

    Files.writeString(file, "<p>My thesis</p>");
    assertThatThrownBy(() -> ReportFile.write(report, file, true))
        .hasMessageContaining("not replaced");
    assertThat(file).hasContent("<p>My thesis</p>");
  }
}
