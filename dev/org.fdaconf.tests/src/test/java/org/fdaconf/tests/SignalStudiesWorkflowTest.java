package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.CURVE_READER;
import static org.fdaconf.tests.harness.Factories.CUT_CURVES;
import static org.fdaconf.tests.harness.Factories.TRANSFORM_CURVES;

import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.TransformSteps;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;

/** Public studies go from their raw files, read in place, to a result in our nodes alone. */
@InKnime
class SignalStudiesWorkflowTest {
  private static Node read(Workflow workflow, String name) {
    return workflow.add(CURVE_READER).set("files/file/path/path", Project.data(name).toString());
  }

  @Test
  void pupilsWithBlinks(Workflow workflow) {
    Node file =
        read(workflow, "pupil.csv")
            .set("table/layout", "LONG", "table/idColumns", new String[] {"ID", "Trial"})
            .set("table/positionColumn", "Time", "table/valueColumn", "RPupil")
            .set("format/missingTexts", "-1", "missingValues", "KEEP")
            .execute();
    Node clean =
        TransformSteps.set(workflow.add(TRANSFORM_CURVES, file), "BASELINE to=200")
            .set("padding_is_present", true, "padding", 50.0)
            .set("longestGap_is_present", true, "longestGap", 500.0)
            .execute();
    Node compare =
        workflow
            .add(COMPARE_CURVES, clean)
            .set("factorColumns", new String[] {"Type"}, "subjectColumn", "ID")
            .execute();

    assertThat(clean.table(0).rows()).hasSize(47);
    assertThat(compare.table(0).numbers("Subjects")).containsOnly(8);
    assertThat(compare.table(0).where("Effect", "Type").numbers("p")[0]).isLessThan(0.05);
    assertThat(compare.view().data()).contains("gaps of up to 500", "no value in the baseline");
  }

  /** By NumPy, the slope's p goes from about .03 to about .55 with scatter correction. */
  @Test
  void ramanSpectraOfBeer(Workflow workflow) {
    Node clean = workflow.add(TRANSFORM_CURVES, read(workflow, "raman-beer.csv").execute());
    Node compare =
        workflow
            .add(COMPARE_CURVES, clean)
            .set("covariateColumns", new String[] {"ABV"}, "subjectColumn", "Folder", "draws", 499);
    assertThat(compare.execute().table(0).where("Effect", "ABV").numbers("p")[0]).isLessThan(0.05);

    TransformSteps.set(clean, "SNV");
    assertThat(compare.execute().table(0).where("Effect", "ABV").numbers("p")[0])
        .isGreaterThan(0.2);
  }

  /** The walkers take 47 and 40 steps, and each turns once. */
  @Test
  void stridesOfTwoWalkers(Workflow workflow) {
    Node file = read(workflow, "walking-force.csv").set("table/layout", "RECORDING").execute();
    Node cut =
        workflow
            .add(CUT_CURVES, file)
            .set("timeColumn", "time", "signalColumns", new String[] {"left", "right"})
            .set("idColumns", new String[] {"walker"}, "cuts/thresholdColumn", "left")
            .execute();

    Table left = cut.table(0).where("Signal", "left");
    assertThat(left.where("walker", "GaCo01").rows()).hasSize(45);
    assertThat(left.where("walker", "GaPt03").rows()).hasSize(38);
    assertThat(cut.status().message()).contains("2 cycles left out");
  }
}
