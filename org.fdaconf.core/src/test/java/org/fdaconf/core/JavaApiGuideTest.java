package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;

/** Runs the code of docs/reference/java-api.md on the synthetic reference case. */
class JavaApiGuideTest {
  private final List<CSVRecord> records = TestFiles.records(TestFiles.reference("synthetic.csv"));
  private final double[] positions = numbers(records.get(0).getParser().getHeaderNames());
  private final double[][] treated = group("a");
  private final double[][] controls = group("b");

  @Test
  void theExamplesRun() {
    Grid grid = Grid.of(positions);
    Design design = Design.twoSample(Curves.of(grid, treated), Curves.of(grid, controls));
    Estimate estimate = Estimate.of(design);

    double[] zero = new double[grid.size()];
    double p = Region.of(estimate, RegionType.ECS).test(zero).p();
    List<Exclusion> where = Band.of(estimate, BandType.BECS).exclusions(zero);

    RegionOptions three = RegionOptions.DEFAULTS.withComponents(Components.count(3));
    TestResult result = Region.of(estimate, RegionType.EPC, three).test(zero);
    Band bootstrap =
        Band.of(estimate, BandType.BT, BandOptions.DEFAULTS.withLevel(0.99).withSeed(7));

    // p-values.csv has 0.00436 for 22 degrees of freedom; Welch's are fewer.
    assertThat(p).isBetween(0.00436, 0.01);
    assertThat(result.p()).isCloseTo(2.642824466e-4, withinPercentage(1e-4));
    // band-half-widths.csv: the narrower BEc already contains 0 everywhere.
    assertThat(where).isEmpty();
    assertThat(bootstrap.halfWidth()[0]).isGreaterThan(0.236138203);
  }

  @Test
  void theComparisonRuns() {
    Curves curves =
        Curves.of(
            Grid.of(positions),
            records.stream().map(record -> numbers(record.toList())).toArray(double[][]::new));
    List<String> groups = records.stream().map(record -> record.get("group")).toList();

    Factorial study = Factorial.of(curves.count()).withFactor("group", groups);
    Effect effect = study.compare(curves).effects().get(0);
    double whether = effect.p();
    List<Exclusion> intervals = effect.intervals();
    Estimate difference = effect.contrasts().get(0).toEstimate(Progress.NONE);

    // p-values.csv: Epc on three components, which takes no degrees of freedom.
    RegionOptions three = RegionOptions.DEFAULTS.withComponents(Components.count(3));
    double[] zero = new double[positions.length];
    assertThat(Region.of(difference, RegionType.EPC, three).test(zero).p())
        .isCloseTo(2.642824466e-4, withinPercentage(1e-4));
    assertThat(whether)
        .isCloseTo(
            Region.of(
                    Estimate.of(
                        Design.twoSample(
                            Curves.of(Grid.of(positions), treated),
                            Curves.of(Grid.of(positions), controls))),
                    RegionType.EFLIP)
                .test(zero)
                .p(),
            withinPercentage(1e-9));
    assertThat(intervals).allMatch(interval -> interval.largestDifference() > effect.threshold());
  }

  @Test
  void theGuideShowsThisCode() throws IOException {
    String guide = Files.readString(TestFiles.root().resolve("docs/reference/java-api.md"));
    String source =
        Files.readString(
            TestFiles.root()
                .resolve("org.fdaconf.core/src/test/java/org/fdaconf/core/JavaApiGuideTest.java"));
    List<String> examples =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(guide)
            .results()
            .map(match -> match.group(1).replaceAll("\\s", ""))
            .toList();

    assertThat(examples).isNotEmpty();
    assertThat(source.replaceAll("\\s", "")).contains(examples);
  }

  private double[][] group(String name) {
    return records.stream()
        .filter(record -> record.get("group").equals(name))
        .map(record -> numbers(record.toList()))
        .toArray(double[][]::new);
  }

  private static double[] numbers(List<String> cells) {
    return cells.stream().skip(2).mapToDouble(Double::parseDouble).toArray();
  }
}
