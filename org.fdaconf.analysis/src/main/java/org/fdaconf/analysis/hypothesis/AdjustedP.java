package org.fdaconf.analysis.hypothesis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Test;

/**
 * A p-value adjusted for the other hypotheses that were tested by the same method. Several methods
 * on one hypothesis are not adjusted for.
 *
 * @param family how many hypotheses that is, this one included
 */
public record AdjustedP(int family, double holm, double benjaminiHochberg) {
  /** One for each test, in their order. */
  static List<AdjustedP> of(List<Test> tests) {
    AdjustedP[] adjusted = new AdjustedP[tests.size()];
    IntStream.range(0, tests.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> tests.get(i).result().log10p()))
        .collect(Collectors.groupingBy(i -> tests.get(i).method()))
        .values()
        .forEach(
            family -> {
              List<AdjustedP> own =
                  ofAscending(
                      family.stream().mapToDouble(i -> tests.get(i).result().p()).toArray());
              for (int rank = 0; rank < own.size(); rank++) {
                adjusted[family.get(rank)] = own.get(rank);
              }
            });
    return List.of(adjusted);
  }

  /**
   * Holm: the running maximum of (m − i + 1) pᵢ. Benjamini–Hochberg: the minimum of m pₖ/k, k ≥ i.
   */
  static List<AdjustedP> ofAscending(double[] p) {
    int m = p.length;
    double[] holm = new double[m];
    double[] falseDiscovery = new double[m];
    double largest = 0;
    double smallest = 1;
    for (int i = 0; i < m; i++) {
      largest = Math.max(largest, Math.min(1, (m - i) * p[i]));
      holm[i] = largest;
      int k = m - 1 - i;
      smallest = Math.min(smallest, m * p[k] / (k + 1));
      falseDiscovery[k] = smallest;
    }
    return IntStream.range(0, m)
        .mapToObj(i -> new AdjustedP(m, holm[i], falseDiscovery[i]))
        .toList();
  }
}
