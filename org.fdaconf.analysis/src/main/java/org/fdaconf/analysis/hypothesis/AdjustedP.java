package org.fdaconf.analysis.hypothesis;

import java.util.Arrays;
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
    for (List<Integer> family :
        IntStream.range(0, tests.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> tests.get(i).method()))
            .values()) {
      List<AdjustedP> own =
          of(family.stream().mapToDouble(i -> tests.get(i).result().p()).toArray());
      for (int member = 0; member < own.size(); member++) {
        adjusted[family.get(member)] = own.get(member);
      }
    }
    return List.of(adjusted);
  }

  /** One for each p-value of a family, in their order. */
  public static List<AdjustedP> of(double[] p) {
    double[] ascending = Arrays.stream(p).sorted().toArray();
    List<AdjustedP> adjusted = ofAscending(ascending);
    // Equal p-values are adjusted alike, so it does not matter which of them is found.
    return Arrays.stream(p)
        .mapToObj(one -> adjusted.get(Arrays.binarySearch(ascending, one)))
        .toList();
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
