package org.fdaconf.tests.templates;

import static org.fdaconf.tests.harness.Factories.ALIGN_CURVES;
import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.BUILD_REGION;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.COMPONENT_PLOT;
import static org.fdaconf.tests.harness.Factories.CURVE_SCORER;
import static org.fdaconf.tests.harness.Factories.CUT_CURVES;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;
import static org.fdaconf.tests.harness.Factories.IMPORT_ESTIMATE;
import static org.fdaconf.tests.harness.Factories.MEASURE_AGREEMENT;
import static org.fdaconf.tests.harness.Factories.POWER_ANALYSIS;
import static org.fdaconf.tests.harness.Factories.PREPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.REFERENCE_BAND_LEARNER;
import static org.fdaconf.tests.harness.Factories.SIMULATE_CURVES;
import static org.fdaconf.tests.harness.Factories.TEST_HYPOTHESIS;
import static org.fdaconf.tests.harness.Factories.TRANSFORM_CURVES;
import static org.fdaconf.tests.templates.Templates.place;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.TransformSteps;
import org.fdaconf.tests.harness.Workflow;

/** Every node, with settings other than the defaults, so that a lost setting shows. */
final class EveryNode {
  private EveryNode() {}

  static void addTo(Workflow workflow) throws IOException {
    Node simulated =
        place(workflow.add(SIMULATE_CURVES), 0, 0, "")
            .set("groups", "TWO", "curveCount", 12, "curveCountB", 15, "seed", 7L)
            .set("process/points", 30, "effectSize", 0.2);
    Node curves =
        place(workflow.add(PREPARE_CURVES, simulated), 1, 0, "")
            .set("alignment", "RESAMPLE", "points", 20, "smoothing", "B_SPLINES", "basisSize", 8);
    Node estimate =
        place(workflow.add(ESTIMATE_COVARIANCE, curves), 2, 0, "")
            .set("design", "TWO_SAMPLE", "groupColumn", "Group", "variances", "POOLED");
    Node region =
        place(workflow.add(BUILD_REGION, estimate), 3, 0, "")
            .set(
                "level", 0.9, "moreLevels", "0.99", "draws", 1000, "components/varianceShare", 0.95)
            .set(
                "moreBands", new String[] {"Bt", "Bs", "Bgkf", "Bff", "pointwise", "Bskew", "BEcs"})
            .set("moreRegions", new String[] {"Enorm", "Rzs"});
    place(workflow.add(TEST_HYPOTHESIS, region), 4, 0, "").set("nullValue", -0.1);
    place(workflow.add(TEST_HYPOTHESIS, region), 5, 0, "")
        .set("margin", 0.5, "margin_is_present", true);
    place(workflow.add(BAND_PLOT).input(0, region, 1), 4, 1, "").set("picture/format", "SVG");
    place(workflow.add(COMPONENT_PLOT, region), 4, 2, "")
        .set("component", 2, "picture/resolution", 96);
    place(workflow.add(POWER_ANALYSIS, estimate), 3, 2, "")
        .set("sampleSizes", "10, 20", "repetitions", 100, "targetPower", 0.5);

    Node reference =
        place(workflow.add(REFERENCE_BAND_LEARNER, curves), 2, 5, "")
            .set("level", 0.9, "groupColumn", "Group", "missingValues", "FAIL");
    place(workflow.add(CURVE_SCORER, reference, curves), 3, 5, "")
        .set("unknownGroups", "MARK", "maxCurves", 5, "title", "Scores");

    Path folder = Project.scratch("fixture-data");
    Node spectra =
        place(workflow.curveFolder(new SimulatedData(folder).oilSpectra()), 0, 7, "")
            .set(
                "files/pattern",
                "fresh*, heated*",
                "format/delimiter",
                "TAB",
                "windows",
                "900:1000")
            .set("table/layout", "COLUMNS", "table/positionColumn", "Wavenumber (1/cm)");
    place(workflow.add(COMPARE_CURVES, spectra.execute()), 1, 7, "")
        .set("factorColumns", new String[] {"Group"}, "draws", 999, "picture/resolution", 96);
    Path matrix =
        Files.writeString(folder.resolve("covariance.csv"), "t0,t1,t3\n2,1,0\n1,2,1\n0,1,2\n");
    Path centre = Files.writeString(folder.resolve("centre.csv"), "t0,t1,t3\n0.5,1,2\n");
    Node covariance = place(workflow.csv(matrix), 0, 3, "");
    Node imported =
        place(
                workflow.add(IMPORT_ESTIMATE, covariance, place(workflow.csv(centre), 0, 4, "")),
                1,
                3,
                "")
            .set("covarianceOf", "ONE_CURVE", "curveCount", 16);
    Node rectangle =
        place(workflow.add(BUILD_REGION, imported), 2, 3, "").set("region", "RZ", "band", "BEC");
    place(workflow.add(TEST_HYPOTHESIS, rectangle), 3, 3, "");
    addRecordings(workflow, folder);
  }

  private static void addRecordings(Workflow workflow, Path folder) throws IOException {
    Node file = place(workflow.csv(Files.write(folder.resolve("walks.csv"), walks())), 0, 9, "");
    Node strides =
        place(workflow.add(CUT_CURVES, file), 1, 9, "")
            .set("timeColumn", "time", "signalColumns", new String[] {"force"})
            .set("idColumns", new String[] {"subject", "day"}, "points", 21)
            .set("cuts/thresholdColumn", "force", "cuts/threshold", 50.0);
    Node scaled =
        TransformSteps.set(
            place(workflow.add(TRANSFORM_CURVES, strides.execute()), 2, 9, ""),
            "SAVGOL points=5",
            "LOG offset=1000");
    place(workflow.add(ALIGN_CURVES, scaled.execute()), 3, 9, "").set("byColumn", "day");
    place(workflow.add(MEASURE_AGREEMENT, scaled), 3, 10, "")
        .set("subjectColumn", "subject", "acrossColumn", "day", "margin", "0.5")
        .set("level", 0.9, "draws", 999, "picture/resolution", 96);
  }

  /** Twelve people on two days, each with three whole strides of a second at 40 Hz. */
  private static List<String> walks() {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("subject,day,time,force"));
    for (int subject = 0; subject < 12; subject++) {
      double size = 700 + 60 * random.nextGaussian();
      for (String day : List.of("first", "second")) {
        double lean = 0.2 * random.nextGaussian();
        for (int i = -5; i < 130; i++) {
          double phase = 2 * Math.PI * i / 40;
          double force =
              size * Math.sin(phase + lean * Math.sin(phase)) + 5 * random.nextGaussian();
          lines.add(String.format(Locale.ROOT, "s%d,%s,%.3f,%.1f", subject, day, i / 40.0, force));
        }
      }
    }
    return lines;
  }
}
