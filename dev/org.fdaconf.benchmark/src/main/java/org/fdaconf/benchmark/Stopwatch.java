package org.fdaconf.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Warm times in milliseconds: the median of five rounds' means, each job in a new process. */
final class Stopwatch {
  private static final int ROUNDS = 5;
  private static final TimeValue ROUND = TimeValue.milliseconds(300);
  private static final TimeValue WARM_UP = TimeValue.seconds(2);

  private static final TimeValue HEAP_WARM_UP = TimeValue.seconds(8);

  private Stopwatch() {}

  static double fdaconf(Timings.Job job, Shape shape) {
    return warm(options(Timings.class, shape.parameter()).param("job", job.name()), WARM_UP);
  }

  /** For a job so large that Java's heap goes on growing for some ten runs. */
  static double settled(Timings.Job job, Shape shape) {
    return warm(options(Timings.class, shape.parameter()).param("job", job.name()), HEAP_WARM_UP);
  }

  static double fdaconf(StudyShape study) {
    return warm(options(ComparisonTimings.class, study.parameter()), HEAP_WARM_UP);
  }

  /** The first run in a new JVM, with class loading and compilation. */
  static double cold(Timings.Job job, Shape shape) {
    return median(
        options(Timings.class, shape.parameter())
            .param("job", job.name())
            .mode(Mode.SingleShotTime)
            .warmupIterations(0)
            .measurementIterations(1));
  }

  static double kernel(KernelTimings.Kernel kernel, KernelTimings.Library library, Shape shape) {
    return warm(
        options(KernelTimings.class, shape.parameter())
            .param("kernel", kernel.name())
            .param("library", library.name()),
        WARM_UP);
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark, String shape) {
    return new OptionsBuilder()
        .include(Pattern.quote(benchmark.getName()))
        .param("shape", shape)
        .timeUnit(TimeUnit.MILLISECONDS)
        .forks(1)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static double warm(ChainedOptionsBuilder options, TimeValue warmUp) {
    return median(
        options
            .mode(Mode.AverageTime)
            .warmupIterations(1)
            .warmupTime(warmUp)
            .measurementIterations(ROUNDS)
            .measurementTime(ROUND));
  }

  private static double median(ChainedOptionsBuilder options) {
    try {
      var result = new Runner(options.build()).runSingle();
      return result.getPrimaryResult().getStatistics().getPercentile(50);
    } catch (RunnerException e) {
      throw new IllegalStateException("A benchmark failed.", e);
    }
  }

  static double numPy(String job, Shape shape) {
    return Double.parseDouble(
        baseline(job, String.valueOf(shape.curves()), String.valueOf(shape.points())));
  }

  static double numPy(StudyShape study) {
    return Double.parseDouble(baseline("comparison", study.parameter()));
  }

  static String describeNumPy() {
    return baseline("describe");
  }

  private static String baseline(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(System.getProperty("fdaconf.python"));
    command.add(System.getProperty("fdaconf.baseline"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    // These would pin OpenBLAS to a kernel slower than the one it picks itself.
    builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    try {
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("The NumPy baseline failed: " + command);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
