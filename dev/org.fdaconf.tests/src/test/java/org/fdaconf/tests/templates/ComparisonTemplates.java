package org.fdaconf.tests.templates;

import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
import static org.fdaconf.tests.templates.Templates.explain;
import static org.fdaconf.tests.templates.Templates.place;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.templates.Templates.Content;

/** The source of the templates that take a study's table to a report. */
final class ComparisonTemplates implements Templates {
  private final SimulatedData data = new SimulatedData(Project.scratch("template-data"));

  @Override
  public Map<String, Content> byName() {
    return Map.of(
        "Mixed design",
        this::mixedDesign,
        "Several channels",
        this::severalChannels,
        "Folder of spectra",
        this::folderOfSpectra,
        "Many outcomes",
        this::manyOutcomes);
  }

  void mixedDesign(Workflow workflow) {
    explain(
        workflow,
        "Do groups respond differently to several conditions?",
        """
        Knee angles of 10 patients and 14 controls, each with no brace, a soft one and a rigid one. \
        Compare Curves tests the group, the brace and their interaction, and then every pair of \
        levels.""",
        """
        <p><strong>Read the result.</strong> Open the view of Compare Curves: it is the report. Start \
        with group:brace, which says whether the brace acts differently in the two groups. Its \
        contrasts are the post hoc tests, and their bands already allow for each other. To draw a few \
        of them together, filter the port Bands and connect Band Plot.</p>""",
        """
        You need one curve a row, with columns for the subject and each factor. Choose your file in \
        CSV Reader and those columns in Compare Curves, and check the design that its dialog shows.""",
        """
        Simulated. Patients truly lack 6° at 15% of the stride, which the braces give back; the \
        rigid one takes 6° off everyone's peak at 72%.""");
    Node file =
        place(workflow.csv(Project.file("examples/knee-brace.csv")), 0, 0, "one curve a row");
    place(workflow.add(COMPARE_CURVES, file), 1, 0, "group × brace;\nthe view is the report")
        .set("factorColumns", new String[] {"group", "brace"}, "subjectColumn", "subject");
  }

  void severalChannels(Workflow workflow) throws IOException {
    explain(
        workflow,
        "Does a condition change a curve of several channels?",
        """
        Three angles of the knee in 16 subjects, fresh and tired. The angles are tested together, so \
        there is one p-value for the knee, whatever their units.""",
        """
        <p><strong>Read the result.</strong> Open the view of Compare Curves: it is the report. The \
        statistic says when the knee differs, and the bands say in which angle and by how much. They \
        hold for all three angles at once.</p>""",
        """
        You need one row for each subject, condition and channel. Choose your file in CSV Reader and \
        those columns in Compare Curves. With more channels than your subjects can bear, choose that \
        column under <em>Analyse separately by</em> instead.""",
        "Simulated. Tiredness truly adds 3° of abduction around 20% of the stride, and nothing else.");
    Path angles =
        Files.write(
            Project.scratch("channel-data").resolve("simulated-knee-angles.csv"),
            SimulatedStudies.kneeAngles());
    Node file = place(workflow.csv(angles), 0, 0, "one angle a row");
    Node compare =
        place(
                workflow.add(COMPARE_CURVES, file),
                1,
                0,
                "three angles together;\nthe view is the report")
            .set("factorColumns", new String[] {"state"}, "subjectColumn", "subject")
            .set("channelColumn", "angle");
    place(workflow.add(BAND_PLOT).input(0, compare, 3), 2, 0, "which angle?")
        .set("picture/format", "SVG");
  }

  void folderOfSpectra(Workflow workflow) throws IOException {
    explain(
        workflow,
        "Which groups of spectra differ, and where?",
        """
        A folder of 30 infrared spectra of oil, one a file, named fresh_1.txt to stored_10.txt. \
        Curve Reader skips the instrument's settings, and takes each spectrum's group from its \
        file's name. Compare Curves tests the three groups, and each pair of them.""",
        """
        <p><strong>Read the result.</strong> Open the view of Compare Curves: it is the report. It \
        says whether the groups differ, at which wavenumbers, and between which of them. To keep \
        it as a file, fill in <em>Save the report as</em> in that node's dialog.</p>""",
        """
        You need one spectrum a file. Choose your folder in Curve Reader, and run it. The factor in \
        Compare Curves is Group for names like fresh_1; for a subfolder a group, include subfolders \
        and choose Folder.""",
        "Simulated. Heating truly changes the bands at 966 and 1655 per cm; storing changes nothing.");
    Node spectra = place(workflow.curveFolder(data.oilSpectra()), 0, 0, "one spectrum a file");
    place(workflow.add(COMPARE_CURVES, spectra.execute()), 1, 0, "the view is the report")
        .set("factorColumns", new String[] {"Group"});
  }

  void manyOutcomes(Workflow workflow) throws IOException {
    explain(
        workflow,
        "Which of many outcomes differ between two groups?",
        """
        The angles of four joints in 18 patients and 18 controls. Compare Curves analyses each \
        joint separately, and adjusts the p-values for there being four.""",
        """
        <p><strong>Read the result.</strong> Open the view of Compare Curves: it is the report. Go \
        by <em>Holm p</em>, which allows for all joints. The intervals and bands hold within each \
        joint.</p>""",
        """
        You need one curve a row, with a column that names the outcome and one that names the \
        group. Choose your file in CSV Reader and the group in Compare Curves. The outcome goes \
        under <em>Analyse separately by</em>.""",
        "Simulated. The groups truly differ in the ankle and the knee only.");
    Node file = place(workflow.csv(data.joints()), 0, 0, "one curve a row");
    place(workflow.add(COMPARE_CURVES, file), 1, 0, "for each joint;\nthe view is the report")
        .set("factorColumns", new String[] {"group"}, "byColumn", "joint");
  }
}
