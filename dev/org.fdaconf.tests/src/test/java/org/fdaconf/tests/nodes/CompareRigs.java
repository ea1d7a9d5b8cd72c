package org.fdaconf.tests.nodes;

import java.util.Map;
import java.util.function.Consumer;

/** Compare Curves. */
final class CompareRigs implements Rigs {
  @Override
  public void addTo(Map<String, Consumer<Rig>> rigs) {
    rigs.put(
        "CompareCurves",
        rig ->
            rig.supply(0, Samples.curves())
                .set("factorColumns=group; draws=99; picture/resolution=50"));
    rigs.put("CompareCurves.slow", rig -> rig.as("CompareCurves").set("draws=1000000"));
  }
}
