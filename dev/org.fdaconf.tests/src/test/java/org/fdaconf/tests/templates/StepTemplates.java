package org.fdaconf.tests.templates;

import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.BUILD_REGION;
import static org.fdaconf.tests.harness.Factories.COMPONENT_PLOT;
import static org.fdaconf.tests.harness.Factories.CURVE_SCORER;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;
import static org.fdaconf.tests.harness.Factories.POWER_ANALYSIS;
import static org.fdaconf.tests.harness.Factories.PREPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.REFERENCE_BAND_LEARNER;
import static org.fdaconf.tests.harness.Factories.TEST_HYPOTHESIS;
import static org.fdaconf.tests.templates.Templates.explain;
import static org.fdaconf.tests.templates.Templates.place;

import java.io.IOException;
import java.util.Map;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;

/** The source of the templates that go step by step, from an estimate or a norm. */
final class StepTemplates implements Templates {
  private static final String READ_THE_RESULT =
      """
      <p><strong>Read the result.</strong> Open the view of Band Plot. Wherever the band leaves \
      out the zero line, the effect is significant, with all positions allowed for at once. Test \
      Hypothesis gives one p-value for the whole curve, a sentence for your methods section, and \
      in its second table the significant stretches.</p>""";

  private final SimulatedData data = new SimulatedData(Project.scratch("template-data"));

  @Override
  public Map<String, Content> byName() {
    return Map.of(
        "Two groups",
        this::twoGroups,
        "Paired trials",
        this::pairedTrials,
        "Regression on spectra",
        this::regressionOnSpectra,
        "Patients against norms",
        this::patientsAgainstNorms,
        "New device",
        this::newDevice,
        "Planning a study",
        this::planningAStudy);
  }

  void twoGroups(Workflow workflow) {
    explain(
        workflow,
        "Do two groups of curves differ, and where?",
        """
        Monthly sea temperatures in the El Niño region: the years 1980–2010 against 1950–1979. \
        The test finds that the curves differ as a whole, although the band singles out only \
        February. Component Plot shows why: the difference is spread over the year.""",
        READ_THE_RESULT,
        """
        You need one curve a row, a column that names the group, and one column for each \
        position. Choose your file in CSV Reader, and your groups in Estimate Covariance.""",
        """
        U.S. National Oceanic and Atmospheric Administration (ERSST.V3B, Niño 1+2), public \
        domain. Successive years are not fully independent, so the result is approximate.""");
    Node file = place(workflow.csv(Project.file("examples/el-nino.csv")), 0, 0, "one year a row");
    Node estimate =
        place(workflow.add(ESTIMATE_COVARIANCE, file), 1, 0, "later − earlier")
            .set("design", "TWO_SAMPLE", "groupColumn", "period")
            .set("firstGroup", "1980-2010", "secondGroup", "1950-1979");
    Node region = place(workflow.add(BUILD_REGION, estimate), 2, 0, "95% confidence");
    conclude(workflow, file, region, 3);
    place(workflow.add(COMPONENT_PLOT, region), 3, 2, "which shape differs?");
  }

  void pairedTrials(Workflow workflow) throws IOException {
    explain(
        workflow,
        "Does a condition change each subject's curve?",
        """
        Knee angles of 14 subjects, three strides with a brace and three without, in a long \
        table. Each stride is stretched to 0–100%, each subject's strides are averaged, and the \
        subjects are compared with themselves.""",
        READ_THE_RESULT,
        """
        You need one value a row, with columns for subject, condition, trial, time and value. \
        Choose your file in CSV Reader, those columns in Prepare Curves, and the condition and \
        subject in Estimate Covariance.""",
        "Simulated. The brace truly takes 4° off the peak at 72% of the stride.");
    Node file = place(workflow.csv(data.kneeTrials()), 0, 0, "one value a row");
    Node curves =
        place(workflow.add(PREPARE_CURVES, file), 1, 0, "each stride to 0–100%")
            .set("layout", "LONG", "idColumns", new String[] {"subject", "condition", "trial"})
            .set("positionColumn", "time (s)", "valueColumn", "knee angle")
            .set("alignment", "NORMALISE_TIME");
    Node estimate =
        place(workflow.add(ESTIMATE_COVARIANCE, curves), 2, 0, "brace − no brace,\nwithin subject")
            .set("design", "PAIRED", "groupColumn", "condition")
            .set("firstGroup", "brace", "secondGroup", "no brace")
            .set("subjectColumn", "subject", "subjectColumn_is_present", true);
    Node region = place(workflow.add(BUILD_REGION, estimate), 3, 0, "95% confidence");
    conclude(workflow, curves, region, 4);
  }

  void regressionOnSpectra(Workflow workflow) throws IOException {
    explain(
        workflow,
        "At which wavelengths does a spectrum follow a quantity?",
        """
        Near-infrared spectra of 48 grain samples, regressed on protein and adjusted for \
        moisture. Wetter samples hold less protein: remove the adjustment, and the water peaks \
        at 1450 and 1940 nm seem to belong to protein.""",
        READ_THE_RESULT,
        """
        You need one spectrum a row, with the wavelengths as column names. Choose your file in \
        CSV Reader, and your quantity and what to adjust for in Estimate Covariance.""",
        "Simulated. Protein truly absorbs around 2050 and 2180 nm only.");
    Node file = place(workflow.csv(data.spectra()), 0, 0, "one spectrum a row");
    Node estimate =
        place(workflow.add(ESTIMATE_COVARIANCE, file), 1, 0, "slope on protein,\ngiven moisture")
            .set("design", "REGRESSION", "predictorColumn", "protein")
            .set("adjustColumns", new String[] {"moisture"});
    Node region = place(workflow.add(BUILD_REGION, estimate), 2, 0, "95% confidence");
    conclude(workflow, file, region, 3);
  }

  void newDevice(Workflow workflow) throws IOException {
    explain(
        workflow,
        "Does a new device agree with the old one?",
        """
        Knee angles of 24 subjects, each measured by both devices. A difference of up to 2° would \
        not matter. A test that finds no difference cannot show that, so Test Hypothesis is given \
        2 as a margin. Here the devices do differ, but by less than the margin.""",
        """
        <p><strong>Read the result.</strong> The first table of Test Hypothesis says whether \
        equivalence is shown, and gives the smallest margin that would pass. In Band Plot, the \
        interval must lie between the dashed margins everywhere. This is about the devices' mean \
        curves: single measurements can differ by more.</p>""",
        """
        You need one curve a row, with columns for subject and device. Choose your file in CSV \
        Reader, and those columns in Estimate Covariance. Fix your margin before you see the \
        data, and enter it in Test Hypothesis; a margin curve goes to its third input.""",
        "Simulated. The new device truly reads 1° more at 72% of the stride.");
    Node file = place(workflow.csv(data.devices()), 0, 0, "one curve a row");
    Node estimate =
        place(workflow.add(ESTIMATE_COVARIANCE, file), 1, 0, "new − old,\nwithin subject")
            .set("design", "PAIRED", "groupColumn", "device", "subjectColumn", "subject")
            .set("firstGroup", "new", "secondGroup", "old");
    Node region = place(workflow.add(BUILD_REGION, estimate), 2, 0, "95% confidence");
    Node test =
        place(workflow.add(TEST_HYPOTHESIS, region), 3, 0, "within the margin?")
            .set("margin", 2.0, "margin_is_present", true);
    place(
        workflow.add(BAND_PLOT).input(0, test, 1).input(1, file, 0), 4, 0, "interval and margins");
  }

  void planningAStudy(Workflow workflow) throws IOException {
    explain(
        workflow,
        "How many subjects does a study need?",
        """
        A pilot of 15 glucose curves tells how much subjects vary. The second file holds the \
        smallest effect worth finding: a peak that is lower by 0.5 mmol/L. Power Analysis \
        simulates studies with two groups, with few repetitions and draws to be quick. For a real \
        plan, raise both to about 1,000 in its advanced settings.""",
        """
        <p><strong>Read the result.</strong> The first table of Power Analysis gives the power \
        for each group size, with its simulation error. The second gives the group size that \
        reaches 80%. A small pilot knows the variation only roughly, so leave a margin.</p>""",
        """
        You need pilot curves, one a row, and an effect curve with the same columns. Choose your \
        files in the CSV Readers, and the design and target in Power Analysis.""",
        "Simulated.");
    Node pilot = place(workflow.csv(data.pilot()), 0, 0, "pilot curves");
    Node effect = place(workflow.csv(data.effect()), 1, 1, "effect to find");
    Node estimate = place(workflow.add(ESTIMATE_COVARIANCE, pilot), 1, 0, "how subjects vary");
    place(workflow.add(POWER_ANALYSIS, estimate, effect), 2, 0, "two groups, 80% power")
        .set("effect", "TABLE", "design", "TWO_SAMPLES", "sampleSizes", "10, 20, 40, 60")
        .set("repetitions", 400, "draws", 199);
  }

  void patientsAgainstNorms(Workflow workflow) throws IOException {
    explain(
        workflow,
        "Is this one curve normal, and where is it not?",
        """
        Knee angles of 60 healthy subjects, two strides each, give a band that holds 95% of the \
        single strides of other healthy people. Five patients are scored against it.""",
        """
        <p><strong>Read the result.</strong> Open the view of Curve Scorer: bars mark where a \
        patient leaves the band. Its first table has each patient's p and verdict in its last \
        columns. P3 stays inside, but a small <em>Residual p</em> shows a shape that healthy knees \
        do not have. About one healthy curve in twenty is outside by chance.</p>""",
        """
        You need one curve a row, with the same columns in both files, and at least 19 normal \
        subjects. Choose your files in the CSV Readers, and the subject column in Reference Band \
        Learner. To keep the norm for other workflows, connect Model Writer to the learner.""",
        "Simulated. P1 has a stiff knee, P2 a crouch and P3 a tremor; P4 and P5 are normal.");
    Node healthy = place(workflow.csv(data.healthyKnees()), 0, 0, "healthy subjects");
    Node patients = place(workflow.csv(data.patientKnees()), 1, 1, "patients");
    Node norm =
        place(workflow.add(REFERENCE_BAND_LEARNER, healthy), 1, 0, "95% of single strides")
            .set("subjectColumn", "subject");
    place(workflow.add(CURVE_SCORER, norm, patients), 2, 0, "who is outside, and where?");
  }

  /** The plot has no labels of its own, since they would stay when the data is exchanged. */
  private static void conclude(Workflow workflow, Node curves, Node region, int column) {
    place(workflow.add(TEST_HYPOTHESIS, region), column, 0, "is there an effect?");
    place(
        workflow.add(BAND_PLOT).input(0, region, 1).input(1, curves, 0),
        column,
        1,
        "where, and how large?");
  }
}
