package org.fdaconf.tests.nodes;

import java.util.Map;
import java.util.function.Consumer;
import org.fdaconf.tests.protocol.NoiseCurves;

/** The nodes from an estimate to its test. */
final class RegionRigs implements Rigs {
  @Override
  public void addTo(Map<String, Consumer<Rig>> rigs) {
    rigs.put(
        "EstimateCovariance", rig -> rig.supply(0, Samples.curves()).set("missingValues=DROP"));
    rigs.put("EstimateCovariance.slow", rig -> rig.supply(0, new NoiseCurves(1_500, 1_500, 0)));
    rigs.put(
        "ImportEstimate",
        rig ->
            rig.supply(0, Samples.covariance(Samples.POINTS))
                .supply(1, Samples.estimates())
                .set("covarianceOf=ESTIMATE"));
    rigs.put(
        "ImportEstimate.slow",
        rig -> rig.as("ImportEstimate").supply(0, Samples.covariance(1_200)));
    rigs.put("BuildRegion", rig -> rig.connect(0, rig.estimate(), 0));
    rigs.put(
        "BuildRegion.skewed",
        rig ->
            rig.connect(
                    0,
                    rig.workflow()
                        .add(
                            Rig.factory("EstimateCovariance"),
                            rig.workflow().source(CompareRigs.skewed())),
                    0)
                .set("draws=199"));
    rigs.put("BuildRegion.slow", rig -> rig.as("BuildRegion").set("band=BT; draws=10000000"));
    rigs.put("TestHypothesis", rig -> rig.connect(0, rig.region(), 0));
    rigs.put(
        "TestHypothesis.table",
        rig -> rig.as("TestHypothesis").supply(1, Samples.constantCurve(1)));
    rigs.put(
        "TestHypothesis.slow",
        rig -> rig.as("TestHypothesis").supply(1, new NoiseCurves(100_000, Samples.POINTS, 0)));
  }
}
