package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A main effect or an interaction; with no factor, the mean. */
record Term(List<CodedFactor> factors) {
  /** A comparison of two levels, as weights over the groups and over the repeated cells. */
  record Pair(String name, double[] groupWeights, double[] cellWeights) {}

  /** Every set of the factors, the empty one first, then by size and in the factors' order. */
  static List<Term> all(List<CodedFactor> factors) {
    List<Term> terms = new ArrayList<>(List.of(new Term(List.of())));
    for (int next = 0; next < terms.size(); next++) {
      List<CodedFactor> own = terms.get(next).factors();
      int from = own.isEmpty() ? 0 : factors.indexOf(own.get(own.size() - 1)) + 1;
      for (CodedFactor factor : factors.subList(from, factors.size())) {
        List<CodedFactor> longer = new ArrayList<>(own);
        longer.add(factor);
        terms.add(new Term(longer));
      }
    }
    return terms;
  }

  String name() {
    return factors.isEmpty() ? "mean" : String.join(":", names());
  }

  List<String> names() {
    return factors.stream().map(CodedFactor::name).toList();
  }

  Term within(Crossing crossing) {
    return new Term(factors.stream().filter(crossing.factors()::contains).toList());
  }

  /** Type III: contrasts that sum to zero in its factors, and unweighted means over the others. */
  List<double[]> contrasts(Crossing crossing) {
    return crossing.products(f -> factors.contains(f) ? f.contrasts() : List.of(f.mean()));
  }

  double pairCount() {
    double cells = new Crossing(factors).cells();
    return factors.stream().mapToDouble(factor -> cells * (factor.size() - 1) / 2).sum();
  }

  /** Every pair of each factor's levels, at each combination of the term's other factors. */
  List<Pair> pairs(Arrangement design) {
    if (factors.isEmpty()) {
      return List.of(new Pair(name(), new double[] {1}, new double[] {1}));
    }
    List<Pair> pairs = new ArrayList<>();
    for (CodedFactor compared : factors) {
      var others = new Crossing(factors.stream().filter(f -> !f.equals(compared)).toList());
      for (int cell = 0; cell < others.cells(); cell++) {
        for (CodedFactor.Weights levels : compared.pairs()) {
          pairs.add(pair(design, compared, levels, others, cell));
        }
      }
    }
    return pairs;
  }

  private static Pair pair(
      Arrangement design,
      CodedFactor compared,
      CodedFactor.Weights levels,
      Crossing others,
      int cell) {
    Function<CodedFactor, double[]> weights =
        factor -> {
          if (factor.equals(compared)) {
            return levels.values();
          }
          return others.factors().contains(factor)
              ? factor.only(others.level(factor, cell))
              : factor.mean();
        };
    String place =
        others.factors().stream()
            .map(f -> f.name() + " = " + f.levels().get(others.level(f, cell)))
            .collect(Collectors.joining(", "));
    return new Pair(
        levels.name() + (place.isEmpty() ? "" : " at " + place),
        design.between.weights(weights),
        design.repeated.weights(weights));
  }
}
