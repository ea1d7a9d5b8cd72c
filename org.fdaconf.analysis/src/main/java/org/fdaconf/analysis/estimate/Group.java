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

/** The curves of one group: held, averaged by subject, or set aside until they are fitted. */
final class Group {
  /** One curve of the analysis: the mean of a subject's trials. */
  static final class Unit {
    final String subject;
    final double[] curve;

    /** The covariates of each trial. */
    private final List<List<Object>> trials = new ArrayList<>(1);

    private Unit(String subject, List<Object> covariates, double[] curve) {
      this.subject = subject;
      this.curve = curve;
      trials.add(covariates);
    }
  }

  private final String name;
  private final Grid grid;
  private final Function<BitSet, Curves.Source> rereader;
  private final Spool spool;
  private final Map<String, Unit> bySubject = new HashMap<>();
  private final BitSet notedRows = new BitSet();
  private final List<List<Object>> notedCovariates = new ArrayList<>();
  private List<Unit> units = new ArrayList<>();

  /** {@code rereader} gives the curves of some rows of the table, should the spool fail. */
  Group(String name, Grid grid, Function<BitSet, Curves.Source> rereader) {
    this.name = name;
    this.grid = grid;
    this.rereader = rereader;
    spool = new Spool(grid.size());
  }

  void hold(List<Object> covariates, double[] curve) {
    units.add(new Unit(Roles.UNNAMED, covariates, curve));
  }

  void average(String subject, List<Object> covariates, double[] curve) {
    Unit unit = bySubject.get(subject);
    if (unit == null) {
      Limits.requireHeld(units.size() + 1L, grid.size());
      unit = new Unit(subject, covariates, curve);
      bySubject.put(subject, unit);
      units.add(unit);
      return;
    }
    unit.trials.add(covariates);
    for (int i = 0; i < curve.length; i++) {
      unit.curve[i] += (curve[i] - unit.curve[i]) / unit.trials.size();
    }
  }

  void setAside(int row, List<Object> covariates, double[] curve) {
    notedRows.set(row);
    notedCovariates.add(covariates);
    spool.add(curve);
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
    return units.stream().anyMatch(unit -> unit.trials.size() > 1);
  }

  /** For each curve, the covariates of each of its trials. */
  List<List<List<Object>>> covariates() {
    return units.isEmpty()
        ? notedCovariates.stream().map(trial -> List.of(trial)).toList()
        : units.stream().map(unit -> unit.trials).toList();
  }

  Curves curves(UnaryOperator<double[]> smoother) {
    Curves.Source raw =
        units.isEmpty()
            ? spool.finish().orElseGet(() -> rereader.apply(notedRows))
            : action -> units.forEach(unit -> action.accept(unit.curve));
    return Curves.streamed(
            grid, count(), action -> raw.forEach(curve -> action.accept(smoother.apply(curve))))
        .withName(name);
  }

  void release() {
    spool.close();
  }
}
