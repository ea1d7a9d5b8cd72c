package org.fdaconf.tests.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded random walks at the points 1…p, made row by row, for tables too large to hand over. The
 * steps are uniform with variance 1/p, so a curve at point t has mean {@code offset} and variance
 * t/p.
 */
public record NoiseCurves(int curves, int points, double offset) implements Source {
  @Override
  public List<String> names() {
    return IntStream.rangeClosed(1, points).mapToObj(Integer::toString).toList();
  }

  @Override
  public List<String> types() {
    return Collections.nCopies(points, "double");
  }

  @Override
  public Iterable<List<Object>> rows() {
    return () -> {
      SplittableRandom random = new SplittableRandom(1);
      return IntStream.range(0, curves).mapToObj(i -> curve(random)).iterator();
    };
  }

  private List<Object> curve(SplittableRandom random) {
    double halfStep = Math.sqrt(3.0 / points);
    List<Object> cells = new ArrayList<>(points);
    double walk = 0;
    for (int t = 0; t < points; t++) {
      walk += halfStep * (2 * random.nextDouble() - 1);
      cells.add(offset + walk);
    }
    return cells;
  }
}
