package org.fdaconf.tests.nodes;

import java.util.Map;
import java.util.function.Consumer;
import org.fdaconf.tests.protocol.NoiseCurves;

/** Prepare Curves. */
final class PrepareRigs implements Rigs {
  @Override
  public void addTo(Map<String, Consumer<Rig>> rigs) {
    rigs.put("PrepareCurves", rig -> rig.supply(0, Samples.curves()));
    rigs.put("PrepareCurves.long", rig -> longForm(rig, 1));
    rigs.put(
        "PrepareCurves.repeated",
        rig ->
            rig.as("PrepareCurves.long").supply(0, Samples.longForm(1).row("c0", 15.0, 0.0, 9.0)));
    rigs.put("PrepareCurves.surface", rig -> longForm(rig, 3));
    rigs.put(
        "PrepareCurves.columns",
        rig -> rig.supply(0, Samples.inColumns()).set("layout=COLUMNS; positionColumn=t"));
    rigs.put(
        "PrepareCurves.lists",
        rig -> rig.supply(0, Samples.lists()).set("layout=LISTS; listColumn=list"));
    rigs.put(
        "PrepareCurves.slow",
        rig -> rig.supply(0, new NoiseCurves(3_000, 50, 0)).set("alignment=RESAMPLE; points=5000"));
  }

  private static void longForm(Rig rig, int rows) {
    rig.supply(0, Samples.longForm(rows))
        .set(
            "layout=LONG; idColumns=id; positionColumn=time; valueColumn=value; alignment=RESAMPLE");
  }
}
