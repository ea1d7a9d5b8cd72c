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
  private static final String HEAP = System.getProperty("benchmark.heap", "1g");

  /** Seconds on the clock, and of KNIME's processor time, which other programs disturb less. */
  private record Time(double clock, double processor) {
    static Time of(Runnable work) {
      long start = System.nanoTime();
      double used = processorSeconds();
      work.run();
      return new Time((System.nanoTime() - start) / 1e9, processorSeconds() - used);
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.1f s (processor %.1f s)", clock, processor);
    }
  }

  @Test
  void estimateCovarianceBesideIterating() throws Exception {
    try (Knime knime = new Knime("knime-benchmark", "-Xmx" + HEAP);
        Workflow workflow = knime.newWorkflow()) {
      Node source = workflow.source(new NoiseCurves(CURVES, POINTS, 0));
      Node estimate = workflow.add(ESTIMATE_COVARIANCE, source);
      System.out.println(CURVES + " x " + POINTS + " written in " + Time.of(source::execute));
      Runnable pass = () -> assertThat(source.iterate(0)).isEqualTo(CURVES);
      Time before = Time.of(pass);
      for (int round = 0; round < ROUNDS; round++) {
        Time estimating = Time.of(estimate.reset()::execute);
        Time after = Time.of(pass);
        System.out.printf(
            Locale.ROOT,
            "Estimate Covariance %s; iterating %s before, %s after; ratio %.2f (processor %.2f)%n",
            estimating,
            before,
            after,
            2 * estimating.clock() / (before.clock() + after.clock()),
            2 * estimating.processor() / (before.processor() + after.processor()));
        before = after;
      }
      assertThat(estimate.table(1).rows()).hasSize(POINTS);
    }
  }

  private static double processorSeconds() {
    return ProcessHandle.current()
        .descendants()
        .flatMap(process -> process.info().totalCpuDuration().stream())
        .mapToDouble(time -> time.toMillis() / 1e3)
        .sum();
  }
}
