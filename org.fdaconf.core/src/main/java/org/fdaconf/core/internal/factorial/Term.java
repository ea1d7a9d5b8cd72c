package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fdaconf.core.internal.factorial.CodedFactor.Weights;

/** A main effect or an interaction; with no factor, the mean. */
record Term(List<CodedFactor> factors) {
  static final Term MEAN = new Term(List.of());

  /** No one reads more differences of differences, and their number grows fastest of all. */
  static final int MOST_PRODUCTS = 1_000;

  /**
   * A contrast, as weights for the levels of some factors. The others are averaged over.
   *
   * @param slope whether its size is given as a correlation
   */
  record Weighting(String name, Map<CodedFactor, double[]> weights, boolean slope) {
    double[] over(Crossing crossing) {
      return crossing.weights(factor -> weights.getOrDefault(factor, factor.mean()));
    }

    private Weighting and(String text, CodedFactor factor, double[] own, boolean isSlope) {
      Map<CodedFactor, double[]> more = new HashMap<>(weights);
      more.put(factor, own);
      return new Weighting(name + text, more, slope || isSlope);
    }
  }

  /** Every set of the factors, the empty one first, then by size and in the factors' order. */
  static List<Term> all(List<CodedFactor> factors) {
    List<Term> terms = new ArrayList<>(List.of(MEAN));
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

  /** Those that no other one contains. */
  static List<Term> largest(List<Term> terms) {
    return terms.stream()
        .filter(
            term ->
                terms.stream()
                    .noneMatch(
                        other -> !other.equals(term) && other.factors.containsAll(term.factors)))
        .toList();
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
    return factors.stream().mapToDouble(f -> cells / f.size() * f.plan().count(f)).sum();
  }

  /** Each factor's planned contrasts, at each combination of the term's other factors. */
  List<Weighting> pairs() {
    if (factors.isEmpty()) {
      return List.of(new Weighting(name(), Map.of(), false));
    }
    List<Weighting> pairs = new ArrayList<>();
    for (CodedFactor compared : factors) {
      List<Weights> planned = compared.plan().of(compared);
      for (Weighting place :
          new Term(factors.stream().filter(f -> !f.equals(compared)).toList()).cells("", false)) {
        for (Weights own : planned) {
          var named = new Weighting(own.name(), place.weights(), false);
          pairs.add(named.and(place.name(), compared, own.values(), compared.hasTrend()));
        }
      }
    }
    return pairs;
  }

  /** Each combination of its levels, as in "slope of age at arm = drug". */
  List<Weighting> cells(String of, boolean slope) {
    var crossing = new Crossing(factors);
    List<Weighting> cells = new ArrayList<>();
    for (int cell = 0; cell < crossing.cells(); cell++) {
      int here = cell;
      String place =
          factors.stream()
              .map(f -> f.name() + " = " + f.levels().get(crossing.level(f, here)))
              .collect(Collectors.joining(", "));
      cells.add(
          new Weighting(
              place.isEmpty() ? of : of + " at " + place,
              factors.stream()
                  .collect(
                      Collectors.toMap(Function.identity(), f -> f.only(crossing.level(f, here)))),
              slope));
    }
    return cells;
  }

  boolean hasTooManyProducts() {
    return factors.stream().mapToDouble(f -> f.plan().count(f)).reduce(1, (a, b) -> a * b)
        > MOST_PRODUCTS;
  }

  /**
   * The differences of differences: one planned contrast of every factor.
   *
   * @param slope what is compared, such as "slope of age"; empty for the means
   */
  List<Weighting> products(String slope) {
    if (factors.size() < (slope.isEmpty() ? 2 : 1) || hasTooManyProducts()) {
      return List.of();
    }
    List<Weighting> products = List.of(new Weighting("", Map.of(), !slope.isEmpty()));
    for (CodedFactor factor : factors) {
      List<Weighting> longer = new ArrayList<>();
      for (Weighting product : products) {
        for (Weights own : factor.plan().of(factor)) {
          String text = (product.name().isEmpty() ? "(" : " × (") + own.name() + ")";
          longer.add(product.and(text, factor, own.values(), factor.hasTrend()));
        }
      }
      products = longer;
    }
    return slope.isEmpty()
        ? products
        : products.stream()
            .map(p -> new Weighting(p.name() + " × " + slope, p.weights(), true))
            .toList();
  }
}
