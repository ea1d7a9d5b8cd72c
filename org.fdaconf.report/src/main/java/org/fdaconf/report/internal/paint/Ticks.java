package org.fdaconf.report.internal.paint;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Scale.Label;

/** Chooses an axis's labels, at any magnitude. */
final class Ticks {
  private static final int[] STEPS = {1, 2, 5};
  private static final double MAX_LABEL_WIDTH = 110;

  private Ticks() {}

  static List<Label> horizontal(Scale scale, double length) {
    int gap = scale.labels().isEmpty() ? 14 : 4;
    return choose(scale, length, 42, text -> Lettering.SMALL.width(text) + gap);
  }

  static List<Label> vertical(Scale scale, double length) {
    return choose(scale, length, Math.min(30, length / 5), text -> Lettering.SMALL.lineHeight());
  }

  /** The densest labels that do not touch; numbers also keep {@code spacing} apart. */
  private static List<Label> choose(
      Scale scale, double length, double spacing, ToDoubleFunction<String> room) {
    List<Label> names = scale.labels().stream().map(Ticks::shortened).toList();
    double pixelsPerUnit = length / scale.span();
    int exponent = (int) Math.floor(Math.log10(spacing / pixelsPerUnit));
    for (int attempt = 0; ; attempt++) {
      List<Label> labels;
      if (names.isEmpty()) {
        BigDecimal step = BigDecimal.valueOf(STEPS[attempt % 3], -exponent - attempt / 3);
        if (step.doubleValue() * pixelsPerUnit < spacing) {
          continue;
        }
        labels = multiples(scale, step);
      } else {
        int stride = attempt + 1;
        labels =
            IntStream.iterate(0, i -> i < names.size(), i -> i + stride)
                .mapToObj(names::get)
                .toList();
      }
      if (apart(labels, pixelsPerUnit, room)) {
        return labels;
      }
    }
  }

  private static boolean apart(
      List<Label> labels, double pixelsPerUnit, ToDoubleFunction<String> room) {
    for (int i = 1; i < labels.size(); i++) {
      Label before = labels.get(i - 1);
      Label after = labels.get(i);
      double needed = (room.applyAsDouble(before.text()) + room.applyAsDouble(after.text())) / 2;
      if ((after.at() - before.at()) * pixelsPerUnit < needed) {
        return false;
      }
    }
    return true;
  }

  private static Label shortened(Label label) {
    return new Label(
        label.at(), String.join("", Lettering.SMALL.wrap(label.text(), MAX_LABEL_WIDTH, 1)));
  }

  private static List<Label> multiples(Scale scale, BigDecimal step) {
    List<Label> labels = new ArrayList<>();
    BigDecimal last = BigDecimal.valueOf(scale.max());
    for (BigDecimal value =
            BigDecimal.valueOf(scale.min()).divide(step, 0, RoundingMode.CEILING).multiply(step);
        value.compareTo(last) <= 0;
        value = value.add(step)) {
      labels.add(new Label(value.doubleValue(), text(value, step).replace('-', '−')));
    }
    return labels;
  }

  /** Plain with the step's decimals, or "2.5e12" where that would be mostly zeros. */
  private static String text(BigDecimal value, BigDecimal step) {
    if (value.signum() == 0) {
      return "0";
    }
    BigDecimal digits = value.stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    boolean plain = step.scale() >= -5 && (step.scale() <= 5 || exponent >= -3);
    return plain
        ? value.toPlainString()
        : digits.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
