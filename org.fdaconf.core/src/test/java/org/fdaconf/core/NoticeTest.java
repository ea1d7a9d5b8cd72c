package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticeTest {
  @ParameterizedTest
  @ValueSource(strings = {"core", "files", "report"})
  void namesEveryLibraryInTheBundle(String module) throws IOException {
    String bundle =
        Files.readString(TestFiles.root().resolve("org.fdaconf." + module + "/bnd.bnd"));
    String notice = Files.readString(TestFiles.root().resolve("NOTICE"));
    assertThat(
            Pattern.compile("lib/([\\w-]+)\\.jar").matcher(bundle).results().map(m -> m.group(1)))
        .isNotEmpty()
        .allMatch(notice::contains);
  }
}
