package org.fdaconf.report.compare;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.core.Comparison.CellMean;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Panel;

/** Draws the parts of a comparison, of curves or of surfaces, as panels without titles. */
interface Drawings {
  String NO_THRESHOLD = "The subjects or draws are too few for a threshold.";
  String NO_BAND = "The subjects or draws are too few for a band.";

  /** The cells of one channel; {@code suffix} names it. */
  List<Exhibit> means(List<CellMean> cells, String suffix);

  Panel statistic(Finding finding);

  Panel contrast(Contrast contrast, String quantity, double level);

  static String name(CellMean cell) {
    String levels = cell.levels().isEmpty() ? "All" : String.join(", ", cell.levels());
    return levels + " (n = " + cell.subjects() + ")";
  }

  static String threshold(Finding finding) {
    return "Threshold " + Text.number(finding.effect().threshold(), 3);
  }

  static boolean isBounded(Contrast contrast) {
    return Arrays.stream(contrast.upper()).allMatch(Double::isFinite);
  }

  static String band(double level) {
    return Text.percent(level) + " joint band";
  }
}
