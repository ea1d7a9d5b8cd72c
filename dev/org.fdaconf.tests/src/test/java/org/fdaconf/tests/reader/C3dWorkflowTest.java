package org.fdaconf.tests.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.CURVE_READER;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;

/** A gait lab's files, from the recordings to a report. */
@InKnime
class C3dWorkflowTest {
  private static final String CUT_CURVES = "org.fdaconf.knime.node.cutcurves.CutCurvesNodeFactory";

  /** A brace takes 10 degrees off the knee's peak, which lies in the middle of each stride. */
  @Test
  void recordingsGoThroughCutCurvesToAReport(Workflow workflow) throws IOException {
    Path folder = Project.scratch("c3d");
    Table files = Table.of("where:string", "brace:string");
    for (int person = 0; person < 8; person++) {
      for (String brace : List.of("off", "on")) {
        double peak = 60 + person - (brace.equals("on") ? 10 + (person % 2 - 0.5) : 0);
        byte[] walk = walk(person, peak);
        files.row(Files.write(folder.resolve(brace + person + ".c3d"), walk).toString(), brace);
      }
    }
    Node list = workflow.source(files);
    Node cut =
        workflow
            .add(CUT_CURVES, reader(workflow, list, "Angles"), reader(workflow, list, "Events"))
            .set(
                "timeColumn",
                "Time (s)",
                "signalColumns",
                new String[] {"LKneeAngles X (deg)"},
                "idColumns",
                new String[] {"File"},
                "cuts/method",
                "EVENTS")
            .execute();
    assertThat(cut.table(0).rows()).hasSize(8 * 2 * 5);

    Path report = folder.resolve("report.html");
    Node compare =
        workflow
            .add(COMPARE_CURVES, cut)
            .set(
                "factorColumns",
                new String[] {"brace"},
                "subjectColumn",
                "Subject",
                "picture/resolution",
                50,
                "reportFile",
                report.toString())
            .execute();
    double[] difference = compare.table(3).numbers("Estimate");
    assertThat(difference).hasSize(101);
    assertThat(difference[50]).isCloseTo(10, within(1e-4));
    assertThat(compare.table(0).column("Significant")).containsExactly(true);
    assertThat(Files.readString(report)).contains("brace", "8 subjects");
  }

  private static Node reader(Workflow workflow, Node list, String table) {
    return workflow
        .add(CURVE_READER, list)
        .set("files/pathColumn", "where", "table/layout", "RECORDING", "format/sheet", table)
        .execute();
  }

  /** The fixture stores integers, so that the scale in its header sets the peak: 60 at 0.125. */
  private static byte[] walk(int person, double peak) throws IOException {
    String walk = Files.readString(Project.file("dev/fixtures/walk.c3d"), ISO_8859_1);
    byte[] bytes = walk.replace("Walker0", "Walker" + person).getBytes(ISO_8859_1);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putFloat(12, (float) (0.125 * peak / 60));
    return bytes;
  }
}
