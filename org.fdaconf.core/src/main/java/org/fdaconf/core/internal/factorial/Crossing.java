package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.support.Text;

/** All combinations of some factors' levels, numbered with the last factor running fastest. */
record Crossing(List<CodedFactor> factors) {
  /** Never more than a billion, which no study fills. */
  int cells() {
    long cells = 1;
    for (CodedFactor factor : factors) {
      cells = Math.min(cells * factor.size(), 1_000_000_000);
    }
    return (int) cells;
  }

  /** With one more factor, unless that has no levels. */
  Crossing and(CodedFactor last) {
    return last.size() == 0
        ? this
        : new Crossing(Stream.concat(factors.stream(), Stream.of(last)).toList());
  }

  int cellOf(int curve) {
    return cellWith(factor -> factor.codes()[curve]);
  }

  int cellWith(ToIntFunction<CodedFactor> level) {
    int cell = 0;
    for (CodedFactor factor : factors) {
      cell = cell * factor.size() + level.applyAsInt(factor);
    }
    return cell;
  }

  /** The number of a factor's level in a cell. */
  int level(CodedFactor factor, int cell) {
    int rest = cell;
    for (int f = factors.size() - 1; f > factors.indexOf(factor); f--) {
      rest /= factors.get(f).size();
    }
    return rest % factor.size();
  }

  List<String> levels(int cell) {
    return factors.stream().map(factor -> factor.levels().get(level(factor, cell))).toList();
  }

  /** As in: shoe "A" and speed "slow". */
  String describe(int cell) {
    return factors.stream()
        .map(factor -> factor.name() + " " + Text.quote(factor.levels().get(level(factor, cell))))
        .collect(Collectors.joining(" and "));
  }

  /** A weight for each cell: the product of those that its levels have. */
  double[] weights(Function<CodedFactor, double[]> ofLevels) {
    return products(factor -> List.of(ofLevels.apply(factor))).get(0);
  }

  /** The Kronecker product of the factors' matrices, row by row. */
  List<double[]> products(Function<CodedFactor, List<double[]>> matrix) {
    List<double[]> rows = List.of(new double[] {1});
    for (CodedFactor factor : factors) {
      List<double[]> longer = new ArrayList<>();
      for (double[] row : rows) {
        for (double[] next : matrix.apply(factor)) {
          double[] product = new double[row.length * next.length];
          Arrays.setAll(product, i -> row[i / next.length] * next[i % next.length]);
          longer.add(product);
        }
      }
      rows = longer;
    }
    return rows;
  }

  /** The first cell that none of the curves lies in, or −1. */
  int firstEmpty(List<Integer> curves) {
    return empty(curves).findFirst().orElse(-1);
  }

  IntStream empty(List<Integer> curves) {
    var filled = curves.stream().map(this::cellOf).collect(Collectors.toSet());
    return IntStream.range(0, cells()).filter(cell -> !filled.contains(cell));
  }
}
