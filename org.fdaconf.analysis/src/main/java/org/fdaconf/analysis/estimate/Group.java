package org.fdaconf.analysis.estimate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.fdaconf.analysis.curves.LabelledCurve;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Grid;

/** The curves of one group: held, or set aside until they are fitted. */
final class Group {
  private final String name;

  private final Spool spool;
  private final List<double[]> held = new ArrayList<>();
  private final BitSet setAside = new BitSet();
  private final List<List<List<String>>> covariates = new ArrayList<>();

  Group(String name, Grid grid) {
    this.name = name;

    spool = new Spool(grid.size());
  }

  void hold(double[] curve, List<List<String>> ofTrials) {
    held.add(curve);
    covariates.add(ofTrials);
  }

  void setAside(LabelledCurve curve, List<List<String>> ofTrials) {
    setAside.set(curve.row());
    covariates.add(ofTrials);
    spool.add(curve.values());
  }

  String name() {
    return name;
  }

  int count() {
    return covariates.size();
  }

  List<double[]> held() {
    return held;
  }

  /** For each curve, the covariates of each of its trials. */
  List<List<List<String>>> covariates() {
    return covariates;
  }

  /** {@code rereader} gives the curves of some rows of the table, should the spool fail. */
  Curves.Source source(Function<BitSet, Curves.Source> rereader) {
    return held.isEmpty()
        ? spool.finish().orElseGet(() -> rereader.apply(setAside))
        : held::forEach;
  }

  void release() {
    spool.close();
  }
}
