package org.fdaconf.tests.nodes;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.protocol.NoiseCurves;
import org.fdaconf.tests.protocol.Table;

/** Reference Band Learner and Curve Scorer. */
final class ReferenceRigs implements Rigs {
  @Override
  public void addTo(Map<String, Consumer<Rig>> rigs) {
    rigs.put("ReferenceBandLearner", rig -> rig.supply(0, Samples.curves()).set("level=0.8"));
    rigs.put("ReferenceBandLearner.faulty", rig -> rig.supply(0, faulty()));
    rigs.put(
        "ReferenceBandLearner.slow",
        rig -> rig.as("ReferenceBandLearner").supply(0, new NoiseCurves(199, 250, 0)));
    rigs.put(
        "CurveScorer", rig -> rig.supply(1, Samples.curves()).connect(0, reference(rig, ""), 0));
    rigs.put(
        "CurveScorer.groups",
        rig -> rig.supply(1, faulty()).connect(0, reference(rig, "group"), 0));
    rigs.put(
        "CurveScorer.slow",
        rig -> rig.as("CurveScorer").supply(1, new NoiseCurves(200_000, Samples.POINTS, 0)));
  }

  private static Node reference(Rig rig, String groupColumn) {
    return rig.workflow()
        .add(Rig.factory("ReferenceBandLearner"), rig.workflow().source(Samples.curves()))
        .set("level", 0.8, "groupColumn", groupColumn);
  }

  /** The last curve has a wild value, and a group of its own. */
  private static Table faulty() {
    Table curves = Samples.curves();
    List<Object> last = curves.rows().get(curves.rows().size() - 1);
    last.set(curves.names().indexOf("group"), "d");
    last.set(curves.names().indexOf("t_3"), 99.0);
    return curves;
  }
}
