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
    ReportFile.write(report, file);
    ReportFile.write(report + "\n", file);
    assertThat(Files.readString(file)).isEqualTo(report + "\n");

    Files.writeString(file, "<p>My thesis</p>");
    assertThatThrownBy(() -> ReportFile.write(report, file)).hasMessageContaining("not replaced");
    assertThat(file).hasContent("<p>My thesis</p>");
    assertThatThrownBy(() -> ReportFile.path("report.html")).hasMessageContaining("full path");
  }
}
