package org.fdaconf.tests.nodes;

import java.util.Map;
import java.util.function.Consumer;
import org.fdaconf.tests.protocol.Table;

/** Cut Curves. */
final class CutRigs implements Rigs {
  @Override
  public void addTo(Map<String, Consumer<Rig>> rigs) {
    rigs.put(
        "CutCurves",
        rig ->
            rig.supply(0, recording())
                .set(
                    "timeColumn=time; signalColumns=left; idColumns=walker; cuts/thresholdColumn=left"));
    rigs.put(
        "CutCurves.events",
        rig -> rig.as("CutCurves").supply(1, events()).set("cuts/method=EVENTS"));
    rigs.put(
        "CutCurves.period", rig -> rig.as("CutCurves").set("cuts/method=PERIOD; cuts/period=2"));
    rigs.put(
        "CutCurves.repeated",
        rig -> rig.as("CutCurves").supply(0, recording().row("ann", 3.0, 0.0, 9.0, 9.0)));
    rigs.put(
        "CutCurves.slow",
        rig ->
            rig.supply(0, longRecording())
                .set(
                    "timeColumn=time; signalColumns=left; cuts/thresholdColumn=left; points=20000"));
  }

  /** Ever quicker steps at 50 Hz, with one value missing. */
  private static Table recording() {
    Table table = Table.of("walker:string", "time", "sample", "left", "right");
    for (int i = 5; i < 500; i++) {
      double phase = 2 * Math.PI * (i / 60.0 + i * i / 400_000.0);
      table.row(
          "ann",
          i / 50.0,
          1.0 * i,
          i == 200 ? null : 700 * Math.sin(phase),
          -600 * Math.sin(phase));
    }
    return table;
  }

  private static Table longRecording() {
    Table table = Table.of("time", "left");
    for (int i = 0; i < 10_000; i++) {
      table.row(1.0 * i, i % 10 < 5 ? 0.0 : 700.0);
    }
    return table;
  }

  private static Table events() {
    Table table = Table.of("time", "later", "kind:string");
    for (int i = 1; i < 16; i++) {
      table.row(0.6 * i, 0.6 * i + 0.1, i % 2 == 1 ? "strike" : "off");
    }
    return table;
  }
}
