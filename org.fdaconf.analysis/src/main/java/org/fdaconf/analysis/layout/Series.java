package org.fdaconf.analysis.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The shape of a run of numbers. */
public final class Series {
  private Series() {}

  /** 1 if the numbers rise throughout, -1 if they fall, and else 0. */
  public static int trend(double[] numbers) {
    int steps = numbers.length - 1;
    return steps < 1
        ? 0
        : IntStream.range(0, steps).map(i -> (int) Math.signum(numbers[i + 1] - numbers[i])).sum()
            / steps;
  }

  /** Whether the numbers move in one direction, where a rounded one may repeat the last. */
  public static boolean runsOneWay(double[] numbers) {
    int[] signs =
        IntStream.range(1, numbers.length)
            .map(i -> (int) Math.signum(numbers[i] - numbers[i - 1]))
            .toArray();
    int sum = Math.abs(Arrays.stream(signs).sum());
    return sum > 0 && sum == Arrays.stream(signs).map(Math::abs).sum() && sum >= 0.9 * signs.length;
  }

  /** The indices at which numbers step back, if at least nine steps in ten go one way. */
  public static int[] turnsBack(double[] numbers) {
    for (int direction : new int[] {1, -1}) {
      int[] back =
          IntStream.range(1, numbers.length)
              .filter(i -> direction * (numbers[i] - numbers[i - 1]) < 0)
              .toArray();
      if (10L * back.length < numbers.length) {
        return back;
      }
    }
    return new int[0];
  }

  /** Up to where the first number comes again, as it does where curves stand below each other. */
  public static double[] firstRun(double[] numbers) {
    int end =
        IntStream.range(2, numbers.length)
            .filter(i -> numbers[i] == numbers[0] && numbers[i - 1] != numbers[0])
            .findFirst()
            .orElse(numbers.length);
    return Arrays.copyOf(numbers, end);
  }

  /** Up to the rounding of positions such as 0.33, 0.67, 1, and in any order. */
  public static boolean isEven(double[] numbers) {
    double[] positions = Arrays.stream(numbers).sorted().toArray();
    double step = (positions[positions.length - 1] - positions[0]) / (positions.length - 1);
    return step > 0
        && IntStream.range(1, positions.length)
            .allMatch(i -> Math.abs(positions[i] - positions[i - 1] - step) <= 0.1 * step);
  }

  /** Whether most steps are like the one before, as on a grid and unlike in sorted values. */
  static boolean stepsEvenly(double[] numbers) {
    long alike =
        IntStream.range(2, numbers.length)
            .mapToDouble(i -> (numbers[i] - numbers[i - 1]) / (numbers[i - 1] - numbers[i - 2]))
            .filter(ratio -> ratio > 0.7 && ratio < 1.4)
            .count();
    return alike >= 0.9 * (numbers.length - 2);
  }

  /** Whether the numbers are 0, 1, 2… or 1, 2, 3…. */
  public static boolean counts(double[] numbers) {
    return numbers.length > 0
        && (numbers[0] == 0 || numbers[0] == 1)
        && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
  }

  public static boolean hasFractions(double[] numbers) {
    return Arrays.stream(present(numbers)).anyMatch(number -> number != Math.rint(number));
  }

  /** Ascending, and each once. Unlike a stream's own method, it boxes nothing. */
  public static double[] distinct(double[] numbers) {
    double[] sorted = Arrays.stream(numbers).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  /** Without the missing ones. */
  public static double[] present(double[] numbers) {
    return Arrays.stream(numbers).filter(Double::isFinite).toArray();
  }

  public static DoubleSummaryStatistics extent(double[] numbers) {
    return Arrays.stream(numbers).filter(Double::isFinite).summaryStatistics();
  }

  /**
   * Von Neumann's ratio of squared steps to variance: about 2 for numbers in random order, near 0
   * along a smooth curve, and NaN for a constant.
   */
  static double roughness(double[] numbers) {
    double[] x = present(numbers);
    double mean = Arrays.stream(x).average().orElse(0);
    double steps = IntStream.range(1, x.length).mapToDouble(i -> square(x[i] - x[i - 1])).sum();
    return x.length < 3 ? Double.NaN : steps / Arrays.stream(x).map(v -> square(v - mean)).sum();
  }

  static double square(double value) {
    return value * value;
  }
}
