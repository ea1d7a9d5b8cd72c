package org.fdaconf.core.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Curves, and the subjects that they belong to. Every subject counts once, so a curve's weight is
 * one over the number of its subject's curves.
 *
 * @param subjects for each subject, the indices of its curves
 */
public record Trials(double[][] curves, List<int[]> subjects) {
  /** Curves with equal labels belong to one subject. */
  public static Trials of(double[][] curves, List<?> labels) {
    Map<Object, List<Integer>> members = new LinkedHashMap<>();
    for (int i = 0; i < curves.length; i++) {
      members.computeIfAbsent(labels.get(i), label -> new ArrayList<>()).add(i);
    }
    return new Trials(
        curves,
        members.values().stream().map(own -> own.stream().mapToInt(i -> i).toArray()).toList());
  }

  int points() {
    return curves[0].length;
  }

  double[] weights() {
    double[] weights = new double[curves.length];
    for (int[] subject : subjects) {
      Arrays.stream(subject).forEach(curve -> weights[curve] = 1.0 / subject.length);
    }
    return weights;
  }

  Trials only(List<int[]> kept) {
    return new Trials(curves, kept);
  }

  Trials without(int subject) {
    return only(
        IntStream.range(0, subjects.size())
            .filter(other -> other != subject)
            .mapToObj(subjects::get)
            .toList());
  }

  /** Summed around the first curve, so that an offset costs no digits and equal values stay so. */
  public double[] mean() {
    double[] origin = curves[subjects.get(0)[0]];
    double[] mean = new double[points()];
    for (int[] subject : subjects) {
      for (int curve : subject) {
        for (int point = 0; point < mean.length; point++) {
          mean[point] += (curves[curve][point] - origin[point]) / subject.length;
        }
      }
    }
    Arrays.setAll(mean, point -> origin[point] + mean[point] / subjects.size());
    return mean;
  }

  /** The same subjects, with their values at one point only. */
  Trials at(int point) {
    double[][] values = new double[curves.length][];
    Arrays.setAll(values, curve -> new double[] {curves[curve][point]});
    return new Trials(values, subjects);
  }
}
