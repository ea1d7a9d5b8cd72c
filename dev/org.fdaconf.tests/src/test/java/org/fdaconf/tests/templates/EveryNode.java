package org.fdaconf.tests.templates;

import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.BUILD_REGION;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.COMPONENT_PLOT;
import static org.fdaconf.tests.harness.Factories.CURVE_SCORER;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;
import static org.fdaconf.tests.harness.Factories.IMPORT_ESTIMATE;
import static org.fdaconf.tests.harness.Factories.POWER_ANALYSIS;
import static org.fdaconf.tests.harness.Factories.PREPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.REFERENCE_BAND_LEARNER;
import static org.fdaconf.tests.harness.Factories.SIMULATE_CURVES;
import static org.fdaconf.tests.harness.Factories.TEST_HYPOTHESIS;
import static org.fdaconf.tests.templates.Templates.place;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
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
  }
}
