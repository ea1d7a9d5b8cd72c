package org.fdaconf.tests.nodes;

import java.util.Map;
import java.util.function.Consumer;
import org.fdaconf.tests.protocol.Table;

/** Curve Reader. */
final class ReaderRigs implements Rigs {
  @Override
  public void addTo(Map<String, Consumer<Rig>> rigs) {
    rigs.put("CurveReader", rig -> read(rig, "rows.csv"));
    rigs.put(
        "CurveReader.columns",
        rig -> read(rig, "columns.csv").set("table/layout=COLUMNS; table/positionColumn=nm"));
    rigs.put(
        "CurveReader.long",
        rig ->
            read(rig, "long.csv")
                .set(
                    "table/layout=LONG; table/idColumns=id; table/positionColumn=x; table/valueColumn=v"));
    rigs.put(
        "CurveReader.list",
        rig ->
            read(rig, "rows.csv")
                .supply(
                    0,
                    Table.of("first:string", "second:string")
                        .row(SampleFiles.DATA + "/rows.csv", SampleFiles.DATA + "/spectra")));
    rigs.put(
        "CurveReader.slow",
        rig -> {
          SampleFiles.spectra(rig.workflow(), "many", 1_000);
          read(rig, "rows.csv")
              .set(
                  "files/mode=FOLDER; files/folder/path/path={data}/many; alignment=RESAMPLE; points=10000");
        });
  }

  private static Rig read(Rig rig, String file) {
    SampleFiles.write(rig.workflow());
    return rig.set("files/file/path/path={data}/" + file);
  }
}
