package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.core.linalg.Vectors;

/**
 * A part of a design whose coefficient may differ among the levels of some terms: the mean, or a
 * slope.
 *
 * @param values one column for a number, several for a text; each of at most 1 in size
 * @param scale what the values were divided by
 * @param basis what the terms span, as weights of the cells
 */
record Regressor(
    String name,
    Kind kind,
    Optional<CodedCovariate> covariate,
    List<Term> terms,
    List<double[]> values,
    double scale,
    List<double[]> basis) {

  /** What its values tell apart. */
  enum Kind {
    NOTHING,
    SUBJECTS,
    VISITS
  }

  static Regressor of(
      String name,
      Kind kind,
      Optional<CodedCovariate> covariate,
      List<Term> terms,
      List<double[]> values,
      Crossing cells) {
    double scale = values.stream().mapToDouble(Vectors::largest).max().orElseThrow();
    List<CodedFactor> largest = terms.get(terms.size() - 1).factors();
    List<double[]> basis = new ArrayList<>();
    if (terms.size() == 1 << largest.size()) {
      // Indicators keep the groups apart, which makes the draws cheaper.
      basis.addAll(
          cells.products(
              f ->
                  largest.contains(f)
                      ? IntStream.range(0, f.size()).mapToObj(f::only).toList()
                      : List.of(Vectors.times(f.size(), f.mean()))));
    } else {
      for (Term term : terms) {
        term.contrasts(cells).forEach(b -> basis.add(Vectors.times(1 / Vectors.largest(b), b)));
      }
    }
    return new Regressor(
        name,
        kind,
        covariate,
        terms,
        values.stream().map(x -> Vectors.times(1 / scale, x)).toList(),
        scale,
        basis);
  }

  /** The mean of rows that are themselves the subjects' slopes, if a covariate is given. */
  static Regressor ofMean(
      String name, Optional<CodedCovariate> covariate, List<Term> terms, int rows, Crossing cells) {
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    return of(name, Kind.NOTHING, covariate, terms, List.of(ones), cells);
  }

  int size() {
    return values.size() * basis.size();
  }

  List<double[]> columns(int[] cellOf) {
    List<double[]> columns = new ArrayList<>();
    for (double[] x : values) {
      for (double[] cells : basis) {
        columns.add(
            IntStream.range(0, x.length).mapToDouble(r -> x[r] * cells[cellOf[r]]).toArray());
      }
    }
    return columns;
  }

  /** The weights of its columns that sum its coefficients over the values and the cells. */
  double[] weights(double[] ofValues, double[] ofCells) {
    double[] weights = new double[size()];
    for (int b = 0; b < basis.size(); b++) {
      double sum = Vectors.dot(basis.get(b), ofCells);
      // Weights that cancel must leave a true zero, by which groups stay apart.
      sum = Math.abs(sum) > 1e-14 * Vectors.largest(ofCells) ? sum : 0;
      for (int v = 0; v < values.size(); v++) {
        weights[v * basis.size() + b] = ofValues[v] * sum / scale;
      }
    }
    return weights;
  }
}
