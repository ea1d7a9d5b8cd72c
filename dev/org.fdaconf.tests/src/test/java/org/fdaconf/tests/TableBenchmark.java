package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;

import java.util.Locale;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.NoiseCurves;
import org.junit.jupiter.api.Test;

/**
 * Prints how long Estimate Covariance takes beside a bare pass over its table. It runs only when it
 * is named, and judges no time.
 */
@InKnime
class TableBenchmark {
  private static final int CURVES = Integer.getInteger("benchmark.curves", 2_000_000);
  private static final int POINTS = Integer.getInteger("benchmark.points", 200);
  private static final int ROUNDS = Integer.getInteger("benchmark.rounds", 1);

  @Test
  void estimateCovarianceBesideIterating() throws Exception {
    try (Knime knime = new Knime("knime-benchmark", "-Xmx2g");
        Workflow workflow = knime.newWorkflow()) {
      Node source = workflow.source(new NoiseCurves(CURVES, POINTS, 0));
      Node estimate = workflow.add(ESTIMATE_COVARIANCE, source);
      double writing = seconds(source::execute);
      System.out.printf(Locale.ROOT, "%,d x %,d, written in %.1f s%n", CURVES, POINTS, writing);
      // A first pass warms up KNIME, and waits for whatever it still writes in the background.
      Runnable pass = () -> assertThat(source.iterate(0)).isEqualTo(CURVES);
      pass.run();
      double before = seconds(pass);
      for (int round = 0; round < ROUNDS; round++) {
        double estimating = seconds(estimate.reset()::execute);
        double after = seconds(pass);
        System.out.printf(
            Locale.ROOT,
            "Estimate Covariance %.1f s; iterating %.1f s before and %.1f s after; ratio %.2f%n",
            estimating,
            before,
            after,
            2 * estimating / (before + after));
        before = after;
      }
      assertThat(estimate.table(1).rows()).hasSize(POINTS);
    }
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
