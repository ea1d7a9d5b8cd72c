package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.templates.TemplatesTest.only;
import static org.fdaconf.tests.templates.TemplatesTest.rerun;

import java.util.stream.IntStream;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.TransformSteps;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;

/** Each template finds what its simulated data is known to hold. */
@InKnime
class SignalTemplatesTest {
  @Test
  void forceRecording(Knime knime) {
    rerun(
        knime,
        "force-recording",
        workflow -> {
          assertThat(only(workflow, "Cut Curves").table(0).rows())
              .hasSize(SignalTemplates.WALKERS * SignalTemplates.STEPS);
          Node compare = only(workflow, "Compare Curves");
          assertThat(differsAt(compare, 75)).isTrue();
          assertThat(differsAt(compare, 25)).isFalse();
          assertThat(compare.view().data()).contains("from each rise of", "divided by its");
        });
  }

  @Test
  void rawSpectra(Knime knime) {
    rerun(
        knime,
        "raw-spectra",
        workflow -> {
          Node compare = only(workflow, "Compare Curves");
          assertThat(differsAt(compare, 1050)).isTrue();
          assertThat(compare.view().data()).contains("asymmetric least squares");

          // The annotation says that the raw spectra hide it.
          TransformSteps.set(only(workflow, "Transform Curves"));
          workflow.execute();
          assertThat(differsAt(compare, 1050)).isFalse();
        });
  }

  private static boolean differsAt(Node compare, double position) {
    Table intervals = compare.table(1);
    double[] from = intervals.numbers("From");
    double[] to = intervals.numbers("To");
    return IntStream.range(0, from.length).anyMatch(i -> from[i] <= position && position <= to[i]);
  }
}
