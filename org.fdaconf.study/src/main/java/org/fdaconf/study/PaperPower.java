package org.fdaconf.study;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.simulation.Alternative;

/** One row of the paper's power tables. It prints some averages to three decimals, most to two. */
record PaperPower(double[] powers, double average, int decimals) {
  private static final List<String> LINES = Resources.lines("paper-power.csv");

  static PaperPower of(PaperCell cell, Alternative alternative, String method) {
    String key =
        "%s,%s,%s,%s,"
            .formatted(cell.curves(), cell.roughness().process().smoothness(), alternative, method);
    String line = LINES.stream().filter(text -> text.startsWith(key)).findFirst().orElseThrow();
    double[] figures =
        Arrays.stream(line.substring(key.length()).split(",", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    int last = figures.length - 1;
    return new PaperPower(
        Arrays.copyOf(figures, last), figures[last], line.length() - line.lastIndexOf('.') - 1);
  }
}
