package org.fdaconf.study;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Variances;
import org.fdaconf.core.simulation.Sampling;
import org.fdaconf.core.simulation.Scores;

/** A table of rates, with a row for each kind of curve and a column for each design. */
record KindTable(String title, String note, List<Skewing> skewings, List<Plan> plans) {
  /** A design whose true curve is zero, with its data for each seed. */
  record Plan(String name, BiFunction<Sampling, Long, Design> design) {
    static Plan oneSample(int curves) {
      return new Plan(
          "one sample of " + curves,
          (sampling, seed) -> Design.oneSample(sampling.curves(curves, seed, 0)));
    }

    /** The first has twice the standard deviation. */
    static Plan unequalGroups(int first, int second) {
      return new Plan(
          first + " (SD × 2) + " + second,
          (sampling, seed) ->
              Design.twoSample(
                  sampling.times(2).curves(first, seed, 0), sampling.curves(second, seed, 1)));
    }

    static Plan equalGroups(int first, int second, Variances variances) {
      return new Plan(
          first + " + " + second + (variances == Variances.POOLED ? ", pooled" : ""),
          (sampling, seed) ->
              Design.twoSample(
                  sampling.curves(first, seed, 0), sampling.curves(second, seed, 1), variances));
    }

    /**
     * Groups of these sizes, of which seven curves in ten either end at a random place after 40% of
     * the axis, or lack a fifth of it somewhere. The first group's spread is so many times the
     * other's.
     */
    static Plan partial(boolean ends, double spread, int... sizes) {
      String groups =
          Arrays.stream(sizes)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(spread == 1 ? " + " : "* + "));
      return new Plan(
          groups + (ends ? ", early ends" : ", gaps"),
          (sampling, seed) -> {
            Curves first = partial(sampling.times(spread), sizes[0], ends, Scores.seedOf(seed, 0));
            return sizes.length == 1
                ? Design.oneSample(first)
                : Design.twoSample(
                    first, partial(sampling, sizes[1], ends, Scores.seedOf(seed, 1)));
          });
    }

    private static Curves partial(Sampling sampling, int count, boolean ends, long seed) {
      DoubleSupplier scores = sampling.scores().stream(seed);
      var places = new SplittableRandom(Scores.seedOf(seed, 1));
      int points = sampling.noise().grid().size();
      double[][] curves = new double[count][];
      Arrays.setAll(curves, i -> sampling.noise().draw(scores));
      for (int i = 0; i < 7 * count / 10; i++) {
        int from = ends ? places.nextInt(2 * points / 5, points) : places.nextInt(4 * points / 5);
        Arrays.fill(curves[i], from, ends ? points : from + points / 5, Double.NaN);
      }
      return Curves.partial(sampling.noise().grid(), curves);
    }

    /** The slope on an exponential covariate, so that the curves' skewness does not cancel. */
    static Plan regression(int curves) {
      return new Plan(
          "regression on " + curves,
          (sampling, seed) -> {
            var random = Scores.SKEWED.stream(Scores.seedOf(seed, 1));
            double[][] covariates = new double[curves][];
            Arrays.setAll(covariates, i -> new double[] {random.getAsDouble()});
            return Design.regression(
                sampling.curves(curves, seed, 0), covariates, new double[] {0, 1});
          });
    }
  }

  /** What is noted of one sample: 1 or 0 for each figure of a cell. */
  interface Trial {
    double[] of(Estimate estimate, long seed);
  }

  String report(List<CurveKind> kinds, Trial trial, Simulation simulation) {
    var table =
        new Markdown(
            title,
            note + " " + simulation.errorNear(0.05),
            List.of("Curves", "Kind"),
            plans.stream().map(Plan::name).toList());
    return report(
        table,
        skewings,
        kinds,
        plans,
        (kind, skewing, plan, stage) -> rates(kind, skewing, plan, trial, stage),
        simulation);
  }

  /** The rates of one cell, for any sort of design. */
  interface Cell<D> {
    double[] rates(CurveKind kind, Skewing skewing, D design, Simulation simulation);
  }

  static <D> String report(
      Markdown table,
      List<Skewing> skewings,
      List<CurveKind> kinds,
      List<D> plans,
      Cell<D> rates,
      Simulation simulation) {
    for (Skewing skewing : skewings) {
      for (CurveKind kind : kinds) {
        Simulation row = simulation.stage(skewing, skewings).stage(kind, kinds);
        table.row(
            List.of(skewing.label(), kind.name()),
            plans.stream()
                .map(plan -> cell(rates.rates(kind, skewing, plan, row.stage(plan, plans))))
                .toList());
      }
    }
    return table.toString();
  }

  static double[] rates(
      CurveKind kind, Skewing skewing, Plan plan, Trial trial, Simulation simulation) {
    Sampling sampling = skewing.of(kind);
    return simulation.mean(
        String.join(", ", kind.name(), skewing.label(), plan.name()),
        seed -> trial.of(Estimate.of(plan.design().apply(sampling, seed)), seed));
  }

  static double[] flags(boolean... outcomes) {
    double[] flags = new double[outcomes.length];
    Arrays.setAll(flags, i -> outcomes[i] ? 1 : 0);
    return flags;
  }

  static String cell(double[] rates) {
    return Arrays.stream(rates).mapToObj(Markdown::rate).collect(Collectors.joining(" / "));
  }
}
