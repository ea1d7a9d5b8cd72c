package org.fdaconf.analysis.estimate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Limits;

/** The curves of one group: held, averaged by subject, or noted by row and read again later. */
final class Group {
  /** One curve of the analysis: the mean of a subject's trials under one condition. */
  static final class Unit {
    final String subject;
    final List<Object> covariates;
    final double[] curve;
    private int trials = 1;

    private Unit(String subject, List<Object> covariates, double[] curve) {
      this.subject = subject;
      this.covariates = covariates;
      this.curve = curve;
    }
  }

  private record Condition(String subject, List<Object> covariates) {}

  private final String name;
  private final Grid grid;
  private final Function<BitSet, Curves.Source> rereader;
  private final Map<Condition, Unit> bySubject = new HashMap<>();
  private final BitSet notedRows = new BitSet();
  private final List<List<Object>> notedCovariates = new ArrayList<>();
  private List<Unit> units = new ArrayList<>();

  /** {@code rereader} gives the curves of some rows of the table. */
  Group(String name, Grid grid, Function<BitSet, Curves.Source> rereader) {
    this.name = name;
    this.grid = grid;
    this.rereader = rereader;
  }

  void hold(List<Object> covariates, double[] curve) {
    units.add(new Unit(Roles.UNNAMED, covariates, curve));
  }

  void average(String subject, List<Object> covariates, double[] curve) {
    Condition condition = new Condition(subject, covariates);
    Unit unit = bySubject.get(condition);
    if (unit == null) {
      Limits.requireHeld(units.size() + 1L, grid.size());
      unit = new Unit(subject, covariates, curve);
      bySubject.put(condition, unit);
      units.add(unit);
      return;
    }
    unit.trials++;
    for (int i = 0; i < curve.length; i++) {
      unit.curve[i] += (curve[i] - unit.curve[i]) / unit.trials;
    }
  }

  void note(int row, List<Object> covariates) {
    notedRows.set(row);
    notedCovariates.add(covariates);
  }

  String name() {
    return name;
  }

  int count() {
    return units.size() + notedCovariates.size();
  }

  /** The curves that are held. */
  List<Unit> units() {
    return units;
  }

  void keepOnly(List<Unit> kept) {
    units = kept;
  }

  boolean hasAverages() {
    return units.stream().anyMatch(unit -> unit.trials > 1);
  }

  List<List<Object>> covariates() {
    return units.isEmpty() ? notedCovariates : units.stream().map(u -> u.covariates).toList();
  }

  Curves curves(UnaryOperator<double[]> smoother) {
    Curves.Source raw =
        units.isEmpty()
            ? rereader.apply(notedRows)
            : action -> units.forEach(unit -> action.accept(unit.curve));
    return Curves.streamed(
            grid, count(), action -> raw.forEach(curve -> action.accept(smoother.apply(curve))))
        .withName(name);
  }
}
