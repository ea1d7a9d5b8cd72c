package org.fdaconf.tests.templates;

import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.CUT_CURVES;
import static org.fdaconf.tests.harness.Factories.TRANSFORM_CURVES;
import static org.fdaconf.tests.templates.SimulatedData.bump;
import static org.fdaconf.tests.templates.SimulatedData.format;
import static org.fdaconf.tests.templates.SimulatedData.header;
import static org.fdaconf.tests.templates.SimulatedData.line;
import static org.fdaconf.tests.templates.SimulatedData.wiggle;
import static org.fdaconf.tests.templates.Templates.explain;
import static org.fdaconf.tests.templates.Templates.place;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.TransformSteps;
import org.fdaconf.tests.harness.Workflow;

/** The source of the templates that start from raw signals, with their simulated data. */
final class SignalTemplates implements Templates {
  static final int WALKERS = 20;
  static final int STEPS = 5;

  @Override
  public Map<String, Content> byName() {
    return Map.of("Force recording", this::forceRecording, "Raw spectra", this::rawSpectra);
  }

  void forceRecording(Workflow workflow) throws IOException {
    explain(
        workflow,
        "Do two groups load the foot differently? From the raw recording",
        """
        The force under one foot of 10 patients and 10 controls, recorded at 100 Hz while they walk. \
        Cut Curves finds each stance and stretches it to 0–100%. Transform Curves divides by body \
        mass, and Compare Curves averages each walker's steps and tests the groups.""",
        """
        <p><strong>Read the result.</strong> First open the view of Cut Curves, and check the cuts on \
        the signal. The view of Compare Curves is the report, whose methods say how the curves were \
        cut and scaled.</p>""",
        """
        You need one instant a row, with columns for the time, the force, the walker and the group. \
        Choose your file in CSV Reader, those columns and a threshold in Cut Curves, and the column \
        with body mass in Transform Curves.""",
        "Simulated. Patients truly push off with 1.5 N/kg less, around 75% of the stance.");
    Node file = place(csv(workflow, "simulated-force.csv", force()), 0, 0, "one instant a row");
    Node steps =
        place(workflow.add(CUT_CURVES, file), 1, 0, "one stance a row;\ncheck the view")
            .set("timeColumn", "time (s)", "signalColumns", new String[] {"force (N)"})
            .set("idColumns", new String[] {"walker"}, "cuts/thresholdColumn", "force (N)")
            .set("cuts/threshold", 30.0, "cuts/until", "FALL")
            .execute();
    Node scaled = place(workflow.add(TRANSFORM_CURVES, steps), 2, 0, "per body mass");
    TransformSteps.set(scaled, "PER column=mass(kg)");
    place(workflow.add(COMPARE_CURVES, scaled), 3, 0, "the view is the report")
        .set("factorColumns", new String[] {"group"}, "subjectColumn", "walker");
  }

  void rawSpectra(Workflow workflow) throws IOException {
    explain(
        workflow,
        "Do two kinds of sample differ, beneath background and scatter?",
        """
        Raman spectra of 15 genuine and 15 suspect tablets. Each has its own fluorescent background \
        and brightness, which hide the difference. Transform Curves removes the baseline and corrects \
        for scatter, and Compare Curves tests what is left.""",
        """
        <p><strong>Read the result.</strong> The view of Transform Curves shows the spectra before and \
        after. The view of Compare Curves is the report. Scatter correction scales each spectrum as \
        a whole, so an added band also lowers the others a little: go by the largest difference.</p>""",
        """
        You need one spectrum a row, with a column for the group; Curve Reader makes that of a folder \
        of files. Choose your file, and the group in Compare Curves. Settle the steps of Transform \
        Curves before you look at the test.""",
        "Simulated. The suspect tablets truly have one more band, at 1050 per cm.");
    Node file = place(csv(workflow, "simulated-raman.csv", spectra()), 0, 0, "one spectrum a row");
    Node clean =
        place(workflow.add(TRANSFORM_CURVES, file), 1, 0, "baseline and scatter;\ncheck the view");
    TransformSteps.set(clean, "ALS", "SNV");
    place(workflow.add(COMPARE_CURVES, clean), 2, 0, "the view is the report")
        .set("factorColumns", new String[] {"origin"});
  }

  private static Node csv(Workflow workflow, String name, List<String> lines) throws IOException {
    return workflow.csv(Files.write(Project.scratch("signal-data").resolve(name), lines));
  }

  /** Each recording starts and ends in a swing, and the sensor has noise of 6 N. */
  private static List<String> force() {
    Random random = new Random(21);
    List<String> lines = new ArrayList<>(List.of("walker,group,mass(kg),time (s),force (N)"));
    for (int walker = 1; walker <= WALKERS; walker++) {
      boolean patient = walker <= WALKERS / 2;
      double mass = Math.rint(10 * (72 + 11 * random.nextGaussian())) / 10;
      double stride = 1.1 + 0.06 * random.nextGaussian();
      DoubleUnaryOperator person = wiggle(random, 0.45);
      int sample = 0;
      double start = 0;
      for (int step = 0; step < STEPS; step++) {
        double length = stride * (1 + 0.02 * random.nextGaussian());
        DoubleUnaryOperator own = wiggle(random, 0.2);
        for (; sample / 100.0 < start + length; sample++) {
          double t = ((sample / 100.0 - start) / length - 0.2) / 0.6;
          double perMass =
              t < 0 || t > 1
                  ? 0
                  : 11.5 * Math.sin(Math.PI * t)
                      + 3.6 * Math.sin(3 * Math.PI * t)
                      + Math.sqrt(Math.sin(Math.PI * t))
                          * (person.applyAsDouble(t) + own.applyAsDouble(t))
                      - (patient ? 1.5 * bump(t, 0.75, 0.06) : 0);
          lines.add(
              format(
                  "W%02d,%s,%.1f,%.2f,%.0f",
                  walker,
                  patient ? "patient" : "control",
                  mass,
                  sample / 100.0,
                  mass * perMass + 6 * random.nextGaussian()));
        }
        start += length;
      }
    }
    return lines;
  }

  private static List<String> spectra() {
    Random random = new Random(22);
    int[] shifts = IntStream.rangeClosed(0, 300).map(i -> 500 + 4 * i).toArray();
    List<String> lines = new ArrayList<>(List.of(header("tablet,origin", shifts, " cm-1")));
    int[] bands = {650, 800, 860, 1170, 1240, 1325, 1610};
    double[] heights = {300, 500, 900, 550, 600, 750, 800};
    for (int tablet = 1; tablet <= 30; tablet++) {
      boolean suspect = tablet > 15;
      double brightness = 0.7 + 0.6 * random.nextDouble();
      double glow = 600 + 1400 * random.nextDouble();
      double top = 900 + 400 * random.nextDouble();
      double[] own =
          IntStream.range(0, bands.length)
              .mapToDouble(b -> heights[b] * (1 + 0.06 * random.nextGaussian()))
              .toArray();
      DoubleUnaryOperator signal =
          x ->
              IntStream.range(0, bands.length).mapToDouble(b -> own[b] * bump(x, bands[b], 9)).sum()
                  + (suspect ? 70 * bump(x, 1050, 9) : 0);
      lines.add(
          line(
              format("T%02d,%s", tablet, suspect ? "suspect" : "genuine"),
              shifts,
              "%.0f",
              x ->
                  brightness * signal.applyAsDouble(x)
                      + glow * bump(x, top, 700)
                      + 6 * random.nextGaussian()));
    }
    return lines;
  }
}
