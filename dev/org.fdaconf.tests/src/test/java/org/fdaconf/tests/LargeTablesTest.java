package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.BUILD_REGION;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;
import static org.fdaconf.tests.harness.Factories.TEST_HYPOTHESIS;

import java.time.Duration;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.NoiseCurves;
import org.fdaconf.tests.protocol.Status;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Tables that do not fit the heap, or whose covariance would not. Takes minutes and 4 GB of disk.
 */
@InKnime
class LargeTablesTest {
  private static final Duration PROMISED_CANCELLATION = Duration.ofSeconds(2);

  @BeforeEach
  void onRequestOnly() {
    Project.skipUnless(
        Boolean.getBoolean("knime.large"), "LargeTablesTest runs with -Dknime.large=true.");
  }

  @Test
  void twoMillionCurvesWithAnOffsetInOneGigabyte() throws Exception {
    NoiseCurves walks = new NoiseCurves(2_000_000, 200, 1e9);
    try (Knime knime = new Knime("knime-tall", "-Xmx1g");
        Workflow workflow = knime.newWorkflow()) {
      assertThat(knime.maxHeap()).isLessThanOrEqualTo(1L << 30);
      Node estimate = analyse(workflow, walks);

      // A random walk's eigenvalues are in the ratio 1 : 1/9 : 1/25, here to a sampling error of
      // 0.14%.
      double[] eigenvalues = estimate.table(2).numbers("Eigenvalue");
      assertThat(eigenvalues).hasSize(200);
      assertThat(9 * eigenvalues[1] / eigenvalues[0]).isCloseTo(1, within(0.007));
      assertThat(25 * eigenvalues[2] / eigenvalues[0]).isCloseTo(1, within(0.007));

      Node bootstrap = workflow.add(BUILD_REGION, estimate).set("region", "EC");
      assertThat(bootstrap.refusal()).contains("Bt", "too many");
      assertCancels(workflow, estimate);
    }
  }

  @Test
  void aHundredThousandPointsInTwoGigabytes() throws Exception {
    try (Knime knime = new Knime("knime-wide", "-Xmx2g");
        Workflow workflow = knime.newWorkflow()) {
      assertThat(knime.maxHeap()).isLessThanOrEqualTo(2L << 30);
      Node estimate = analyse(workflow, new NoiseCurves(200, 100_000, 0));
      assertThat(estimate.table(2).rows()).hasSize(199);
      assertCancels(workflow, workflow.add(BUILD_REGION, estimate).set("band", "BT"));
      assertCancels(workflow, estimate);
    }
  }

  /** Runs the chain to its p-value and plot, and checks the estimate against the walks' law. */
  private static Node analyse(Workflow workflow, NoiseCurves walks) {
    Node source = timed("the input table", workflow.source(walks));
    Node estimate = timed("Estimate Covariance", workflow.add(ESTIMATE_COVARIANCE, source));
    Node region =
        timed(
            "Build Region",
            workflow.add(BUILD_REGION, estimate).set("region", "EC", "band", "BEC"));
    Node test =
        timed(
            "Test Hypothesis",
            workflow.add(TEST_HYPOTHESIS, region).set("nullValue", walks.offset()));
    timed(
        "Band Plot", workflow.add(BAND_PLOT).input(0, region, 1).set("nullValue", walks.offset()));

    Table curve = estimate.table(1);
    double[] mean = curve.numbers("Estimate");
    double[] standardError = curve.numbers("Standard error");
    assertThat(mean).hasSize(walks.points());
    for (int i = 0; i < mean.length; i++) {
      // Five standard errors of a mean, and of a standard deviation.
      double truth = Math.sqrt((i + 1.0) / walks.points() / walks.curves());
      assertThat(mean[i]).isCloseTo(walks.offset(), within(5 * truth));
      assertThat(standardError[i] / truth)
          .isCloseTo(1, within(5 / Math.sqrt(2.0 * walks.curves())));
    }
    Table result = test.table(0).where("Method", "Ecs");
    assertThat(result.numbers("Curves")).containsExactly(walks.curves());
    assertThat(result.numbers("p")[0]).as("p for the true mean").isGreaterThan(0.001);
    return estimate;
  }

  private static Node timed(String name, Node node) {
    long start = System.nanoTime();
    node.execute();
    System.out.println(
        name + " took " + Duration.ofNanos(System.nanoTime() - start).toMillis() + " ms");
    return node;
  }

  /** Cancels a run early, halfway and late, since each phase must look for it. */
  private static void assertCancels(Workflow workflow, Node node) {
    // Before a node reports any progress, KNIME copies the estimate or region at its input.
    node.reset().start();
    assertThat(workflow.await(Duration.ofMillis(200))).isFalse();
    assertStops(node);

    for (double progress : new double[] {0.02, 0.45, 0.8}) {
      node.start();
      while (!(node.status().progress() >= progress)) {
        assertThat(workflow.await(Duration.ofMillis(10))).as("ended before %s", progress).isFalse();
      }
      assertStops(node);
    }
  }

  private static void assertStops(Node node) {
    Status before = node.status();
    long start = System.nanoTime();
    node.cancel();
    Status after = node.await();
    Duration taken = Duration.ofNanos(System.nanoTime() - start);
    System.out.println(
        before.name() + " at " + before.progress() + " stopped after " + taken.toMillis() + " ms");
    assertThat(taken).isLessThan(PROMISED_CANCELLATION);
    assertThat(after.state()).isEqualTo("CONFIGURED");
    assertThat(after.severity()).isNotEqualTo("ERROR");
  }
}
