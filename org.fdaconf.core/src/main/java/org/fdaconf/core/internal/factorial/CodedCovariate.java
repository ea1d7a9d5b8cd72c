package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.factorial.CodedFactor.Weights;
import org.fdaconf.core.linalg.Vectors;

/**
 * A covariate as columns of numbers: its own, or an indicator for every level of a text. No level
 * is the reference, so nothing depends on their names.
 *
 * @param text without levels, if the covariate is a number
 */
record CodedCovariate(String name, CodedFactor text, List<double[]> columns) {
  /** More levels are each set against the mean of all, since no one reads so many pairs. */
  private static final int MOST_PAIRED = 8;

  static CodedCovariate of(Labels.Covariate given, Labels labels) {
    CodedFactor text = labels.coded(given.name());
    if (text.size() == 0) {
      return new CodedCovariate(given.name(), text, List.of(given.values()));
    }
    return new CodedCovariate(
        given.name(),
        text,
        IntStream.range(0, text.size())
            .mapToObj(l -> Arrays.stream(text.codes()).mapToDouble(c -> c == l ? 1 : 0).toArray())
            .toList());
  }

  boolean isText() {
    return text.size() > 0;
  }

  /** Independent weights of its columns that span all that can be estimated of it. */
  List<double[]> tested(Predicate<double[]> estimable) {
    if (!isText()) {
      return List.of(new double[] {1}).stream().filter(estimable).toList();
    }
    List<double[]> tested = new ArrayList<>();
    for (int level = 1; level < text.size(); level++) {
      int second = level;
      IntStream.range(0, level)
          .mapToObj(first -> text.difference(first, second).values())
          .filter(estimable)
          .findFirst()
          .ifPresent(tested::add);
    }
    return tested;
  }

  /** What follows the effect of that name, as weights of its columns. */
  List<Weights> contrasts(String effect, Predicate<double[]> estimable) {
    if (!isText()) {
      return List.of(new Weights("slope of " + effect, new double[] {1}));
    }
    List<Weights> contrasts = new ArrayList<>();
    for (int level = 0; level < text.size() && text.size() > MOST_PAIRED; level++) {
      double[] weights = text.only(level);
      Vectors.add(weights, -1, text.mean());
      contrasts.add(new Weights(text.levels().get(level) + " − mean of all", weights));
    }
    contrasts.removeIf(contrast -> !estimable.test(contrast.values()));
    return contrasts.isEmpty()
        ? text.pairs().stream().filter(pair -> estimable.test(pair.values())).toList()
        : contrasts;
  }
}
