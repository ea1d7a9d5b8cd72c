package org.fdaconf.tests.templates;

import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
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
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Plans;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.templates.Templates.Content;

/** The source of the template for a trial that lost visits and subjects. */
final class TrialTemplates implements Templates {
  @Override
  public Map<String, Content> byName() {
    return Map.of("Trial with dropout", TrialTemplates::trialWithDropout);
  }

  private static void trialWithDropout(Workflow workflow) throws IOException {
    explain(
        workflow,
        "Does a treatment work, although visits were missed?",
        """
        Glucose after a meal in 48 subjects on a drug or a placebo, at weeks 0, 4, 8 and 12. Some \
        missed a visit, some left the trial, and some tests ended early. Every measurement counts: \
        nobody is left out.""",
        """
        <p><strong>Read the result.</strong> Open the view of Compare Curves: it is the report. Start \
        with arm:visit, which says whether the arms changed differently. Each later visit is compared \
        with week 0, as planned under <em>Model</em> in the advanced settings. The report also shows \
        who was seen when, and warns if leaving depends on the arm or on earlier values.</p>""",
        """
        You need one curve a row, with columns for subject, arm and visit. A missed visit has no row, \
        and a missing value is an empty cell. Choose your file in CSV Reader and those columns in \
        Compare Curves, and your first visit as the control.""",
        """
        Simulated. The drug truly lowers the peak at 45 min by 0.1 mmol/L a week. Visits and \
        subjects were lost at random.""");
    Path file = Files.write(Project.scratch("trial-data").resolve("simulated-trial.csv"), trial());
    Node table = place(workflow.csv(file), 0, 0, "one curve a row");
    Node compare =
        place(
                workflow.add(COMPARE_CURVES, table),
                1,
                0,
                "arm × visit, all subjects;\nthe view is the report")
            .set("factorColumns", new String[] {"arm", "visit"}, "subjectColumn", "subject");
    Plans.control(compare, "visit", "week 0");
  }

  private static List<String> trial() {
    Random random = new Random(12);
    int[] minutes = IntStream.rangeClosed(0, 24).map(i -> 5 * i).toArray();
    List<String> lines =
        new ArrayList<>(List.of(SimulatedData.header("subject,arm,visit", minutes, " min")));
    for (int subject = 1; subject <= 48; subject++) {
      boolean drug = subject % 2 == 0;
      DoubleUnaryOperator person = SimulatedData.wiggle(random, 0.6);
      int lastWeek = random.nextDouble() < 0.25 ? 4 * random.nextInt(3) : 12;
      for (int week = 0; week <= lastWeek; week += 4) {
        DoubleUnaryOperator day = SimulatedData.wiggle(random, 0.4);
        double peak = 3.5 - (drug ? 0.1 * week : 0);
        int end = random.nextDouble() < 0.1 ? 90 : 120;
        if (week == 0 || random.nextDouble() > 0.1) {
          String labels =
              SimulatedData.format("S%02d,%s,week %d", subject, drug ? "drug" : "placebo", week);
          DoubleUnaryOperator glucose =
              x ->
                  x > end
                      ? Double.NaN
                      : 5
                          + peak * SimulatedData.bump(x, 45, 20)
                          + person.applyAsDouble(x / 120)
                          + day.applyAsDouble(x / 120);
          lines.add(SimulatedData.line(labels, minutes, "%.2f", glucose).replace("NaN", ""));
        }
      }
    }
    return lines;
  }
}
