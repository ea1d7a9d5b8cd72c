package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/**
 * The design as the labels show it: which factors are repeated, and which subjects are complete.
 */
final class Arrangement {
  /** A complete subject, with its curves' numbers. */
  record Unit(String name, int group, List<Integer> curves) {}

  final Labels labels;
  final List<CodedFactor> factors;
  final List<CodedCovariate> covariates;
  final Crossing all;
  final Crossing between;
  final Crossing repeated;

  /** The repeated factors, then the channel: what each subject has one mean curve of. */
  final Crossing slots;

  final List<String> channels;
  final List<Unit> units = new ArrayList<>();
  private final List<FactorialLayout.LeftOut> leftOut = new ArrayList<>();

  Arrangement(Labels labels) {
    this.labels = labels;
    if (!labels.channels.isEmpty() && labels.subjects.isEmpty()) {
      throw new InvalidInputException(
          "Channels need subjects, which say what belongs together. Name each curve's subject.");
    }
    factors = labels.factors.stream().map(f -> labels.coded(f.name())).toList();
    covariates = labels.covariates.stream().map(c -> CodedCovariate.of(c, labels)).toList();
    all = new Crossing(factors);
    factors.forEach(DesignFaults::requireLevels);
    List<Map.Entry<String, List<Integer>>> subjects = subjects();
    repeated = new Crossing(factors.stream().filter(f -> isRepeated(f, subjects)).toList());
    between = new Crossing(factors.stream().filter(f -> !repeated.factors().contains(f)).toList());
    CodedFactor channel = CodedFactor.of("channel", labels.channels, List.of(), new Plan.Pairs());
    channels = channel.levels();
    List<CodedFactor> measured = new ArrayList<>(repeated.factors());
    if (!channels.isEmpty()) {
      measured.add(channel);
    }
    slots = new Crossing(measured);
    List<Integer> curves = IntStream.range(0, labels.count).boxed().toList();
    DesignFaults.requireCrossed(slots, curves, "");
    DesignFaults.requireCrossed(between, curves, "");
    subjects.forEach(subject -> admit(subject.getKey(), subject.getValue()));
    DesignFaults.requireReplicated(this, leftOut);
  }

  private List<Map.Entry<String, List<Integer>>> subjects() {
    if (labels.subjects.isEmpty()) {
      return IntStream.range(0, labels.count)
          .mapToObj(
              i ->
                  Map.entry(
                      labels.names.isEmpty() ? "curve " + (i + 1) : labels.names.get(i),
                      List.of(i)))
          .toList();
    }
    Map<String, List<Integer>> curves = new HashMap<>();
    for (int i = 0; i < labels.count; i++) {
      curves.computeIfAbsent(labels.subjects.get(i), name -> new ArrayList<>()).add(i);
    }
    return curves.entrySet().stream().sorted(Map.Entry.comparingByKey(Text.LABEL_ORDER)).toList();
  }

  /** A factor that varies in only a few subjects is more likely a wrong label than repeated. */
  private static boolean isRepeated(
      CodedFactor factor, List<Map.Entry<String, List<Integer>>> subjects) {
    var varying =
        subjects.stream()
            .filter(s -> s.getValue().size() > 1 && factor.levelsAmong(s.getValue()) > 1)
            .toList();
    if (!varying.isEmpty() && 2 * varying.size() < subjects.size()) {
      throw DesignFaults.inTwoGroups(factor, varying, subjects.size());
    }
    return !varying.isEmpty();
  }

  private void admit(String name, List<Integer> curves) {
    int lacking = slots.factors().isEmpty() ? -1 : slots.firstEmpty(curves);
    if (lacking < 0) {
      units.add(new Unit(name, between.cellOf(curves.get(0)), curves));
    } else {
      leftOut.add(new FactorialLayout.LeftOut(name, "has no curve for " + slots.describe(lacking)));
    }
  }

  /** Those of the factors; without any, the mean. */
  List<Term> testedTerms() {
    List<Term> terms = Term.all(factors);
    return terms.subList(factors.isEmpty() ? 0 : 1, terms.size());
  }

  int channelCount() {
    return Math.max(1, channels.size());
  }

  int[] groupSizes() {
    int[] sizes = new int[between.cells()];
    units.forEach(unit -> sizes[unit.group()]++);
    return sizes;
  }

  int smallestGroup() {
    return Arrays.stream(groupSizes()).min().orElseThrow();
  }

  FactorialLayout layout() {
    return new FactorialLayout(
        factors.stream()
            .map(
                f ->
                    new FactorialLayout.Factor(
                        f.name(), f.levels(), repeated.factors().contains(f)))
            .toList(),
        labels.covariateNames(),
        channels,
        units.size(),
        units.stream().mapToInt(unit -> unit.curves().size()).sum(),
        leftOut);
  }
}
