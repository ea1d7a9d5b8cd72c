package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.model.MixedModel;
import org.fdaconf.core.internal.model.Row;

/** Any design as rows, one for each subject and repeated cell that it has, under one model. */
final class RowDesign {
  /**
   * One subject in one repeated cell.
   *
   * @param subject its place in {@link Subjects}
   */
  record Entry(int subject, int visit, double weight, double[][] curves) {}

  /** A sum of a regressor's coefficients, weighted over its values, the groups and the visits. */
  record Sum(double[] values, double[] groups, double[] visits) {}

  final Arrangement design;
  final Crossing between;
  final Crossing repeated;
  final List<Row> rows = new ArrayList<>();

  /** The first is the mean. */
  final List<Regressor> regressors;

  final MixedModel model;
  final int points;

  /** Whether subjects lack visits or points of them, which their other visits then inform. */
  final boolean borrows;

  /**
   * @param cells the between factors, then the repeated ones
   */
  RowDesign(
      Arrangement design,
      Subjects subjects,
      Crossing cells,
      List<Entry> entries,
      List<Regressor> regressors,
      double[] magnitudes,
      Progress progress) {
    this.design = design;
    this.regressors = regressors;
    between = new Crossing(new Term(cells.factors()).within(design.between).factors());
    repeated = new Crossing(new Term(cells.factors()).within(design.repeated).factors());
    points = magnitudes.length / design.channelCount();
    int[] groupOf =
        entries.stream()
            .mapToInt(e -> between.cellOf(subjects.units().get(e.subject).curves().get(0)))
            .toArray();
    int[] unitGroups = new int[design.independentCount()];
    Arrays.fill(unitGroups, -1);
    for (int r = 0; r < groupOf.length; r++) {
      int unit = subjects.unitOf(entries.get(r).subject);
      // A cluster that spans groups has the spread of none of them.
      unitGroups[unit] =
          unitGroups[unit] < 0 || unitGroups[unit] == groupOf[r] ? groupOf[r] : between.cells();
    }
    for (Entry entry : entries) {
      int unit = subjects.unitOf(entry.subject);
      rows.add(
          new Row(unit, entry.subject, unitGroups[unit], entry.visit, entry.weight, entry.curves));
    }
    int[] cellOf = new int[rows.size()];
    Arrays.setAll(cellOf, r -> groupOf[r] * repeated.cells() + rows.get(r).visit());
    List<Term> terms = regressors.get(0).terms();
    var attendance = new Attendance(design, cells, terms, rows, cellOf);
    borrows =
        repeated.cells() > 1
            && terms.contains(new Term(repeated.factors()))
            && (rows.size()
                    < rows.stream().mapToInt(Row::subject).distinct().count() * repeated.cells()
                || rows.stream().anyMatch(row -> !IntStream.range(0, points).allMatch(row::has)));
    model =
        new MixedModel(
            rows,
            regressors.stream().flatMap(regressor -> regressor.columns(cellOf).stream()).toList(),
            borrows && repeated.cells() <= MixedModel.MOST_VISITS ? repeated.cells() : 0,
            design.channelCount(),
            magnitudes,
            attendance,
            progress);
  }

  /** Those of the factors that are among the terms', in the order that this class needs. */
  static Crossing cells(Arrangement design, List<Term> terms) {
    List<CodedFactor> factors = new ArrayList<>(design.between.factors());
    factors.addAll(design.repeated.factors());
    factors.removeIf(factor -> terms.stream().noneMatch(term -> term.factors().contains(factor)));
    return new Crossing(factors);
  }

  /** The weights of all the design's columns. */
  double[] weights(Regressor regressor, Sum sum) {
    double[] cells = new double[between.cells() * repeated.cells()];
    Arrays.setAll(
        cells, cell -> sum.groups[cell / repeated.cells()] * sum.visits[cell % repeated.cells()]);
    double[] weights = new double[regressors.stream().mapToInt(Regressor::size).sum()];
    int first =
        regressors.subList(0, regressors.indexOf(regressor)).stream()
            .mapToInt(Regressor::size)
            .sum();
    System.arraycopy(regressor.weights(sum.values, cells), 0, weights, first, regressor.size());
    return weights;
  }
}
