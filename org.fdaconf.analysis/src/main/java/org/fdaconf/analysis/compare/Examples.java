package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.fdaconf.analysis.curves.LabelledCurve;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Grid;

/**
 * What a report needs of the single curves.
 *
 * @param curves all, or a seeded random choice where they would be too many to draw
 * @param valueTitle with the unit, if the table names one
 */
public record Examples(List<LabelledCurve> curves, Roles roles, String valueTitle) {
  private static final int FEWEST = 30;
  private static final int MOST = 200;
  private static final int VALUES = 25_000;

  static Examples of(LabelledCurves all, Roles roles, Table table) {
    Grid grid = all.scan().grid();
    List<LabelledCurve> curves = new ArrayList<>(grid.isSurface() ? List.of() : all.list());
    Collections.shuffle(curves, new Random(1));
    int most = Math.max(FEWEST, Math.min(MOST, VALUES / grid.size()));
    return new Examples(
        curves.stream().limit(most).toList(), roles, ValueUnit.titled("Value", table));
  }
}
