package org.fdaconf.tests.nodes;

import java.util.Map;
import java.util.function.Consumer;
import org.fdaconf.tests.harness.TransformSteps;
import org.fdaconf.tests.protocol.NoiseCurves;

/** Transform Curves. */
final class TransformRigs implements Rigs {
  @Override
  public void addTo(Map<String, Consumer<Rig>> rigs) {
    rigs.put(
        "TransformCurves",
        rig -> TransformSteps.set(rig.supply(0, Samples.curves()).node(), "BASELINE"));
    rigs.put(
        "TransformCurves.slow",
        rig -> TransformSteps.set(rig.supply(0, new NoiseCurves(3_000, 1_000, 0)).node(), "ALS"));
  }
}
