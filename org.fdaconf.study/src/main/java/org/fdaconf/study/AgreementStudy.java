package org.fdaconf.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.agreement.AgreementLimits;
import org.fdaconf.core.agreement.Reliability;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.simulation.Scores;

/** How many new difference curves the limits of agreement hold, and whether the ICC's band does. */
final class AgreementStudy {
  private static final double LEVEL = 0.95;
  private static final int NEW_CURVES = 40;
  private static final int TRIALS = 5;
  private static final List<Integer> SUBJECTS = List.of(6, 12, 30);

  /** Subjects vary twice as much as the error, and the second device reads one error too high. */
  private static final double TRUE_ICC = 4 / (4 + 1 + 0.5);

  private AgreementStudy() {}

  static String report(List<CurveKind> kinds, Simulation simulation) {
    var table =
        new Markdown(
            "Agreement at the 95% level",
            "New curves within the limits / the same with %s matched trials, half of whose variance lies between subjects / true ICC curves within the band / true overall ICCs within the interval. "
                    .formatted(TRIALS)
                + simulation.errorNear(LEVEL),
            List.of("Curves", "Kind"),
            SUBJECTS.stream().map(n -> n + " subjects").toList());
    List<Skewing> skewings = List.of(Skewing.NONE, Skewing.LOGNORMAL);
    for (Skewing skewing : skewings) {
      for (CurveKind kind : kinds) {
        Simulation row = simulation.stage(skewing, skewings).stage(kind, kinds);
        table.row(
            List.of(skewing.label(), kind.name()),
            SUBJECTS.stream()
                .map(n -> KindTable.cell(rates(kind, skewing, n, row.stage(n, SUBJECTS))))
                .toList());
      }
    }
    return table.toString();
  }

  static double[] rates(CurveKind kind, Skewing skewing, int n, Simulation simulation) {
    var noise = skewing.of(kind).noise();
    double[] bias = kind.deviation();
    // The standard deviation of Z, or of exp(Z/2).
    double scale = skewing == Skewing.NONE ? 1 : Math.sqrt(Math.exp(0.25) * Math.expm1(0.25));
    return simulation.mean(
        String.join(", ", "agreement", kind.name(), skewing.label(), "" + n),
        seed -> {
          DoubleSupplier scores = Scores.GAUSSIAN.stream(seed);
          Supplier<double[]> curves = () -> noise.draw(scores);
          double[][][] devices = new double[n][][];
          for (int s = 0; s < n; s++) {
            double[] own = curves.get();
            double[] second = plus(plus(curves.get(), 2, own), scale, bias);
            devices[s] = new double[][] {plus(curves.get(), 2, own), second};
          }
          Draws draws = Draws.defaults().withCount(199).withSeed(seed).withThreads(1);
          var icc = new Reliability(kind.grid(), devices, LEVEL, draws, Progress.NONE);
          double[] truth = new double[bias.length];
          Arrays.fill(truth, TRUE_ICC);
          return new double[] {
            held(kind, n, 1, curves, draws),
            held(kind, n, TRIALS, curves, draws),
            within(icc.lower(), truth, icc.upper()) ? 1 : 0,
            icc.overallLower() <= TRUE_ICC && TRUE_ICC <= icc.overallUpper() ? 1 : 0
          };
        });
  }

  private static double held(
      CurveKind kind, int n, int trials, Supplier<double[]> curves, Draws draws) {
    Supplier<double[][]> subject =
        () -> {
          double[] own = curves.get();
          return Stream.generate(() -> trials == 1 ? own : plus(curves.get(), 1, own))
              .limit(trials)
              .toArray(double[][]::new);
        };
    var limits =
        AgreementLimits.of(
            kind.grid(), Stream.generate(subject).limit(n).toList(), LEVEL, draws, Progress.NONE);
    double[] lower = limits.lower();
    double[] upper = limits.upper();
    return Stream.generate(subject)
        .flatMap(Arrays::stream)
        .limit(NEW_CURVES)
        .mapToInt(curve -> within(lower, curve, upper) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static boolean within(double[] lower, double[] curve, double[] upper) {
    return IntStream.range(0, curve.length)
        .allMatch(i -> lower[i] <= curve[i] && curve[i] <= upper[i]);
  }

  private static double[] plus(double[] sum, double factor, double[] curve) {
    Kernels.addMultiple(sum, factor, curve, 0, sum.length);
    return sum;
  }
}
