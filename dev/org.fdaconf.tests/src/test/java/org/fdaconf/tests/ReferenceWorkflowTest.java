package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.CURVE_SCORER;
import static org.fdaconf.tests.harness.Factories.MODEL_READER;
import static org.fdaconf.tests.harness.Factories.MODEL_WRITER;
import static org.fdaconf.tests.harness.Factories.REFERENCE_BAND_LEARNER;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.NoiseCurves;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The normal curves are i, 2i, 3i for i from −4 to 4, whose 90% band is ± 4.5 √1.25 × 1, 2, 3. */
@InKnime
class ReferenceWorkflowTest {
  @TempDir Path folder;

  @Test
  void aReferenceIsWrittenAndScoresInAnotherWorkflow(Knime knime) {
    Path model = folder.resolve("norm.model");
    try (Workflow workflow = knime.newWorkflow()) {
      Node learner = learner(workflow);
      at(model, workflow.add(MODEL_WRITER, learner)).execute();
      assertThat(learner.table(1).numbers("Upper")[1]).isCloseTo(9 * Math.sqrt(1.25), within(1e-6));
      assertThat(learner.classicPortView(0)).contains("site: a", "9 curves");
      assertThat(learner.portView(0, 0).toString()).contains("90% reference band");
      assertThat(workflow.add(BAND_PLOT).input(0, learner, 1).execute().image(0)).isNotEmpty();
    }
    try (Workflow workflow = knime.newWorkflow()) {
      Node scorer =
          workflow.add(
              CURVE_SCORER, at(model, workflow.add(MODEL_READER)), workflow.source(curves()));
      scorer.execute();
      workflow.reopen();

      Table scores = scorer.table(0);
      assertThat(scores.column("Verdict")).containsExactly("outside", "inside", "not scored");
      assertThat(scores.column("p (#1)")).containsExactly(0.1, 1.0, null);
      assertThat(scores.column("p")).containsExactly("x", "y", "z");
      assertThat(scorer.table(1).column("Curve")).containsExactly("<b>");
      assertThat(scorer.variables())
          .containsEntry("fdaconf.outside", 1)
          .containsEntry("fdaconf.notScored", 1);
      assertThat(scorer.view().toString()).contains("1 of 2 curves").doesNotContain("<b>");
    }
  }

  @Test
  void streamingGivesTheSameTablesAndACurveSelectsItsRow(Workflow workflow) {
    Node curves = workflow.source(curves()).execute();
    Node scorer = workflow.add(CURVE_SCORER, learner(workflow).execute(), curves);
    Table announced = scorer.spec(0);

    List<Table> streamed = scorer.stream();

    assertThat(streamed).containsExactly(scorer.execute().table(0), scorer.table(1));
    assertThat(announced.names()).isEqualTo(streamed.get(0).names());
    assertThat(scorer.select(List.of("Row1"), curves, 0)).containsExactly("Row1");
    assertThat(scorer.select(List.of("Row0"), scorer, 0)).containsExactly("Row0", "Row1");
  }

  @Test
  void refusalsAreClearAndAnEmptyTableIsNone(Workflow workflow) {
    Node curves = workflow.source(Table.of("site:string", "1", "2", "3").row("b", 0.0, 0.0, 0.0));
    Node scorer = workflow.add(CURVE_SCORER, learner(workflow), curves);

    assertThat(scorer.refusal()).contains("no reference band").doesNotContain("Exception");
    curves.supply(Table.of("site:string", "1", "2", "4").row("a", 0.0, 0.0, 0.0));
    assertThat(scorer.refusal()).contains("another grid", "Resample");
    curves.supply(Table.of("site:string", "1", "2", "3"));
    assertThat(scorer.execute().table(0).rows()).isEmpty();
  }

  @Test
  void aMillionCurvesInOneGigabyte() throws Exception {
    Project.skipUnless(Boolean.getBoolean("knime.large"), "It runs with -Dknime.large=true.");
    Path model = folder.resolve("walks.model");
    try (Knime knime = new Knime("knime-scorer", "-Xmx1g")) {
      assertThat(knime.maxHeap()).isLessThanOrEqualTo(1L << 30);
      try (Workflow workflow = knime.newWorkflow()) {
        Node walks = workflow.source(new NoiseCurves(1000, 100, 0));
        at(model, workflow.add(MODEL_WRITER, workflow.add(REFERENCE_BAND_LEARNER, walks)))
            .execute();
      }
      try (Workflow workflow = knime.newWorkflow()) {
        Node walks = workflow.source(new NoiseCurves(1_000_000, 100, 0)).execute();
        Node scorer =
            workflow.add(CURVE_SCORER, at(model, workflow.add(MODEL_READER)).execute(), walks);
        long start = System.nanoTime();
        Map<String, Object> counts = scorer.execute().variables();
        System.out.println(
            "Scoring took " + Duration.ofNanos(System.nanoTime() - start) + ": " + counts);

        // The share that a band from 1,000 curves leaves out has a standard error of 0.007.
        assertThat((Integer) counts.get("fdaconf.outside")).isBetween(29_000, 71_000);
        assertThat(scorer.view().toString()).contains("of 1000000 curves");
      }
    }
  }

  private static Node learner(Workflow workflow) {
    Table normal = Table.of("site:string", "1", "2", "3");
    for (double i = -4; i <= 4; i++) {
      normal.row("a", i, 2 * i, 3 * i);
    }
    return workflow
        .add(REFERENCE_BAND_LEARNER, workflow.source(normal))
        .set("level", 0.9, "groupColumn", "site");
  }

  private static Table curves() {
    return Table.of("id:string", "site:string", "p:string", "1", "2", "3")
        .row("<b>", "a", "x", 0.0, 11.0, 0.0)
        .row("gap", "a", "y", 0.0, null, 0.0)
        .row("none", "a", "z", null, null, null);
  }

  private static Node at(Path file, Node node) {
    Map<String, Object> choice = new HashMap<>();
    node.settings().keySet().stream()
        .filter(key -> key.endsWith("/path/path"))
        .forEach(key -> choice.put(key, file.toString()));
    return node.put(choice);
  }
}
