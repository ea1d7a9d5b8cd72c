package org.fdaconf.core.internal.band;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.internal.distribution.TwoSided;

/** Solves the equation of {@link FastAndFairBand}, part by part. */
final class FairCriticalValues {
  /** The midpoint rule takes at least this many steps over a part. */
  private static final int STEPS = 64;

  /** A line may end at up to this multiple of the constant that would serve its part. */
  private static final double STEEPEST = 2;

  private static final BrentSolver SOLVER = new BrentSolver(1e-12, 0, 0);

  /** Rounding in the grid's units must not decide whether a point is on a part's border. */
  private static final double ON_BORDER = 1e-9;

  private final Roughness roughness;
  private final CrossingRate rate;
  private final double[] distances;

  /** Each point's place, from 0 at the first point that varies to m at the last. */
  private final double[] places;

  private final double budget;
  private final double pointwise;

  /** A step of the midpoint rule, with its place and width as shares of the part. */
  private record Step(double middle, double width, double distance) {}

  /** The places in a part at which a stretch of varying points begins, and the steps along them. */
  private record Part(List<Double> starts, List<Step> steps) {}

  FairCriticalValues(Estimate estimate, double level, int parts) {
    roughness = new Roughness(estimate);
    rate = new CrossingRate(estimate.degreesOfFreedom());
    distances = roughness.distances(1);
    double[] positions = estimate.grid().axes().get(0).positions();
    int[] varying = IntStream.range(0, positions.length).filter(roughness::varies).toArray();
    double first = positions[varying[0]];
    double span = positions[varying[varying.length - 1]] - first;
    places = new double[positions.length];
    for (int i : varying) {
      double place = span > 0 ? (positions[i] - first) / span * parts : 0;
      places[i] = Math.abs(place - Math.rint(place)) < ON_BORDER ? Math.rint(place) : place;
    }
    budget = (1 - level) / (span > 0 ? parts : 1);
    pointwise = TwoSided.of(estimate.degreesOfFreedom()).quantile(Math.log(budget));
  }

  double[] solve(int parts) {
    double[] values = new double[places.length];
    double end = 0;
    for (int index = 0; index < parts; index++) {
      Part part = part(index);
      double flat = flatHeight(part);
      double from = end;
      DoubleUnaryOperator excess = to -> errorBound(part, from, to) - budget;
      // After a part that hardly moves, u is so low that a rough part would need a cliff.
      boolean jump = index == 0 || excess.applyAsDouble(STEEPEST * flat) > 0;
      double start = jump ? flat : from;
      end = jump ? flat : root(excess, STEEPEST * flat);
      for (int i = 0; i < places.length; i++) {
        double share = places[i] - index;
        if (roughness.varies(i) && share >= 0 && share <= 1) {
          values[i] = Math.max(values[i], start + (end - start) * share);
        }
      }
    }
    return values;
  }

  private Part part(int index) {
    Part part = new Part(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < places.length; i++) {
      if (!roughness.varies(i)) {
        continue;
      }
      double here = places[i] - index;
      boolean joined = i > 0 && roughness.varies(i - 1);
      double before = joined ? places[i - 1] - index : here;
      if (here < 0 || before > 1) {
        continue;
      }
      double from = Math.max(before, 0);
      double to = Math.min(here, 1);
      if (!joined || part.starts().isEmpty()) {
        part.starts().add(from);
      }
      int count = (int) Math.ceil((to - from) * STEPS - ON_BORDER);
      for (int k = 0; k < count; k++) {
        double width = (to - from) / count;
        double distance = distances[i - 1] * width / (here - before);
        part.steps().add(new Step(from + (k + 0.5) * width, width, distance));
      }
      if (count == 0 && joined && before >= 0 && here <= 1) {
        part.steps().add(new Step(from, to - from, distances[i - 1]));
      }
    }
    return part;
  }

  /** The left side of the equation, for u going from {@code start} to {@code end}. */
  private double errorBound(Part part, double start, double end) {
    double rise = end - start;
    double bound = 0;
    for (double place : part.starts()) {
      bound += rate.outside(start + rise * place);
    }
    for (Step step : part.steps()) {
      bound += rate.exits(start + rise * step.middle(), rise * step.width(), step.distance());
    }
    return bound;
  }

  private double flatHeight(Part part) {
    double length = part.steps().stream().mapToDouble(Step::distance).sum();
    DoubleUnaryOperator excess =
        u -> part.starts().size() * rate.outside(u) + rate.exits(u, 0, length) - budget;
    double high = 2 * pointwise;
    while (excess.applyAsDouble(high) > 0) {
      high *= 2;
    }
    return root(excess, high);
  }

  /** The least height up to {@code high} without excess. None lies below the pointwise one. */
  private double root(DoubleUnaryOperator excess, double high) {
    return excess.applyAsDouble(pointwise) <= 1e-9 * budget
        ? pointwise
        : SOLVER.findRoot(excess, pointwise, high);
  }
}
