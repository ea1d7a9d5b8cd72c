package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.fdaconf.core.Axis;
import org.fdaconf.core.support.Text;

/**
 * What positions mean, before it is known which of them the grid keeps.
 *
 * @param label a position's label, such as its date; empty where it has none
 */
record Dimension(String name, DoubleFunction<String> label) {
  static Dimension named(String name) {
    return new Dimension(name, position -> "");
  }

  static Dimension of(Axis axis) {
    double[] positions = axis.positions();
    return new Dimension(
        axis.name(),
        position -> {
          int index = axis.labels().isEmpty() ? -1 : Arrays.binarySearch(positions, position);
          return index < 0 ? "" : axis.labels().get(index);
        });
  }

  Axis axis(double[] positions) {
    List<String> labels = Arrays.stream(positions).mapToObj(label).toList();
    return Axis.of(positions).withName(name).withLabels(labels.contains("") ? List.of() : labels);
  }

  String describe(double position) {
    String text = label.apply(position);
    return text.isEmpty() ? Text.number(position) : text;
  }
}
