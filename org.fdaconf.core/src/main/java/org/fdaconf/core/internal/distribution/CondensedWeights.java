package org.fdaconf.core.internal.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Replaces many similar weights by a few with fractional counts, so that Σ f(wⱼ) costs a few dozen
 * values of a smooth f however many weights there are.
 *
 * <p>Within a bin the replacement is the Gauss rule of the weights themselves, which keeps their
 * first nine power sums. Bins narrow towards 0 and towards the largest weight, where the transform
 * of a term has its singularities.
 */
final class CondensedWeights {
  private static final int NODES = 5;

  /** The most that w / (1 − w) varies within a bin. */
  private static final double BIN_RATIO = 3;

  /** A weight, and how many terms it stands for. */
  record Term(double weight, double count) {}

  private CondensedWeights() {}

  /** Condenses weights that descend from 1. The first term is always the weight 1. */
  static List<Term> of(double[] descending) {
    List<Term> terms = new ArrayList<>();
    int from = 0;
    while (from < descending.length && descending[from] > 0) {
      double top = descending[from];
      double bottom = top / (top + BIN_RATIO * (1 - top));
      int to = from + 1;
      while (to < descending.length && descending[to] >= bottom) {
        to++;
      }
      if (descending[to - 1] == top) {
        terms.add(new Term(top, to - from));
      } else if (to - from <= NODES) {
        Arrays.stream(descending, from, to).forEach(weight -> terms.add(new Term(weight, 1)));
      } else {
        addGaussRule(Arrays.copyOfRange(descending, from, to), terms);
      }
      from = to;
    }
    return List.copyOf(terms);
  }

  /**
   * Stieltjes' recurrence for the orthonormal polynomials, then Golub and Welsch's eigenproblem.
   */
  private static void addGaussRule(double[] bin, List<Term> terms) {
    int size = bin.length;
    double low = bin[size - 1];
    double range = bin[0] - low;
    double[] position = Arrays.stream(bin).map(weight -> (weight - low) / range).toArray();
    double[] diagonal = new double[NODES];
    double[] beside = new double[NODES];
    double[] previous = new double[size];
    double[] current = new double[size];
    Arrays.fill(current, 1 / Math.sqrt(size));
    int nodes = 0;
    double norm = 0;
    // The norm vanishes early if the bin has fewer distinct weights than the rule has nodes.
    do {
      double mean = 0;
      for (int j = 0; j < size; j++) {
        mean += position[j] * current[j] * current[j];
      }
      double square = 0;
      for (int j = 0; j < size; j++) {
        double next = (position[j] - mean) * current[j] - norm * previous[j];
        previous[j] = current[j];
        current[j] = next;
        square += next * next;
      }
      norm = Math.sqrt(square);
      for (int j = 0; j < size; j++) {
        current[j] /= norm;
      }
      diagonal[nodes] = mean;
      beside[nodes++] = norm;
    } while (nodes < NODES && norm > 1e-7);
    EigenDecomposition jacobi =
        new EigenDecomposition(Arrays.copyOf(diagonal, nodes), Arrays.copyOf(beside, nodes - 1));
    for (int k = 0; k < nodes; k++) {
      double first = jacobi.getEigenvector(k).getEntry(0);
      terms.add(new Term(low + range * jacobi.getRealEigenvalue(k), size * first * first));
    }
  }
}
