package org.fdaconf.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdaconf.analysis.estimate.EstimateCovariance;
import org.fdaconf.analysis.estimate.EstimateCovariance.DesignType;
import org.fdaconf.analysis.estimate.EstimateCovariance.Groups;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.support.Text;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;

/** The guide to one effect says what the example gives. */
class OneEffectGuideTest {
  private static final Path PAGE = TestFiles.root().resolve("docs/guide/one-effect.md");
  private static final double[] ZERO = new double[12];
  private static final Estimate ESTIMATE =
      EstimateCovariance.run(
              SampleTables.read(TestFiles.root().resolve("examples/el-nino.csv")),
              EstimateCovariance.Settings.of(
                  DesignType.TWO_SAMPLE, new Groups("period", "1980-2010", "1950-1979"), ""),
              Progress.NONE)
          .estimate();

  @Test
  void theTestAndTheBands() throws IOException {
    DoubleSummaryStatistics difference = Arrays.stream(ESTIMATE.centre()).summaryStatistics();
    long months =
        Arrays.stream(Band.of(ESTIMATE, BandType.POINTWISE).lower())
            .filter(lower -> lower > 0)
            .count();
    assertThat(Files.readString(PAGE))
        .contains(
            "has " + ESTIMATE.curveCount() + " years",
            "p = " + Text.number(Region.of(ESTIMATE, RegionType.EFLIP).test(ZERO).p(), 3),
            Text.number(difference.getMin(), 2)
                + " to "
                + Text.number(difference.getMax(), 2)
                + " °C",
            "exclude 0 in " + months + " months");
    double[] lower = Band.of(ESTIMATE, BandType.BT).lower();
    assertThat(IntStream.range(0, 12).filter(month -> lower[month] > 0))
        .as("February")
        .containsExactly(1);
  }

  @Test
  void theComponents() throws IOException {
    Region rectangle = Region.of(ESTIMATE, RegionType.RZS);
    double[] coefficients = rectangle.coefficients(ZERO);
    assertThat(
            IntStream.range(0, coefficients.length)
                .filter(j -> Math.abs(coefficients[j]) > rectangle.radii()[j]))
        .containsExactly(0);
    assertThat(Arrays.stream(ESTIMATE.eigenfunction(0))).allMatch(v -> coefficients[0] * v > 0);
    double share = ESTIMATE.eigenvalues()[0] / Arrays.stream(ESTIMATE.eigenvalues()).sum();
    assertThat(Files.readString(PAGE)).contains("with " + Text.number(100 * share, 3) + "% of the");
  }

  @Test
  void thePicturesExist() throws IOException {
    assertThat(Pattern.compile("\\((../images/[^)]+)\\)").matcher(Files.readString(PAGE)).results())
        .isNotEmpty()
        .allSatisfy(link -> assertThat(PAGE.resolveSibling(link.group(1))).isNotEmptyFile());
  }
}
