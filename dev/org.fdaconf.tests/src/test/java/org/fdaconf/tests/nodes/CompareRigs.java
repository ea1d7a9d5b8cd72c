package org.fdaconf.tests.nodes;

import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdaconf.tests.protocol.Table;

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
    rigs.put(
        "CompareCurves.skewed",
        rig -> rig.supply(0, skewed()).set("draws=99; picture/resolution=50"));
    rigs.put(
        "CompareCurves.trial",
        rig ->
            rig.supply(0, trial())
                .set(
                    "factorColumns=arm+visit; subjectColumn=subject; draws=99; picture/resolution=50")
                .node()
                .put(
                    Map.of(
                        "model/plans/0/factor",
                        "visit",
                        "model/plans/0/order",
                        "",
                        "model/plans/0/contrasts",
                        "PAIRS",
                        "model/plans/0/control",
                        "week 2",
                        "model/plans/0/weights",
                        "1, -2, 1")));
  }

  static Table skewed() {
    Table table = Samples.withPoints(4);
    Random random = new Random(1);
    for (int row = 0; row < 30; row++) {
      table.row(Stream.generate(() -> Math.exp(random.nextGaussian()) - 1.5).limit(4).toArray());
    }
    return table;
  }

  /** Litters of two in two arms, at three visits. The first subject missed one. */
  private static Table trial() {
    Table table =
        Samples.withPoints(4, "subject:string", "litter:string", "arm:string", "visit:string");
    Random random = new Random(1);
    for (int row = 1; row < 72; row++) {
      int subject = row / 3;
      table.row(
          Stream.concat(
                  Stream.of(
                      "s" + subject,
                      "l" + subject / 2,
                      subject < 12 ? "a" : "b",
                      "week " + (2 + 6 * (row % 3))),
                  Stream.generate(random::nextGaussian).limit(4))
              .toArray());
    }
    return table;
  }
}
