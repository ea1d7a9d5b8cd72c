package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;

/**
 * Against R's nlme 3.1-162, fitted at each point by the resources' make.R. Its covariance is each
 * point's own and its standard errors rest on that, so the two differ by chance.
 */
class MixedModelAgreementTest {
  private static List<CSVRecord> read(String name) {
    return TestFiles.records(
        TestFiles.root().resolve("org.fdaconf.core/src/test/resources/nlme/" + name + ".csv"));
  }

  private static List<String> column(List<CSVRecord> rows, String name) {
    return rows.stream().map(row -> row.get(name)).toList();
  }

  private static void assertAgrees(String study, Factorial design) {
    double[][] curves =
        read(study).stream()
            .map(
                row ->
                    IntStream.rangeClosed(1, 6)
                        .mapToDouble(t -> Double.parseDouble(row.get("" + t)))
                        .toArray())
            .toArray(double[][]::new);
    List<Contrast> contrasts =
        Studies.compare(design, curves).effects().stream()
            .flatMap(e -> Stream.concat(e.contrasts().stream(), e.interactionContrasts().stream()))
            .toList();
    assertThat(read("expected"))
        .filteredOn(row -> row.get("study").equals(study))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              Contrast ours =
                  contrasts.stream()
                      .filter(c -> c.name().equals(row.get("contrast")))
                      .findFirst()
                      .orElseThrow();
              int t = Integer.parseInt(row.get("point"));
              double error = Double.parseDouble(row.get("error"));
              assertThat(ours.estimate()[t])
                  .isCloseTo(Double.parseDouble(row.get("estimate")), within(0.5 * error));
              assertThat(ours.standardError()[t]).isCloseTo(error, within(0.25 * error));
            });
  }

  @Test
  void missedVisitsAndDropout() {
    List<CSVRecord> rows = read("visits");
    assertAgrees(
        "visits",
        Factorial.of(rows.size())
            .withSubjects(column(rows, "subject"))
            .withFactor("arm", column(rows, "arm"))
            .withFactor("visit", column(rows, "visit"))
            .withIncomplete(Factorial.Incomplete.KEEP));
  }

  @Test
  void clustersOfUnequalSize() {
    List<CSVRecord> rows = read("clusters");
    assertAgrees(
        "clusters",
        Factorial.of(rows.size())
            .withFactor("arm", column(rows, "arm"))
            .withClusters(column(rows, "cluster")));
  }

  @Test
  void subjectsWithSlopesOfTheirOwn() {
    List<CSVRecord> rows = read("slopes");
    double[] speed = column(rows, "speed").stream().mapToDouble(Double::parseDouble).toArray();
    assertAgrees(
        "slopes",
        Factorial.of(rows.size())
            .withSubjects(column(rows, "subject"))
            .withCovariate("speed", speed));
  }
}
