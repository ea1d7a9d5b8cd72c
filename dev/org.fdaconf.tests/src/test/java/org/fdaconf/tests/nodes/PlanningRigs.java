package org.fdaconf.tests.nodes;

import java.util.Map;
import java.util.function.Consumer;

/** Simulate Curves and Power Analysis. */
final class PlanningRigs implements Rigs {
  private static final String QUICK = "repetitions=100; sampleSizes=8; searchLimit=8";

  @Override
  public void addTo(Map<String, Consumer<Rig>> rigs) {
    rigs.put("SimulateCurves", rig -> rig.set("process/points=12"));
    rigs.put("SimulateCurves.pilot", rig -> rig.connect(0, rig.estimate(), 0));
    rigs.put("SimulateCurves.slow", rig -> rig.as("SimulateCurves").set("curveCount=100000000"));
    rigs.put("PowerAnalysis", rig -> rig.set("process/points=12").set(QUICK));
    rigs.put("PowerAnalysis.pilot", rig -> rig.connect(0, rig.estimate(), 0).set(QUICK));
    rigs.put(
        "PowerAnalysis.table",
        rig -> rig.as("PowerAnalysis.pilot").supply(1, Samples.constantCurve(0.2)));
    rigs.put(
        "PowerAnalysis.design",
        rig ->
            rig.supply(2, Samples.curves())
                .set(QUICK)
                .set(
                    "pilot/factorColumns=group; pilot/subjectColumn=subject; effectMultiple=0.3; draws=99"));
    rigs.put("PowerAnalysis.slow", rig -> rig.as("PowerAnalysis").set("repetitions=10000000"));
  }
}
