package org.fdaconf.analysis.prepare;

import java.util.List;
import org.fdaconf.analysis.table.Column;

/** What every layout is read into. The list of curves is mutable, so that they can be let go. */
record RawCurves(List<Column> carried, List<RawCurve> curves, List<Dimension> dimensions) {
  boolean isSurface() {
    return dimensions.size() == 2;
  }
}
