package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.linalg.WorkMeter;

/** The two parts of F, each summed over all columns: for each draw, and last for the sample. */
record Totals(double[] numerators, double[] denominators) {
  /** The sample's place stays 0. */
  static Totals ofDraws(
      List<Responses> flipped, List<Hypothesis> hypotheses, Signs signs, Progress progress) {
    var totals = new Totals(new double[signs.count() + 1], new double[signs.count() + 1]);
    var refit = new Refits(flipped, hypotheses);
    if (refit.points() == 0) {
      return totals;
    }
    var meter = new WorkMeter(progress, (double) signs.count() * refit.points());
    signs.forEachBatch(
        refit.operations(),
        (first, batch) -> {
          int width = batch[0].length;
          double[][] sums = new double[2][width];
          var ticks = new Ticks(meter, width);
          refit.run(
              batch,
              (tested, column, above, below) -> {
                Vectors.add(sums[0], 1, above);
                Vectors.add(sums[1], 1, below);
                ticks.tick();
              });
          System.arraycopy(sums[0], 0, totals.numerators, first, width);
          System.arraycopy(sums[1], 0, totals.denominators, first, width);
        });
    return totals;
  }

  static Totals of(
      List<NullResiduals> pieces, List<Hypothesis> hypotheses, Signs signs, Progress progress) {
    Totals totals =
        ofDraws(pieces.stream().map(NullResiduals::flipped).toList(), hypotheses, signs, progress);
    new Refits(pieces.stream().map(NullResiduals::sample).toList(), hypotheses)
        .unflipped(
            (tested, column, above, below) -> {
              totals.numerators[signs.count()] += above[0];
              totals.denominators[signs.count()] += below[0];
            });
    return totals;
  }

  /** 0 where there is no column. */
  double[] ratios() {
    double[] ratios = new double[numerators.length];
    Arrays.setAll(ratios, i -> denominators[i] > 0 ? numerators[i] / denominators[i] : 0);
    return ratios;
  }
}
