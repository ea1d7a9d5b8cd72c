package org.fdaconf.study;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.simulation.MaternProcess;
import org.fdaconf.core.simulation.MeanCurve;
import org.fdaconf.core.simulation.Noise;
import org.fdaconf.core.simulation.Sampling;
import org.fdaconf.core.simulation.Scores;

/** A kind of study whose true curve is zero. {@code samples} gives its data for each seed. */
record NullDesign(String name, BiFunction<Roughness, Scores, LongFunction<Design>> samples) {
  private static final int SURFACE_SIDE = 12;

  static NullDesign oneSample(int curves) {
    return of(
        Integer.toString(curves),
        (sampling, seed) -> Design.oneSample(sampling.curves(curves, seed, 0)));
  }

  /** Each spread is a multiple of the process's standard deviation. */
  static NullDesign twoSamples(int inA, int spreadOfA, int inB, int spreadOfB) {
    return of(
        group(inA, spreadOfA) + " + " + group(inB, spreadOfB),
        (sampling, seed) ->
            Design.twoSample(
                sampling.times(spreadOfA).curves(inA, seed, 0),
                sampling.times(spreadOfB).curves(inB, seed, 1)));
  }

  /** Both curves of a pair share their subject's, and the second has twice the first's noise. */
  static NullDesign paired(int pairs) {
    return of(
        pairs + " pairs",
        (sampling, seed) -> {
          double[][] subjects = rows(sampling.times(3), pairs, seed, 0);
          return Design.paired(
              sum(sampling, subjects, rows(sampling, pairs, seed, 1)),
              sum(sampling, subjects, rows(sampling.times(2), pairs, seed, 2)));
        });
  }

  /** The slope on a covariate that has no effect, but is correlated with a group that has one. */
  static NullDesign regression(int curves) {
    return of(
        "regression on " + curves,
        (sampling, seed) -> {
          DoubleSupplier random = Scores.GAUSSIAN.stream(Scores.seedOf(seed, 1));
          double[] effect = MeanCurve.POLYNOMIAL.on(sampling.noise().grid());
          double[][] covariates = new double[curves][];
          double[][] means = new double[curves][];
          for (int i = 0; i < curves; i++) {
            int group = i % 2;
            covariates[i] = new double[] {group + random.getAsDouble(), group};
            means[i] = Arrays.stream(effect).map(value -> 1 + group * value).toArray();
          }
          Curves responses = sum(sampling, means, rows(sampling, curves, seed, 0));
          return Design.regression(responses, covariates, new double[] {0, 1, 0});
        });
  }

  /** The mean of surfaces whose covariance is the product of the process's along each axis. */
  static NullDesign surfaces(int count) {
    return new NullDesign(
        count + " surfaces",
        (roughness, scores) -> {
          var process = new MaternProcess(roughness.process().smoothness(), 1, 1, 1, SURFACE_SIDE);
          Axis axis = process.grid().axes().get(0);
          var noise = new Separable(Grid.surface(axis, axis), process.noise(scores, Progress.NONE));
          return seed -> Design.oneSample(new Sampling(noise, scores).curves(count, seed, 0));
        });
  }

  private static NullDesign of(String name, BiFunction<Sampling, Long, Design> design) {
    return new NullDesign(
        name,
        (roughness, scores) -> {
          Sampling sampling = roughness.sampling(scores);
          return seed -> design.apply(sampling, seed);
        });
  }

  private static String group(int curves, int spread) {
    return spread == 1 ? Integer.toString(curves) : curves + " (SD × " + spread + ")";
  }

  private static double[][] rows(Sampling sampling, int count, long seed, int group) {
    DoubleSupplier scores = sampling.scores().stream(Scores.seedOf(seed, group));
    return IntStream.range(0, count)
        .mapToObj(i -> sampling.noise().draw(scores))
        .toArray(double[][]::new);
  }

  private static Curves sum(Sampling sampling, double[][] a, double[][] b) {
    double[][] sum = new double[a.length][a[0].length];
    for (int row = 0; row < sum.length; row++) {
      for (int i = 0; i < sum[row].length; i++) {
        sum[row][i] = a[row][i] + b[row][i];
      }
    }
    return Curves.of(sampling.noise().grid(), sum);
  }

  /** Draws along the second axis, and takes the results as the scores along the first. */
  private record Separable(Grid grid, Noise along) implements Noise {
    @Override
    public double[] draw(DoubleSupplier scores) {
      int side = along.grid().size();
      double[][] rows = new double[side][];
      Arrays.setAll(rows, i -> along.draw(scores));
      double[] surface = new double[side * side];
      for (int j = 0; j < side; j++) {
        int column = j;
        var values = Arrays.stream(rows).mapToDouble(row -> row[column]).iterator();
        double[] line = along.draw(values::nextDouble);
        for (int i = 0; i < side; i++) {
          surface[i * side + j] = line[i];
        }
      }
      return surface;
    }
  }
}
