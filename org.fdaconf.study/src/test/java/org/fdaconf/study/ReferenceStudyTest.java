package org.fdaconf.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.fdaconf.core.Progress;
import org.fdaconf.study.ReferenceStudy.Law;
import org.fdaconf.study.ReferenceStudy.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A slice of the study. An exact rank gives 28/31 = .903; the error of each figure is about .005.
 */
class ReferenceStudyTest {
  @ParameterizedTest
  @CsvSource({"white, GAUSSIAN", "matern 3/2, SKEWED", "uneven spread, LOG_NORMAL"})
  void aBandOf90PercentFrom30CurvesKeepsItsLevel(String name, Law law) {
    CurveKind kind =
        CurveKind.builtIn().stream().filter(k -> k.name().equals(name)).findFirst().orElseThrow();

    Figures figures =
        ReferenceStudy.figures(kind, law, Size.SMALL, new Simulation(3000, 1, Progress.NONE));

    assertThat(figures.next()).as("held").isBetween(0.88, 0.95);
    assertThat(figures.next()).as("held, with gaps").isBetween(0.88, 0.95);
    assertThat(figures.next()).as("shape").isBetween(0.05, 0.115);
    assertThat(figures.next()).as("residual").isBetween(0.05, 0.115);
    assertThat(figures.next()).as("held by mean ± 2 SD").isLessThan(0.95);
  }
}
