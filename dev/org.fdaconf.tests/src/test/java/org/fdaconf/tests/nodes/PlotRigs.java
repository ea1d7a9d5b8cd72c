package org.fdaconf.tests.nodes;

import java.util.Map;
import java.util.function.Consumer;
import org.fdaconf.tests.harness.Node;

/** Band Plot and Component Plot. */
final class PlotRigs implements Rigs {
  private static final String SMALL = "picture/resolution=50";
  private static final String LARGE =
      "picture/width=200; picture/height=200; picture/resolution=850";

  @Override
  public void addTo(Map<String, Consumer<Rig>> rigs) {
    rigs.put(
        "BandPlot", rig -> rig.supply(1, Samples.curves()).connect(0, rig.region(), 1).set(SMALL));
    rigs.put(
        "BandPlot.groups",
        rig -> rig.supply(1, Samples.curves()).connect(0, difference(rig), 1).set(SMALL));
    rigs.put("BandPlot.slow", rig -> rig.as("BandPlot").set(LARGE));
    rigs.put("ComponentPlot", rig -> rig.connect(0, rig.region(), 0).set(SMALL));
    rigs.put("ComponentPlot.slow", rig -> rig.as("ComponentPlot").set(LARGE));
  }

  private static Node difference(Rig rig) {
    Node estimate =
        rig.estimate()
            .set("design", "TWO_SAMPLE", "groupColumn", "group")
            .set("firstGroup", "a", "secondGroup", "b");
    return rig.workflow().add(Rig.factory("BuildRegion"), estimate);
  }
}
