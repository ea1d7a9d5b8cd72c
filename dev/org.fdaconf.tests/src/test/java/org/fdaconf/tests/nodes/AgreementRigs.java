package org.fdaconf.tests.nodes;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fdaconf.tests.protocol.NoiseCurves;
import org.fdaconf.tests.protocol.Table;

/** Measure Agreement and Align Curves. */
final class AgreementRigs implements Rigs {
  @Override
  public void addTo(Map<String, Consumer<Rig>> rigs) {
    rigs.put(
        "MeasureAgreement",
        rig ->
            rig.supply(0, Samples.curves())
                .set("subjectColumn=subject; acrossColumn=group; draws=99; picture/resolution=50"));
    rigs.put("MeasureAgreement.trials", rig -> rig.as("MeasureAgreement").supply(0, trials()));
    rigs.put("AlignCurves", rig -> rig.supply(0, bumps()));
    rigs.put("AlignCurves.slow", rig -> rig.supply(0, new NoiseCurves(2_000, 300, 0)));
    rigs.put("MeasureAgreement.slow", rig -> rig.as("MeasureAgreement").set("draws=10000000"));
  }

  /** Each subject's three curves peak near 6, and "dose" is a position inside the axis. */
  private static Table bumps() {
    Table curves = Samples.curves();
    for (int i = 0; i < curves.rows().size(); i++) {
      List<Object> row = curves.rows().get(i);
      row.set(2, 1);
      row.set(3, 4 + i / 3 % 4);
      for (int t = 1; t <= Samples.POINTS; t++) {
        row.set(3 + t, (1 + i % 3) * Math.exp(-Math.pow((t - 5 - i / 8.0 - i % 3 / 4.0) / 2, 2)));
      }
    }
    return curves;
  }

  /** Four people with two trials each, which the column "site" numbers. */
  private static Table trials() {
    Table curves = Samples.curves();
    for (int i = 0; i < curves.rows().size(); i++) {
      curves.rows().get(i).set(0, "p" + i / 6);
      curves.rows().get(i).set(2, i / 3 % 2);
      curves.rows().get(i).set(3, i / 6);
    }
    return curves;
  }
}
