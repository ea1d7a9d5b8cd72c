package org.fdaconf.core.internal.distribution;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The weights of a sum, freed of their order and scale.
 *
 * @param relative descending from 1
 * @param largest the unit of {@code relative}
 */
record Weights(double[] relative, double largest, double sum, double sumOfSquares) {
  static Weights of(double[] weights) {
    double[] ascending = weights.clone();
    Arrays.sort(ascending);
    int count = ascending.length;
    if (count == 0 || !(ascending[0] > 0) || !Double.isFinite(ascending[count - 1])) {
      throw new IllegalArgumentException("A weighted sum needs positive, finite weights");
    }
    double largest = ascending[count - 1];
    double[] relative = new double[count];
    double sum = 0;
    double sumOfSquares = 0;
    for (int j = 0; j < count; j++) {
      double weight = ascending[j] / largest;
      relative[count - 1 - j] = weight;
      sum += weight;
      sumOfSquares += weight * weight;
    }
    return new Weights(relative, largest, sum, sumOfSquares);
  }

  /** Wilson and Hilferty's quantile of the gamma that has two moments of Σ relativeⱼ χ²₁. */
  double roughChiSquareQuantile(double alpha) {
    double variance = 2 * sumOfSquares / (9 * sum * sum);
    double z = Math.sqrt(2) * InverseErfc.value(2 * alpha);
    double root = Math.max(1 - variance + z * Math.sqrt(variance), 0.1);
    return sum * root * root * root;
  }
}
