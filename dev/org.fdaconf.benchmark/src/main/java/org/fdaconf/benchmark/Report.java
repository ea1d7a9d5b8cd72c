package org.fdaconf.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fdaconf.benchmark.KernelTimings.Kernel;
import org.fdaconf.benchmark.KernelTimings.Library;
import org.fdaconf.benchmark.Timings.Job;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;

/** Runs the chosen sections of the benchmark and prints each as a Markdown table. */
public final class Report {
  private static final Shape SMALL = new Shape(100, 100);
  private static final Shape WIDE = new Shape(100, 2_000);
  private static final Shape LARGE = new Shape(5_000, 1_000);
  private static final Shape TALL = new Shape(100_000, 200);
  private static final Shape TALLEST = new Shape(2_000_000, 200);
  private static final Shape WIDEST = new Shape(200, 100_000);

  private final PrintStream out = new PrintStream(System.out, true, UTF_8);
  private int targets;
  private int misses;

  private Report() {}

  /** Takes the names of sections; without any, runs all but the slow last two. */
  public static void main(String[] arguments) {
    System.exit(new Report().run(List.of(arguments)));
  }

  private int run(List<String> names) {
    Map<String, Runnable> sections = new LinkedHashMap<>();
    sections.put("analysis", this::analysis);
    sections.put("tails", this::tails);
    sections.put("simulation", this::simulation);
    sections.put("scaling", this::scaling);
    sections.put("cancellation", () -> cancellation(TALLEST, WIDEST, LARGE));
    List<String> chosen = names.isEmpty() ? List.copyOf(sections.keySet()) : names;
    sections.put("largest", () -> cancellation(new Shape(6_000, 6_000)));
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
    chosen.stream().map(sections::get).forEach(Runnable::run);
    if (targets > 0) {
      out.printf(Locale.ROOT, "%n%d of %d targets met.%n", targets - misses, targets);
    }
    return 0;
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
    analysis(SMALL, 2);
    analysis(WIDE, 5);
    analysis(LARGE, 3);
    analysis(TALL, 3);
  }

  private void analysis(Shape shape, int target) {
    double numPy = Stopwatch.numPy("decomposition", shape);
    double own = Stopwatch.fdaconf(Job.ANALYSIS, shape);
    double defaults = Stopwatch.fdaconf(Job.DEFAULTS, shape);
    row(
        shape,
        time(own),
        time(numPy),
        number(own / numPy),
        ratioTarget(own / numPy, target),
        time(defaults),
        timeTarget(defaults, Math.max(2 * own, own + 30)),
        time(Stopwatch.cold(Job.DEFAULTS, shape)));
  }

  private void tails() {
    header("One test on 22 components", "Time", "Target");
    double chiSquare = Stopwatch.fdaconf(Job.CHI_SQUARE_TAILS, SMALL) / Timings.DISTANCES.size();
    row("Ec: a weighted chi-square tail", time(chiSquare), timeTarget(chiSquare, 0.1));
    double f = Stopwatch.fdaconf(Job.F_TAILS, SMALL) / Timings.DISTANCES.size();
    row("Ecs: a weighted F tail", time(f), timeTarget(f, 5));
  }

  private void simulation() {
    header("Band, 10,000 draws", "Curves × points", "fdaconf", "NumPy", "Ratio", "Target");
    for (Job job : List.of(Job.BS, Job.BT)) {
      for (Shape shape : List.of(SMALL, WIDE, LARGE)) {
        double numPy = Stopwatch.numPy(job.name(), shape);
        double own = Stopwatch.fdaconf(job, shape);
        String band = job == Job.BS ? "Bs" : "Bt";
        row(band, shape, time(own), time(numPy), number(own / numPy), ratioTarget(own / numPy, 1));
      }
    }
  }

  private void scaling() {
    header("Curves × points", "Time", "Ten times as large", "Time", "Ratio", "Target");
    scaling(new Shape(TALLEST.curves() / 10, TALLEST.points()), TALLEST);
    scaling(new Shape(WIDEST.curves(), WIDEST.points() / 10), WIDEST);
  }

  private void scaling(Shape tenth, Shape whole) {
    double before = Stopwatch.fdaconf(Job.STREAMED, tenth);
    double after = Stopwatch.fdaconf(Job.STREAMED, whole);
    double ratio = after / before;
    row(tenth, time(before), whole, time(after), number(ratio), ratioTarget(ratio, 12));
  }

  private void cancellation(Shape... shapes) {
    header("Cancelled", "Curves × points", "Whole job", "Longest wait", "Target");
    var options = BandOptions.DEFAULTS.withDraws(2_000);
    for (Shape shape : shapes) {
      Design design = Design.oneSample(shape.streamed());
      Estimate[] made = new Estimate[1];
      cancel("Estimate", shape, progress -> made[0] = Estimate.of(design, progress));
      if (made[0].hasCurves()) {
        cancel("Bs, 2,000 draws", shape, p -> Band.of(made[0], BandType.BS, options, p));
        cancel("Bt, 2,000 draws", shape, p -> Band.of(made[0], BandType.BT, options, p));
      }
    }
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
    row(
        name,
        shape,
        time(Stopwatch.kernel(kernel, Library.FDACONF, shape)),
        time(Stopwatch.kernel(kernel, Library.EJML, shape)),
        time(Stopwatch.kernel(kernel, Library.EJML_THREADED, shape)));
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
    out.println();
    row((Object[]) titles);
    out.println("|---".repeat(titles.length) + "|");
  }

  private void row(Object... cells) {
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
