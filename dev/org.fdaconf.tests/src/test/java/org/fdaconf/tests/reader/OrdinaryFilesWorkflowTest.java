package org.fdaconf.tests.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.CURVE_READER;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;

import java.nio.file.Path;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of dev/fixtures/faults, as instruments write them. The estimates are NumPy's. */
@InKnime
class OrdinaryFilesWorkflowTest {
  private static final Path FILES = Project.file("dev/fixtures/faults");

  /** Where the position column is empty, everything is detected. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          side-column,      Minutes,      10, 10, 0.0994,  Temp °C
          side-column,      '',           10, 10, 0.0994,  Temp °C
          xy-pairs,         Wavelength 1,  6,  9, 0.55167, ''
          wrong-layout,     '',            8, 30, 0.39675, ''
          stacked-header,   ITEM,          6, 11, 24.578,  ''
          stacked-header,   '',            6, 11, 24.578,  ''
          units-row,        Shift,         6, 10, 798.783, ''
          over-24-hours,    Time,          8, 10, 0.10275, ''
          unnamed-columns,  '',            9,  8, 306.922, ''
          trailing-block,   '',            8,  7, 0.30788, ''
          """)
  void givesTheRightMean(
      String name,
      String position,
      int curves,
      int points,
      String first,
      String warning,
      Workflow workflow) {
    Node reader = reader(workflow, name);
    if (!position.isEmpty()) {
      inColumns(reader, position);
    }

    assertEstimate(workflow.add(ESTIMATE_COVARIANCE, reader), reader, curves, points, first);
    assertThat(reader.status().message()).contains(warning).doesNotContain("(--");
    assertThat(reader.status().message().isEmpty())
        .as("a sure guess is no warning")
        .isEqualTo(warning.isEmpty());
  }

  @Test
  void labelsStayAsTyped(Workflow workflow) {
    Table ids = reader(workflow, "prepare-merges-ids").execute().table(0);
    Table codes = reader(workflow, "prepare-rewrites-labels").execute().table(0);

    assertThat(ids.column("subject")).doesNotHaveDuplicates().contains("1.1", "1.10");
    assertThat(codes.rows().get(0)).contains("12E3", "NA");
  }

  @Test
  void aRecordingKeepsItsRowsAndRepeatsCanBeAveraged(Workflow workflow) {
    Table recording =
        reader(workflow, "repeated-start").set("table/layout", "RECORDING").execute().table(0);
    Node curves =
        inColumns(reader(workflow, "repeated-start"), "Time")
            .set("table/columns", "Load")
            .set("repeats", "MEAN");

    assertThat(recording.names()).containsExactly("Time", "Extension", "Load", "File");
    assertThat(recording.rows()).hasSize(16);
    assertThat(curves.execute().table(0).names())
        .filteredOn(name -> name.endsWith(" sec"))
        .hasSize(15);
  }

  @Test
  void headerRowsAndUnitsBecomeLabels(Workflow workflow) {
    Table trials = inColumns(reader(workflow, "stacked-header"), "ITEM").execute().table(0);
    Table spots = inColumns(reader(workflow, "units-row"), "Shift").execute().table(0);

    assertThat(trials.rows().get(2))
        .contains("run2.c3d", "HipAngle", "LINK_MODEL_BASED", "ORIGINAL");
    assertThat(spots.column("Unit")).containsOnly("counts");
    assertThat(spots.names().get(spots.names().size() - 1)).contains("1/cm");
  }

  @Test
  void aLongTableIsNotReadAsWide(Workflow workflow) {
    assertThat(reader(workflow, "long-as-wide").refusal())
        .contains("one value a row", "in the dialog: \"Layout\"");
  }

  @Test
  void theDialogSaysSoBeforeTheRun(Workflow workflow) {
    assertThat(reader(workflow, "long-as-wide").dialog().path("initialUpdates").toString())
        .contains("WARNING", "looks like a long table");
  }

  @Test
  void oneSpectrumIsOneCurveFromWhichNothingIsEstimated(Workflow workflow) {
    Node reader = reader(workflow, "values-as-header").execute();

    assertThat(reader.table(0).rows()).hasSize(1);
    assertThat(reader.status().message()).contains("This is one curve");
    assertThat(workflow.add(ESTIMATE_COVARIANCE, reader).refusal()).contains("curve");
  }

  @Test
  void aClockRunsOnPastMidnight(Workflow workflow) {
    Node reader = inLongForm(reader(workflow, "past-midnight"), "clock", "value", "day");

    assertEstimate(workflow.add(ESTIMATE_COVARIANCE, reader), reader, 9, 12, "1.24356");
  }

  @Test
  void wrappedAnglesAreNamedAndUnwrapped(Workflow workflow) {
    Node reader = reader(workflow, "wrapped-angles");
    Node mean = workflow.add(ESTIMATE_COVARIANCE, reader);
    assertThat(reader.execute().status().message()).contains("Unwrap angles");

    reader.set("period_is_present", true, "period", 360.0);

    assertThat((mean.execute().table(1).numbers("Estimate")[0] + 360) % 360)
        .isCloseTo(355.81, within(0.005));
  }

  @Test
  void stemsGroupTheCurves(Workflow workflow) {
    Node reader = inColumns(reader(workflow, "column-groups"), "nm").execute();
    Node difference =
        workflow
            .add(ESTIMATE_COVARIANCE, reader)
            .set("design", "TWO_SAMPLE", "groupColumn", "Group");

    assertEstimate(difference, reader, 10, 10, "0.181");
  }

  @Test
  void severalFilesSayWhenceEachCurveIs(Workflow workflow) {
    Node reader =
        workflow
            .add(CURVE_READER)
            .set("files/mode", "FOLDER", "files/folder/path/path", FILES.toString())
            .set("files/pattern", "several-files.csv, several-files-2.csv");

    assertEstimate(workflow.add(ESTIMATE_COVARIANCE, reader), reader, 10, 8, "2.1637");
    assertThat(reader.table(0).where("id", "u0").column("File")).contains("several-files.csv");
    assertThat(reader.table(0).where("File", "several-files-2.csv").rows()).hasSize(5);
  }

  @Test
  void aFileWithoutAHeaderKeepsItsFirstCurve(Workflow workflow) {
    Node reader = reader(workflow, "no-header-labels").set("format/header", "NO");

    assertEstimate(workflow.add(ESTIMATE_COVARIANCE, reader), reader, 8, 10, "0.48488");
  }

  @Test
  void aThinPartDoesNotEndTheRun(Workflow workflow) {
    Node reader = inLongForm(reader(workflow, "by-aborts"), "node", "fa", "subject", "tract");
    Node compare =
        workflow
            .add(COMPARE_CURVES, reader.execute())
            .set("factorColumns", new String[] {"group"}, "byColumn", "tract")
            .set("draws", 99, "picture/resolution", 50);

    assertThat(compare.execute().table(0).column("By")).containsExactly("arc", "unc");
    assertThat(compare.status().message()).contains("cing");
  }

  @Test
  void likeWarningsAreMerged(Workflow workflow) {
    Node reader = inLongForm(reader(workflow, "warning-flood"), "pos", "alpha", "id", "part");

    assertThat(reader.execute().table(0).rows()).as("9 × 6, of which one is empty").hasSize(53);
    assertThat(reader.status().message().lines())
        .hasSizeBetween(1, 5)
        .anyMatch(line -> line.startsWith("1 curve dropped"));
  }

  private static Node reader(Workflow workflow, String name) {
    return workflow
        .add(CURVE_READER)
        .set("files/file/path/path", FILES.resolve(name + ".csv").toString());
  }

  private static Node inColumns(Node reader, String position) {
    return reader.set("table/layout", "COLUMNS", "table/positionColumn", position);
  }

  private static Node inLongForm(Node reader, String position, String value, String... ids) {
    return reader
        .set("table/layout", "LONG", "table/idColumns", ids)
        .set("table/positionColumn", position, "table/valueColumn", value);
  }

  /** The first value must be right to its last digit. */
  private static void assertEstimate(
      Node estimate, Node reader, int curves, int points, String first) {
    double[] values = estimate.execute().table(1).numbers("Estimate");
    double halfDigit = 0.5001 * Math.pow(10, first.indexOf('.') + 1 - first.length());

    assertThat(reader.table(0).rows()).hasSize(curves);
    assertThat(values).hasSize(points);
    assertThat(values[0]).isCloseTo(Double.parseDouble(first), within(halfDigit));
  }
}
