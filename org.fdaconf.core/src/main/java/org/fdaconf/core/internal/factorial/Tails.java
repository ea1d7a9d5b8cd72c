package org.fdaconf.core.internal.factorial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdaconf.core.internal.distribution.TwoSided;

/**
 * Widens a family's bands where few subjects remain. The draws give one critical value, which suits
 * the family's typical standard error. One of fewer degrees of freedom gets Student's quantile of
 * the same tail.
 */
final class Tails {
  /** Flipped residuals never show heavier tails than Student's t with so many. */
  private static final double LEAST_DF = 8;

  private final double typical;
  private final Map<List<Double>, Double> quantiles = new HashMap<>();

  /** Each contrast's degrees of freedom at each point; NaN leaves a value as it is. */
  Tails(List<double[]> df) {
    double[] all =
        df.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).sorted().toArray();
    typical = all.length == 0 ? LEAST_DF : Math.max(LEAST_DF, rounded(all[all.length / 2]));
  }

  /** To 2%, so that few quantiles are needed. */
  private static double rounded(double df) {
    return Math.exp(Math.rint(50 * Math.log(df)) / 50);
  }

  double[] critical(double critical, double[] df) {
    return Arrays.stream(df)
        .map(Tails::rounded)
        .map(own -> own < typical ? convert(critical, typical, own) : critical)
        .toArray();
  }

  /** The largest of these |t|, on the scale of the draws. */
  double largest(double[] t, double[] df) {
    Map<Double, Double> byDf = new HashMap<>();
    for (int point = 0; point < t.length; point++) {
      byDf.merge(rounded(df[point]) < typical ? rounded(df[point]) : typical, t[point], Math::max);
    }
    return byDf.entrySet().stream()
        .mapToDouble(own -> convert(own.getValue(), own.getKey(), typical))
        .max()
        .orElseThrow();
  }

  private double convert(double t, double from, double to) {
    if (from == to || t == 0 || Double.isInfinite(t)) {
      return t;
    }
    return quantiles.computeIfAbsent(
        List.of(t, from, to),
        key -> TwoSided.student(to).quantile(TwoSided.student(from).logTail(t)));
  }
}
