package org.fdaconf.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded smooth curves, and the pieces from which tests write them as instruments would. */
record Exports(double[][] curves) {
  static Exports of(Random random, int count, int points) {
    double[][] curves = new double[count][points];
    for (double[] curve : curves) {
      double level = 5 + random.nextGaussian();
      double phase = 6 * random.nextDouble();
      Arrays.setAll(
          curve, t -> Math.round(1e4 * (level + Math.sin(phase + 4.0 * t / points))) / 1e4);
    }
    return new Exports(curves);
  }

  int points() {
    return curves[0].length;
  }

  double[] mean() {
    return IntStream.range(0, points())
        .mapToDouble(
            t -> Arrays.stream(curves).mapToDouble(curve -> curve[t]).average().orElseThrow())
        .toArray();
  }

  String cell(int curve, int point) {
    return String.format(Locale.ROOT, "%.4f", curves[curve][point]);
  }

  /** One piece for each curve, joined by commas. */
  String eachCurve(IntFunction<String> piece) {
    return join(curves.length, ",", piece);
  }

  String eachPoint(IntFunction<String> piece) {
    return join(points(), ",", piece);
  }

  /** A line for each point: what stands before the curves' values, and those. */
  String down(IntFunction<String> before) {
    return join(points(), "\n", t -> before.apply(t) + "," + eachCurve(c -> cell(c, t))) + "\n";
  }

  /** A line for each curve. */
  String across(IntFunction<String> before) {
    return join(curves.length, "\n", c -> before.apply(c) + "," + eachPoint(t -> cell(c, t)))
        + "\n";
  }

  static String join(int count, String separator, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining(separator));
  }
}
