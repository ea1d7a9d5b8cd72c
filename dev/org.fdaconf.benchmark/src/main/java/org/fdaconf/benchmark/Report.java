package org.fdaconf.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdaconf.benchmark.KernelTimings.Kernel;
import org.fdaconf.benchmark.KernelTimings.Library;
import org.fdaconf.benchmark.Timings.Job;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;

/** Runs the chosen sections of the benchmark and prints each as a Markdown table. */
public final class Report {
  private static final Shape SMALL = new Shape(100, 100);
  private static final Shape WIDE = new Shape(100, 2_000);
  private static final Shape LARGE = new Shape(5_000, 1_000);
  private static final Shape SQUARE = new Shape(3_000, 3_000);
  private static final Shape LARGEST = new Shape(10_000, 10_000);
  private static final Shape TALL = new Shape(100_000, 200);
  private static final Shape TALLEST = new Shape(2_000_000, 200);
  private static final Shape WIDEST = new Shape(200, 100_000);

  private static final StudyShape LARGE_STUDY = new StudyShape(2, 200, 1, 2_000, 10_000);

  private final PrintStream out = new PrintStream(System.out, true, UTF_8);
  private final List<Shape> sizes = new ArrayList<>();
  private String section = "";
  private String pendingHeader = "";
  private int targets;
  private int misses;

  private Report() {}

  /** Takes names of sections, by default all but "kernels", and sizes to keep to: "5000x1000". */
  public static void main(String[] arguments) {
    System.exit(new Report().run(List.of(arguments)));
  }

  private int run(List<String> arguments) {
    List<String> names = arguments.stream().filter(word -> !word.matches("\\d+x\\d+")).toList();
    arguments.stream().filter(word -> !names.contains(word)).map(Shape::parse).forEach(sizes::add);
    Map<String, Runnable> sections = new LinkedHashMap<>();
    sections.put("test", this::test);
    sections.put("flat", this::flat);
    sections.put("analysis", this::analysis);
    sections.put("tails", this::tails);
    sections.put("simulation", this::simulation);
    sections.put("compare", this::compare);
    sections.put("incomplete", this::incomplete);
    sections.put("scaling", this::scaling);
    sections.put("cancellation", this::cancellation);
    List<String> chosen = names.isEmpty() ? List.copyOf(sections.keySet()) : names;
    sections.put("kernels", this::kernels);
    if (!sections.keySet().containsAll(chosen)) {
      System.err.println("Error: the sections are " + String.join(", ", sections.keySet()) + ".");
      return 2;
    }
    out.printf(
        Locale.ROOT,
        "%d cores, %s %s, Java %s; %s. Load average before the run: %.1f.%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"),
        Stopwatch.describeNumPy(),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    for (String name : chosen) {
      section = name;
      Objects.requireNonNull(sections.get(name)).run();
    }
    if (targets > 0) {
      out.printf(Locale.ROOT, "%n%d of %d targets met.%n", targets - misses, targets);
    }
    return 0;
  }

  /** Those of the shapes whose rows are wanted. */
  private List<Shape> wanted(Shape... shapes) {
    return Arrays.stream(shapes).filter(shape -> sizes.isEmpty() || sizes.contains(shape)).toList();
  }

  private void test() {
    header("Curves × points", "Estimate and Ec", "NumPy", "Ratio", "Target");
    for (Shape shape : wanted(LARGE, SQUARE)) {
      double numPy = Stopwatch.numPy("decomposition", shape);
      double own = Stopwatch.fdaconf(Job.TEST, shape);
      ratioRow(own, numPy, shape.equals(SQUARE) ? 0.25 : 1, shape);
    }
  }

  private void flat() {
    header("White noise", "Estimate and Ec", "With the dense method at once", "Ratio", "Target");
    for (Shape shape : wanted(LARGE, new Shape(1_500, 1_500))) {
      double dense = Stopwatch.fdaconf(Job.FLAT_DENSE_TEST, shape);
      ratioRow(Stopwatch.fdaconf(Job.FLAT_TEST, shape), dense, 1.3, shape);
    }
  }

  private void analysis() {
    header(
        "Curves × points",
        "Ec and BEc",
        "NumPy",
        "Ratio",
        "Target",
        "Ecs and BEcs",
        "Target",
        "First run");
    wanted(SMALL, WIDE, LARGE, TALL).forEach(this::analysis);
  }

  private void analysis(Shape shape) {
    double numPy = Stopwatch.numPy("decomposition", shape);
    double own = Stopwatch.fdaconf(Job.ANALYSIS, shape);
    double defaults = Stopwatch.fdaconf(Job.DEFAULTS, shape);
    row(
        shape,
        time(own),
        time(numPy),
        number(own / numPy),
        ratioTarget(own / numPy, 2),
        time(defaults),
        timeTarget(defaults, Math.max(2 * own, own + 30)),
        time(Stopwatch.cold(Job.DEFAULTS, shape)));
  }

  private void tails() {
    header("One test on 22 components", "Time", "Target");
    if (wanted(SMALL).isEmpty()) {
      return;
    }
    double chiSquare = Stopwatch.fdaconf(Job.CHI_SQUARE_TAILS, SMALL) / Timings.DISTANCES.size();
    row("Ec: a weighted chi-square tail", time(chiSquare), timeTarget(chiSquare, 0.1));
    double f = Stopwatch.fdaconf(Job.F_TAILS, SMALL) / Timings.DISTANCES.size();
    row("Ecs: a weighted F tail", time(f), timeTarget(f, 5));
  }

  private void simulation() {
    header("Band, 10,000 draws", "Curves × points", "fdaconf", "NumPy", "Ratio", "Target");
    for (Job job : List.of(Job.BS, Job.BT)) {
      for (Shape shape : wanted(SMALL, WIDE, LARGE)) {
        double numPy = Stopwatch.numPy(job.name(), shape);
        double own = Stopwatch.fdaconf(job, shape);
        String band = job == Job.BS ? "Bs" : "Bt";
        ratioRow(own, numPy, 1, band, shape);
      }
    }
  }

  /** The first two have the designs of spm1d's one-way and mixed examples on walking speed. */
  private void compare() {
    header("Comparison, 10,000 draws", "Curves × points", "fdaconf", "NumPy", "Ratio", "Target");
    for (StudyShape study :
        wantedStudies(
            new StudyShape(3, 60, 1, 101, 10_000),
            new StudyShape(2, 10, 3, 101, 10_000),
            LARGE_STUDY)) {
      ratioRow(Stopwatch.fdaconf(study), Stopwatch.numPy(study), 1.5, study, study.table());
    }
  }

  /** Two groups at four visits. */
  private void incomplete() {
    header("A fifth missing, 10,000 draws", "Curves × points", "Time", "Target");
    for (StudyShape study :
        wantedStudies(new StudyShape(2, 200, 4, 101, 10_000, StudyShape.Loss.VISITS))) {
      double missed = Stopwatch.fdaconf(study);
      row("of the visits", study.table(), time(missed), timeTarget(missed, 2_000));
      double gaps =
          Stopwatch.fdaconf(new StudyShape(2, 200, 4, 101, 10_000, StudyShape.Loss.VALUES));
      row("of each curve's values", study.table(), time(gaps), "");
      header(
          "With gaps, ten times the",
          "Curves × points",
          "Time",
          "Time for a tenth",
          "Ratio",
          "Target");
      BiConsumer<String, StudyShape> tenth =
          (what, less) -> ratioRow(gaps, Stopwatch.fdaconf(less), 12, what, study.table());
      tenth.accept("subjects", new StudyShape(2, 20, 4, 101, 10_000, StudyShape.Loss.VALUES));
      tenth.accept("points", new StudyShape(2, 200, 4, 10, 10_000, StudyShape.Loss.VALUES));
      tenth.accept("draws", new StudyShape(2, 200, 4, 101, 1_000, StudyShape.Loss.VALUES));
    }
  }

  private List<StudyShape> wantedStudies(StudyShape... studies) {
    return Arrays.stream(studies).filter(study -> !wanted(study.table()).isEmpty()).toList();
  }

  private void scaling() {
    header("Ten times the", "Curves × points", "Time", "Time for a tenth", "Ratio", "Target");
    for (Shape shape : wanted(TALLEST, WIDEST)) {
      boolean tall = shape.equals(TALLEST);
      Shape tenth = new Shape(shape.curves() / (tall ? 10 : 1), shape.points() / (tall ? 1 : 10));
      double before = Stopwatch.settled(Job.STREAMED, tenth);
      ratioRow(
          Stopwatch.settled(Job.STREAMED, shape), before, 12, tall ? "curves" : "points", shape);
    }
    for (Shape shape : wanted(WIDE)) {
      double gaussian = Stopwatch.fdaconf(Job.BS, shape);
      ratioRow(Stopwatch.fdaconf(Job.BS_TENFOLD, shape), gaussian, 12, "draws of Bs", shape);
      double flips = Stopwatch.fdaconf(Job.BT, shape);
      ratioRow(Stopwatch.fdaconf(Job.BT_TENFOLD, shape), flips, 12, "draws of Bt", shape);
    }
    var tenth = new StudyShape(2, 200, 1, 2_000, 1_000);
    for (StudyShape study : wantedStudies(LARGE_STUDY)) {
      double own = Stopwatch.fdaconf(study);
      ratioRow(own, Stopwatch.fdaconf(tenth), 12, "draws of a comparison", study.table());
      ratioRow(
          own,
          Stopwatch.fdaconf(new StudyShape(2, 200, 1, 200, 10_000)),
          12,
          "points of a comparison",
          study.table());
    }
  }

  private void cancellation() {
    header("Cancelled", "Curves × points", "Whole job", "Longest wait", "Target");
    var options = BandOptions.DEFAULTS.withDraws(2_000);
    for (Shape shape : wanted(TALLEST, WIDEST, LARGE, SQUARE)) {
      Design design = Design.oneSample(shape.streamed());
      Estimate[] made = new Estimate[1];
      cancel(
          "Estimate and all eigenpairs",
          shape,
          p -> made[0] = decomposed(design, Components.all(), p));
      if (made[0].hasCurves() && !shape.equals(SQUARE)) {
        cancel("Bs, 2,000 draws", shape, p -> Band.of(made[0], BandType.BS, options, p));
        cancel("Bt, 2,000 draws", shape, p -> Band.of(made[0], BandType.BT, options, p));
      }
    }
    for (StudyShape study : wantedStudies(new StudyShape(2, 2_000, 1, 2_000, 2_000))) {
      var job = study.job();
      Object[] made = new Object[1];
      cancel("Comparison, 2,000 draws", study.table(), p -> made[0] = job.apply(p));
    }
    for (Shape shape : wanted(LARGEST)) {
      Design design = Design.oneSample(Curves.of(shape.grid(), shape.brownian()));
      Components rule = RegionOptions.DEFAULTS.components();
      cancel(
          "Estimate and Ec, in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
          shape,
          p ->
              Region.of(decomposed(design, rule, p), RegionType.EC)
                  .test(new double[shape.points()]));
    }
  }

  private static Estimate decomposed(Design design, Components rule, Progress progress) {
    Estimate estimate = Estimate.of(design, progress.part(0, 0.2));
    rule.resolve(estimate, progress.part(0.2, 1));
    return estimate;
  }

  private void cancel(String name, Shape shape, Consumer<Progress> job) {
    var measured = Cancellation.of(job);
    double latency = measured.latency();
    row(name, shape, time(measured.whole()), time(latency), timeTarget(latency, 2_000));
  }

  private void kernels() {
    header("Kernel", "Size", "fdaconf", "EJML", "EJML, threaded");
    kernel("Gram matrix", Kernel.GRAM, LARGE);
    kernel("Eigenfunctions of a wide table", Kernel.PRODUCT, WIDE);
    kernel("Eigenpairs", Kernel.EIGEN, SMALL);
    kernel("Eigenpairs", Kernel.EIGEN, new Shape(1_000, 1_000));
  }

  private void kernel(String name, Kernel kernel, Shape shape) {
    if (wanted(shape).isEmpty()) {
      return;
    }
    row(
        name,
        shape,
        time(Stopwatch.kernel(kernel, Library.FDACONF, shape)),
        time(Stopwatch.kernel(kernel, Library.EJML, shape)),
        time(Stopwatch.kernel(kernel, Library.EJML_THREADED, shape)));
  }

  /** The labels, both times, their ratio and its verdict. */
  private void ratioRow(double own, double other, double limit, Object... labels) {
    double ratio = own / other;
    row(
        Stream.concat(
                Stream.of(labels),
                Stream.of(time(own), time(other), number(ratio), ratioTarget(ratio, limit)))
            .toArray());
  }

  private String ratioTarget(double ratio, double limit) {
    return number(limit) + verdict(ratio <= limit);
  }

  private String timeTarget(double milliseconds, double limit) {
    return time(limit) + verdict(milliseconds <= limit);
  }

  private String verdict(boolean met) {
    targets++;
    misses += met ? 0 : 1;
    return met ? ", met" : ", **missed**";
  }

  private void header(String... titles) {
    pendingHeader =
        "\n### "
            + section
            + "\n\n| "
            + String.join(" | ", titles)
            + " |\n"
            + "|---".repeat(titles.length)
            + "|\n";
  }

  /** A table without a wanted row is not printed at all. */
  private void row(Object... cells) {
    out.print(pendingHeader);
    pendingHeader = "";
    out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String time(double milliseconds) {
    if (milliseconds < 0.5) {
      return number(1000 * milliseconds) + " µs";
    }
    return milliseconds < 1000 ? number(milliseconds) + " ms" : number(milliseconds / 1000) + " s";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
