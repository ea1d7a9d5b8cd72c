package org.fdaconf.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** One titled table. */
final class Markdown {
  private final String introduction;
  private final List<List<String>> rows = new ArrayList<>();

  /** The headings begin with {@code keys} and go on with {@code columns}. */
  Markdown(String title, String note, List<String> keys, List<String> columns) {
    this.introduction = "\n## " + title + "\n\n" + note + "\n\n";
    row(keys, columns);
    row(List.of(), rows.get(0).stream().map(heading -> "---").toList());
  }

  void row(List<String> keys, List<String> cells) {
    List<String> row = new ArrayList<>(keys);
    row.addAll(cells);
    rows.add(row);
  }

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** ".051". */
  static String rate(double value) {
    return shortened(value, 3);
  }

  static String shortened(double value, int decimals) {
    return fixed(value, decimals).replaceFirst("^0\\.", ".");
  }

  /** ".051 (.048)", in bold where ours is further from the paper's than the tolerance. */
  static String beside(double ours, double paper, int paperDecimals, double tolerance) {
    String both = rate(ours) + " (" + shortened(paper, paperDecimals) + ")";
    return boldIf(Math.abs(ours - paper) > tolerance + 1e-12, both);
  }

  static String boldIf(boolean condition, String text) {
    return condition ? "**" + text + "**" : text;
  }

  @Override
  public String toString() {
    var text = new StringBuilder(introduction);
    rows.forEach(row -> text.append("| ").append(String.join(" | ", row)).append(" |\n"));
    return text.toString();
  }
}
