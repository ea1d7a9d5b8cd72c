package org.fdaconf.tests.templates;

import static org.fdaconf.tests.templates.SimulatedData.knee;
import static org.fdaconf.tests.templates.Templates.explain;
import static org.fdaconf.tests.templates.Templates.place;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.tests.harness.Factories;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.templates.Templates.Content;

/** The source of the template for Measure Agreement. */
final class AgreementTemplates implements Templates {
  private static final int[] PERCENT = IntStream.rangeClosed(0, 50).map(i -> 2 * i).toArray();

  @Override
  public Map<String, Content> byName() {
    return Map.of("Test and retest", this::testAndRetest);
  }

  void testAndRetest(Workflow workflow) throws IOException {
    explain(
        workflow,
        "Does a measurement repeat from day to day?",
        """
        Knee angles of 24 people, each measured on two days. Measure Agreement says how far one \
        person's two curves can differ, and whether that stays within 8°.""",
        """
        <p><strong>Read the result.</strong> Open the view of Measure Agreement: it is the report. The \
        limits of agreement hold a new person's whole difference curve. A change in a patient is real \
        only where it passes the smallest detectable change.</p>""",
        """
        You need one curve a row, with columns for the subject and for the day, rater or device. Choose \
        your file in CSV Reader, and those columns and your own margin in Measure Agreement.""",
        "Simulated. The days truly have no bias, and their error is three times as large around 72% of the stride.");
    Path angles =
        Files.write(Project.scratch("retest-data").resolve("simulated-retest.csv"), retest());
    Node file = place(workflow.csv(angles), 0, 0, "one curve a row");
    place(
            workflow.add(Factories.MEASURE_AGREEMENT, file),
            1,
            0,
            "day 1 against day 2;\nthe view is the report")
        .set("subjectColumn", "subject", "acrossColumn", "session", "margin", "8");
  }

  private static List<String> retest() {
    Random random = new Random(24);
    List<String> lines =
        new ArrayList<>(List.of(SimulatedData.header("subject,session,Unit", PERCENT, "%")));
    for (int subject = 1; subject <= 24; subject++) {
      DoubleUnaryOperator person = SimulatedData.wiggle(random, 3);
      for (int day = 1; day <= 2; day++) {
        DoubleUnaryOperator error = SimulatedData.wiggle(random, 0.6);
        DoubleUnaryOperator angle =
            t ->
                knee(t)
                    + person.applyAsDouble(t)
                    + (1 + 2 * SimulatedData.bump(t, 0.72, 0.08)) * error.applyAsDouble(t);
        lines.add(
            SimulatedData.line(
                "S" + subject + ",day " + day + ",°",
                PERCENT,
                "%.2f",
                x -> angle.applyAsDouble(x / 100)));
      }
    }
    return lines;
  }
}
