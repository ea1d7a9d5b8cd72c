package org.fdaconf.core.internal.guard;

import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.flip.Ranks;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.linalg.Partition;
import org.fdaconf.core.linalg.Vectors;

/**
 * One contrast's bootstrap-t at each point by itself, with a tail for each side.
 *
 * @param below the standard errors from θ̂ down to a one-sided limit
 * @param p the largest of the one-sided p-values
 */
public record PointwiseTails(double[] below, double[] above, double p) {
  /** The draws of so many points are held at once. */
  private static final int POINTS = 126;

  /** More would add memory, and no accuracy that matters to a 5% quantile. */
  private static final int MOST_DRAWS = 100_000;

  /**
   * Of the guard's one contrast.
   *
   * @param overLower by how many standard errors θ̂ exceeds the lower margin; NaN where it has none
   * @param underUpper likewise for the upper margin
   */
  public static PointwiseTails of(
      Guard guard, double[] overLower, double[] underUpper, double alpha, Progress progress) {
    Draws draws =
        guard.settings.draws().withCount(Math.min(MOST_DRAWS, guard.settings.draws().count()));
    // A single point is as smooth as a curve can be.
    var bootstrap =
        new Bootstrap(
            new Pool(guard.residuals, guard.skew, 1),
            List.of(guard.contrasts),
            guard.robust(),
            draws);
    Signs counting = Signs.random(draws);
    double[] below = new double[overLower.length];
    double[] above = new double[overLower.length];
    int most = 0;
    var parts = Partition.of(below.length, POINTS);
    for (int part = 0; part < parts.parts(); part++) {
      int[] points = IntStream.range(parts.start(part), parts.end(part)).toArray();
      double[][] drawn = new double[points.length][draws.count()];
      bootstrap.run(
          points,
          1,
          start ->
              (draw, hypothesis, squares, estimate) -> {
                for (int t = 0; t < squares.length; t++) {
                  drawn[start + t][draw] = Math.copySign(Math.sqrt(squares[t]), estimate[t]);
                }
              },
          progress.part((double) part / parts.parts(), (part + 1.0) / parts.parts()));
      for (int t : points) {
        double[] excesses = drawn[t - points[0]];
        double[] shortfalls = Vectors.times(-1, excesses);
        below[t] = counting.critical(excesses, alpha);
        above[t] = counting.critical(shortfalls, alpha);
        most =
            Math.max(
                most,
                Math.max(
                    Ranks.reaching(excesses, overLower[t]),
                    Ranks.reaching(shortfalls, underUpper[t])));
      }
    }
    return new PointwiseTails(below, above, counting.p(most));
  }
}
