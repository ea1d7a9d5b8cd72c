package org.fdaconf.core.internal.factorial;

import java.util.List;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.Progress;

/** A study's subjects and covariates, and the effects that can be tested on them. */
public final class FactorialModel {
  final Arrangement design;
  final Subjects subjects;
  final List<Planned> effects;
  final CellMeans means;

  FactorialModel(Arrangement design, double[][] curves, int points, Progress progress) {
    this.design = design;
    subjects = new Subjects(design, curves, points, progress);
    List<SplitCovariate> covariates =
        design.covariates.stream()
            .flatMap(c -> SplitCovariate.of(c, design, subjects.units()).stream())
            .toList();
    DesignFaults.requireFewPairs(design);
    effects = new Strata(design, subjects, covariates).effects();
    means = new CellMeans(design, subjects, points);
  }

  /** Refuses all that the labels alone show to be wrong. */
  public static FactorialLayout layout(Labels labels) {
    return new FactorialModel(new Arrangement(labels), new double[0][], 0, Progress.NONE).layout();
  }

  FactorialLayout layout() {
    return design.layout();
  }
}
