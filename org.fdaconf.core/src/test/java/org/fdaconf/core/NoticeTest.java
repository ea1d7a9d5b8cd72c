package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;

class NoticeTest {
  @Test
  void namesEveryLibraryInTheBundle() throws IOException {
    String bundle = Files.readString(TestFiles.root().resolve("org.fdaconf.core/bnd.bnd"));
    String notice = Files.readString(TestFiles.root().resolve("NOTICE"));
    assertThat(
            Pattern.compile("lib/([\\w-]+)\\.jar").matcher(bundle).results().map(m -> m.group(1)))
        .isNotEmpty()
        .allMatch(notice::contains);
  }
}
