package org.fdaconf.core.internal.flip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.model.Units;
import org.fdaconf.core.linalg.Kernels;

/**
 * Several sums Σᵣ signᵣ weightᵣ yᵣ, each over the rows whose weight is not zero: most rows lie
 * outside a cell. Sums over much the same rows make one matrix product.
 */
final class SignedSums {
  /** A term is a run of rows with one sign. */
  private record Product(int[] sums, int[] terms) {}

  private final double[][] weights;
  private final int[] starts;
  private final int[] ids;
  private final List<Product> products = new ArrayList<>();

  /** Regular units add their rows one by one, the order on which released digits rest. */
  SignedSums(double[][] weights, Units units) {
    this.weights = weights;
    int rows = units.start(units.count());
    boolean byRow = units.isRegular() && weights.length > 0;
    starts = byRow ? IntStream.rangeClosed(0, rows).toArray() : units.starts();
    ids =
        byRow
            ? IntStream.range(0, rows).map(row -> units.ids()[row / units.end(0)]).toArray()
            : units.ids();
    List<BitSet> terms = new ArrayList<>();
    List<BitSet> members = new ArrayList<>();
    for (int sum = 0; sum < weights.length; sum++) {
      BitSet own = termsOf(weights[sum]);
      int product = 0;
      while (product < terms.size() && !areAlike(own, terms.get(product))) {
        product++;
      }
      if (product == terms.size()) {
        terms.add(new BitSet());
        members.add(new BitSet());
      }
      terms.get(product).or(own);
      members.get(product).set(sum);
    }
    for (int product = 0; product < terms.size(); product++) {
      products.add(
          new Product(
              members.get(product).stream().toArray(), terms.get(product).stream().toArray()));
    }
  }

  private BitSet termsOf(double[] sum) {
    var terms = new BitSet();
    for (int term = 0; term < ids.length; term++) {
      for (int row = starts[term]; row < starts[term + 1]; row++) {
        if (sum[row] != 0) {
          terms.set(term);
        }
      }
    }
    return terms;
  }

  private static boolean areAlike(BitSet first, BitSet second) {
    var both = (BitSet) first.clone();
    both.or(second);
    return both.cardinality() <= 1.4 * Math.min(first.cardinality(), second.cardinality());
  }

  int count() {
    return weights.length;
  }

  /** The most sums of one product. */
  int widest() {
    return products.stream().mapToInt(product -> product.sums.length).max().orElse(0);
  }

  /** The most terms of one product. */
  int longest() {
    return products.stream().mapToInt(product -> product.terms.length).max().orElse(0);
  }

  /**
   * @param sums receives them by sum, column and draw
   * @param factors room for {@link #widest} rows a column, each of {@link #longest} values
   */
  void compute(double[][] signs, double[][] columns, double[][][] sums, double[][] factors) {
    for (Product product : products) {
      int[] terms = product.terms;
      double[][] targets = new double[product.sums.length * columns.length][];
      for (int i = 0; i < targets.length; i++) {
        int sum = product.sums[i / columns.length];
        targets[i] = sums[sum][i % columns.length];
        Arrays.fill(targets[i], 0);
        collect(factors[i], terms, weights[sum], columns[i % columns.length]);
      }
      double[][] own = new double[terms.length][];
      Arrays.setAll(own, term -> signs[ids[terms[term]]]);
      Kernels.addProduct(targets, factors, own, 0, targets[0].length);
    }
  }

  private void collect(double[] factors, int[] terms, double[] sum, double[] column) {
    for (int i = 0; i < terms.length; i++) {
      int row = starts[terms[i]];
      double factor = sum[row] * column[row];
      for (int end = starts[terms[i] + 1]; ++row < end; ) {
        factor += sum[row] * column[row];
      }
      factors[i] = factor;
    }
  }
}
