package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.fdaconf.tests.harness.Project;
import org.junit.jupiter.api.Test;

class SimulatedStudiesTest {
  /** The manual states this file's true effects, which only its recipe can vouch for. */
  @Test
  void theExampleIsWhatItsRecipeGives() throws IOException {
    assertThat(Files.readAllLines(Project.file("examples/knee-brace.csv")))
        .isEqualTo(SimulatedStudies.kneeBrace());
  }
}
