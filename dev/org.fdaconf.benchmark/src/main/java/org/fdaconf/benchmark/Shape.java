package org.fdaconf.benchmark;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Grid;

/** The size of a table of random curves. */
record Shape(int curves, int points) {
  /** The curves that a stream repeats: enough to have full rank and to overflow the caches. */
  private static final int STREAM_CYCLE = 50_000;

  /** Reads what {@link #parameter} wrote. */
  static Shape parse(String text) {
    String[] sizes = text.split("x", 2);
    return new Shape(Integer.parseInt(sizes[0]), Integer.parseInt(sizes[1]));
  }

  String parameter() {
    return curves + "x" + points;
  }

  Grid grid() {
    return Grid.of(
        IntStream.rangeClosed(1, points).mapToDouble(t -> (double) t / points).toArray());
  }

  double[][] brownian() {
    return autoregressive(1);
  }

  double[][] whiteNoise() {
    return autoregressive(0);
  }

  private double[][] autoregressive(double memory) {
    var random = new SplittableRandom(1);
    double[][] rows = new double[curves][points];
    for (double[] row : rows) {
      double position = 0;
      for (int t = 0; t < points; t++) {
        position = memory * position + random.nextGaussian();
        row[t] = position;
      }
    }
    return rows;
  }

  /** Curves that arrive one by one, as from a table, at next to no cost of their own. */
  Curves streamed() {
    double[][] cycle = new Shape(Math.min(curves, STREAM_CYCLE), points).brownian();
    return Curves.streamed(
        grid(),
        curves,
        action -> IntStream.range(0, curves).forEach(i -> action.accept(cycle[i % cycle.length])));
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%,d × %,d", curves, points);
  }
}
