package org.fdaconf.tests.probe;

import java.util.Map;
import java.util.function.Function;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Variances;

/** Runs a two-sample analysis through the parts of the core that need its private libraries. */
public final class Probe implements Function<Map<String, double[][]>, Map<String, Object>> {
  @Override
  public Map<String, Object> apply(Map<String, double[][]> data) {
    Grid grid = Grid.of(data.get("grid")[0]);
    Curves a = Curves.of(grid, data.get("a"));
    Curves b = Curves.of(grid, data.get("b"));
    Estimate estimate = Estimate.of(Design.twoSample(a, b, Variances.TOTAL));
    double[] zero = new double[grid.size()];
    return Map.of(
        "Ec", Region.of(estimate, RegionType.EC).test(zero).p(),
        "Ecs", Region.of(estimate, RegionType.ECS).test(zero).p(),
        "Rzs", Region.of(estimate, RegionType.RZS).test(zero).p(),
        "BEc", Band.of(estimate, BandType.BEC).halfWidth()[0],
        "Bs", Band.of(estimate, BandType.BS).halfWidth()[0]);
  }
}
