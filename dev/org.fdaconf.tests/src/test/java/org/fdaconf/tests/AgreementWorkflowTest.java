package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.fdaconf.tests.harness.Factories;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;

@InKnime
class AgreementWorkflowTest {
  /** STUDIES.md: 62% of the 110 strides differ by more than 6° somewhere. */
  @Test
  void theHipStudyGoesFromItsFileToAReportAndBandPlot(Workflow workflow) {
    Node file =
        workflow
            .add(Factories.CURVE_READER)
            .set("files/file/path/path", Project.data("hip-two-devices.csv").toString());
    Node agreement =
        workflow
            .add(Factories.MEASURE_AGREEMENT, file.execute())
            .set("subjectColumn", "subjectID", "acrossColumn", "device", "pairColumn", "strideID")
            .set("margin", "6", "draws", 199)
            .execute();
    assertThat(agreement.table(0).column("Within margin")).containsExactly(false);
    assertThat(agreement.table(0).numbers("Curves beyond margin")).containsExactly(68);
    assertThat(agreement.view().data()).contains("Agreement is not shown", "hip-two-devices.csv");
    Node plot = workflow.add(Factories.BAND_PLOT).input(0, agreement, 2).execute();
    assertThat(plot.view().data()).contains("limits of agreement");
  }
}
