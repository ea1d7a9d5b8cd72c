package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fdaconf.tests.harness.Factories;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;

@InKnime
class HistoryWorkflowTest {
  private static final String SAMPLER = "org.knime.base.node.preproc.sample.SamplingNodeFactory";

  @Test
  void theReportTellsWhatWasLeftOutBeforeANodeOfKnimesOwn(Workflow workflow) throws IOException {
    String example = Files.readString(Project.file("examples/knee-brace.csv"));
    Path file =
        Files.writeString(
            Project.scratch("history").resolve("gap.csv"),
            example.replaceFirst("(S01,patient,none),[^,]*", "$1,"));
    Node prepared =
        workflow
            .add(Factories.PREPARE_CURVES, workflow.csv(file))
            .set("missingValues", "DROP")
            .execute();
    // By default it keeps a seeded 70% of the rows.
    Node fewer = workflow.add(SAMPLER, prepared);
    Node compare =
        workflow
            .add(Factories.COMPARE_CURVES, fewer)
            .set("factorColumns", new String[] {"brace"}, "subjectColumn", "subject", "draws", 99)
            .execute();
    assertThat(compare.view().data())
        .contains("1 curve dropped", "from 71 to %s rows".formatted(fewer.table(0).rows().size()));
  }
}
