package org.fdaconf.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes in and out of the ports that no setting shows. */
@InKnime
class PortsTest {
  @ParameterizedTest
  @CsvSource({
    "PrepareCurves, 0, 1",
    "EstimateCovariance, 1, 3",
    "BuildRegion, 1, 2",
    "TestHypothesis, 0, 1",
    "SimulateCurves, 0, 0",
    "SimulateCurves.pilot, 0, 0",
    "PowerAnalysis.pilot, 0, 1"
  })
  void columnsAreKnownBeforeAnythingRuns(String name, int first, int last, Workflow workflow) {
    Node node = new Rig(workflow, name).node();
    for (int port = first; port <= last; port++) {
      workflow.reset();
      Table announced = node.spec(port);

      assertThat(announced).isEqualTo(Samples.withoutRows(node.execute().table(port)));
    }
  }

  @Test
  void carriedColumnsKeepTheirTypesAndValues(Workflow workflow) {
    Table table =
        Table.of(
                "name:string",
                "day:date",
                "at:datetime",
                "clock:time",
                "there:zoned",
                "visit:int",
                "id:long",
                "ok:boolean",
                "marks:list",
                "t_1",
                "t_2")
            .row(
                "a",
                LocalDate.of(2020, 2, 29),
                LocalDateTime.of(2020, 2, 29, 8, 30),
                LocalTime.NOON,
                ZonedDateTime.parse("2020-02-29T08:30+01:00[Europe/Zurich]"),
                3,
                Long.MAX_VALUE,
                true,
                Arrays.asList(1.0, null),
                1.0,
                2.0)
            .row(null, null, null, null, null, null, null, null, null, 3.0, 5.0);

    Node source = workflow.source(table);
    Table prepared = workflow.add(Rig.factory("PrepareCurves"), source).execute().table(0);

    assertThat(prepared.types()).isEqualTo(table.types());
    assertThat(prepared.rows()).isEqualTo(source.table(0).rows());
  }

  @ParameterizedTest
  @CsvSource({"covarianceOf=ESTIMATE, 1, BEc", "covarianceOf=ONE_CURVE; curveCount=25, 25, BEcs"})
  void importedCovarianceIsDividedOnlyIfItIsOfOneCurve(
      String settings, int divisor, String band, Workflow workflow) {
    Node estimate = new Rig(workflow, "ImportEstimate").set(settings).node();
    Node region = workflow.add(Rig.factory("BuildRegion"), estimate);
    Node tests = workflow.add(Rig.factory("TestHypothesis"), region).execute();

    // Brownian motion has the variance t.
    assertThat(region.table(1).numbers("Standard error")[8])
        .isCloseTo(Math.sqrt(9.0 / divisor), within(1e-9));
    assertThat(region.table(1).column("Band")).containsOnly(band);
    assertThat(tests.table(0).column("Degrees of freedom"))
        .containsExactly(divisor == 1 ? null : divisor - 1.0);
  }

  @Test
  void durationsCountInSecondsAndByteVectorsAreLists(Workflow workflow) {
    Table timed =
        Table.of("id:string", "time:duration", "value")
            .row("a", Duration.ofMinutes(2), 7.0)
            .row("a", Duration.ofMillis(-1500), 5.0);
    Table counts = Table.of("list:bytes").row((Object) new byte[] {3, (byte) 200});

    Table curve =
        new Rig(workflow, "PrepareCurves.long")
            .supply(0, timed)
            .set("alignment=NONE")
            .node()
            .execute()
            .table(0);
    Table list =
        new Rig(workflow, "PrepareCurves.lists").supply(0, counts).node().execute().table(0);

    assertThat(curve.names().get(1)).endsWith("-1.5");
    assertThat(curve.names().get(2)).endsWith("120");
    assertThat(curve.rows()).containsExactly(List.of("a", 5.0, 7.0));
    assertThat(list.rows().get(0)).endsWith(3.0, 200.0);
  }

  @Test
  void aMarginCurveGivesWhatTheSameConstantGives(Workflow workflow) {
    Node constant =
        new Rig(workflow, "TestHypothesis")
            .set("margin_is_present=true; margin=3")
            .node()
            .execute();
    Node curve =
        new Rig(workflow, "TestHypothesis").supply(2, Samples.constantCurve(3)).node().execute();

    assertThat(curve.table(0).numbers("p")).hasSize(1).isEqualTo(constant.table(0).numbers("p"));
    assertThat(curve.table(1).numbers("Lower margin")).containsOnly(-3);
  }

  @Test
  void knownComponentsChangeTheRegion(Workflow workflow) {
    Rig rig = new Rig(workflow, "BuildRegion");
    List<Object> estimated = rig.outcome();
    rig.node().input(1, new Rig(workflow, "ImportEstimate").node(), 0);

    assertThat(rig.outcome()).isNotEmpty().isNotEqualTo(estimated);
  }

  @Test
  void warningsAreCountedAndNameTheRow(Workflow workflow) {
    assertThat(new Rig(workflow, "EstimateCovariance").node().execute().status().message())
        .startsWith("3 warnings:")
        .contains("1 curve dropped", "Row0", "8 subjects found in several rows")
        .doesNotContain("guessed");
  }

  @Test
  void truncatedPortFileIsReportedAndTheNodeRunsAgain(Workflow workflow) throws IOException {
    Node node = new Rig(workflow, "EstimateCovariance").node().execute();
    workflow.save();
    workflow.close();
    Path file = workflow.folder().resolve("Estimate Covariance (#1)/port_1/object/portobject.zip");
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      byte[] whole = Files.readAllBytes(zip.getPath("fdaconf.bin"));
      Files.write(zip.getPath("fdaconf.bin"), Arrays.copyOf(whole, whole.length / 2));
    }

    assertThat(workflow.open()).contains("cut short");
    assertThat(node.reset().execute().summary(0)).contains("12 points");
  }
}
