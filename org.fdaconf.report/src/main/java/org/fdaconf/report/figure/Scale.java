package org.fdaconf.report.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;

/**
 * An axis of a panel.
 *
 * @param labels what stands on the axis in place of numbers, ascending; mostly empty
 */
public record Scale(String title, double min, double max, List<Label> labels) {
  private static final int MAX_LABELS = 2000;

  public record Label(double at, String text) {
    public Label {
      text = Names.printable(text);
    }
  }

  public Scale {
    title = Names.printable(title);
    labels = List.copyOf(labels);
  }

  /** Exactly the positions of a grid's axis, with its labels. */
  public static Scale along(Axis axis, String title) {
    int stride = (axis.size() - 1) / MAX_LABELS + 1;
    List<Label> labels =
        IntStream.iterate(0, i -> i < axis.labels().size(), i -> i + stride)
            .mapToObj(i -> new Label(axis.position(i), axis.labels().get(i)))
            .toList();
    return new Scale(title, axis.position(0), axis.position(axis.size() - 1), labels);
  }

  /** The whole numbers from 1 to {@code count}. */
  public static Scale counting(String title, int count) {
    List<Label> labels =
        IntStream.rangeClosed(1, count).mapToObj(i -> new Label(i, Integer.toString(i))).toList();
    return new Scale(title, 0.4, count + 0.6, labels);
  }

  /** Exactly the range of the values, or a little more where they are all but equal. */
  public static Scale over(String title, List<double[]> values) {
    DoubleSummaryStatistics range =
        values.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      range.accept(0);
    }
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    boolean flat = range.getMax() - range.getMin() <= 1e-14 * size;
    double room = !flat ? 0 : size == 0 ? 1 : 0.1 * size;
    return new Scale(title, range.getMin() - room, range.getMax() + room, List.of());
  }

  public static Scale over(String title, double[] values) {
    return over(title, List.<double[]>of(values));
  }

  public double span() {
    return max - min;
  }

  /** Longer at either end by a share of the span. */
  public Scale widened(double below, double above) {
    return between(min - below * span(), max + above * span());
  }

  public Scale between(double newMin, double newMax) {
    return new Scale(title, newMin, newMax, labels);
  }

  /** Where a value lies, from 0 at the minimum to 1 at the maximum. */
  public double share(double value) {
    return (value - min) / span();
  }
}
