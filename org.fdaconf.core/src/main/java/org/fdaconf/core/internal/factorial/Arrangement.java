package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.core.FactorialLayout.LeftOut;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** The design as the labels show it: which factors are repeated, and which subjects count. */
final class Arrangement {
  /** A subject that is analysed, with its curves' numbers. */
  record Unit(String name, Optional<String> cluster, int group, List<Integer> curves) {}

  final Labels labels;
  final List<CodedFactor> factors;
  final List<CodedCovariate> covariates;
  final Crossing all;
  final Crossing between;
  final Crossing repeated;

  /** The repeated factors, then the channel: what each subject has one mean curve of. */
  final Crossing slots;

  /** The factors' terms in the model, the mean first. */
  final List<Term> terms;

  final List<String> channels;
  final List<Unit> units = new ArrayList<>();
  final List<LeftOut> leftOut = new ArrayList<>();

  /** The subjects that count although a cell of theirs lacks a channel. */
  final List<String> lackingChannels = new ArrayList<>();

  /** How many subjects count although they lack a cell. */
  final int incomplete;

  /** A complete subject has a curve in every cell of each of these. */
  private final List<Crossing> needed;

  private final int independent;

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
    CodedFactor channel = CodedFactor.of("channel", labels.channels, List.of(), new Plan.Pairs());
    channels = channel.levels();
    List<Map.Entry<String, List<Integer>>> subjects = subjects();
    repeated = new Crossing(factors.stream().filter(f -> isRepeated(f, subjects)).toList());
    between = new Crossing(factors.stream().filter(f -> !repeated.factors().contains(f)).toList());
    slots = repeated.and(channel);
    terms =
        Term.all(factors).stream()
            .filter(term -> term.factors().size() < 2 || labels.crosses(term.names()))
            .toList();
    needed =
        Term.largest(terms.stream().map(term -> term.within(repeated)).distinct().toList()).stream()
            .map(term -> new Crossing(term.factors()).and(channel))
            .toList();
    DesignFaults.requireCrossed(this, needed, subjects.stream().map(Map.Entry::getValue).toList());
    subjects.forEach(subject -> admit(subject.getKey(), subject.getValue()));
    incomplete =
        labels.keepsIncomplete
            ? (int) units.stream().filter(u -> lack(u.curves).isPresent()).count()
            : 0;
    independent = independentAmong(units);
    DesignFaults.requireReplicated(this);
    DesignFaults.requireFewPairs(this);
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

  /**
   * A factor that varies in only a few subjects is more likely a wrong label than repeated. Where
   * incomplete subjects count, most of them may have come only once.
   */
  private boolean isRepeated(CodedFactor factor, List<Map.Entry<String, List<Integer>>> subjects) {
    var varying =
        subjects.stream()
            .filter(s -> s.getValue().size() > 1 && factor.levelsAmong(s.getValue()) > 1)
            .toList();
    long several = subjects.stream().filter(s -> s.getValue().size() > channelCount()).count();
    boolean enough =
        2 * varying.size() >= subjects.size()
            || (labels.keepsIncomplete && varying.size() >= 3 && 5L * varying.size() >= several);
    if (!varying.isEmpty() && !enough) {
      throw DesignFaults.inTwoGroups(factor, varying, subjects.size());
    }
    return !varying.isEmpty();
  }

  /** The first cell that a subject with these curves lacks. */
  private Optional<String> lack(List<Integer> curves) {
    for (Crossing cells : needed) {
      int empty = cells.factors().isEmpty() ? -1 : cells.firstEmpty(curves);
      if (empty >= 0) {
        return Optional.of(cells.describe(empty));
      }
    }
    return Optional.empty();
  }

  private void admit(String name, List<Integer> curves) {
    List<Integer> usable = channels.isEmpty() ? curves : withAllChannels(curves);
    Optional<String> lack = lack(curves);
    if (usable.isEmpty()) {
      int first = repeated.cellOf(curves.get(0)) * channelCount();
      Set<Integer> filled = curves.stream().map(slots::cellOf).collect(Collectors.toSet());
      int slot =
          IntStream.iterate(first, next -> next + 1)
              .filter(s -> !filled.contains(s))
              .findFirst()
              .orElseThrow();
      leftOut.add(
          new LeftOut(
              name,
              "has no curve for "
                  + lack.filter(l -> !labels.keepsIncomplete).orElse(slots.describe(slot))));
    } else if (lack.isPresent() && !labels.keepsIncomplete) {
      leftOut.add(new LeftOut(name, "has no curve for " + lack.get()));
    } else {
      units.add(new Unit(name, cluster(name, curves), between.cellOf(curves.get(0)), usable));
      if (usable.size() < curves.size()) {
        lackingChannels.add(name);
      }
    }
  }

  private List<Integer> withAllChannels(List<Integer> curves) {
    Map<Integer, Long> channelsOf =
        curves.stream()
            .map(slots::cellOf)
            .distinct()
            .collect(Collectors.groupingBy(slot -> slot / channelCount(), Collectors.counting()));
    return curves.stream()
        .filter(i -> channelsOf.getOrDefault(repeated.cellOf(i), 0L) == channelCount())
        .toList();
  }

  private Optional<String> cluster(String subject, List<Integer> curves) {
    if (labels.clusters.isEmpty()) {
      return Optional.empty();
    }
    List<String> clusters =
        curves.stream().map(labels.clusters::get).distinct().sorted(Text.LABEL_ORDER).toList();
    if (clusters.size() > 1) {
      throw new InvalidInputException(
          "The subject %s is in more than one cluster (%s). A cluster holds whole subjects: correct the label, or give different subjects different names."
              .formatted(Text.quote(subject), Text.names(clusters)));
    }
    return Optional.of(clusters.get(0));
  }

  /** Those of the factors; without any, the mean. */
  List<Term> testedTerms() {
    return terms.subList(factors.isEmpty() ? 0 : 1, terms.size());
  }

  /** The terms in whose levels a covariate's slope may differ, the empty one first. */
  List<Term> termsOf(CodedCovariate covariate) {
    return terms.stream()
        .filter(term -> term.factors().isEmpty() || labels.crosses(term.names(), covariate.name()))
        .toList();
  }

  /** Whether each effect has an error stratum of its own, given complete curves. */
  boolean hasStrata() {
    return terms.size() == 1 << factors.size()
        && incomplete == 0
        && !hasClusters()
        && covariates.stream().allMatch(covariate -> termsOf(covariate).size() == 1);
  }

  /** Clusters of one subject each change nothing. */
  boolean hasClusters() {
    return independent < units.size();
  }

  int independentCount() {
    return independent;
  }

  private int independentAmong(List<Unit> some) {
    return labels.clusters.isEmpty()
        ? some.size()
        : (int) some.stream().map(Unit::cluster).distinct().count();
  }

  String independentUnit() {
    return hasClusters() ? "cluster" : labels.unit();
  }

  int channelCount() {
    return Math.max(1, channels.size());
  }

  /** The largest terms' factors between subjects, each set once. */
  List<Crossing> groupings() {
    return Term.largest(terms.stream().map(term -> term.within(between)).distinct().toList())
        .stream()
        .map(term -> new Crossing(term.factors()))
        .toList();
  }

  /** In independent units, among the groups that the model tells apart. */
  int smallestGroup() {
    return groupings().stream()
        .flatMap(
            cells ->
                units.stream()
                    .collect(Collectors.groupingBy(u -> cells.cellOf(u.curves.get(0))))
                    .values()
                    .stream())
        .mapToInt(this::independentAmong)
        .min()
        .orElseThrow();
  }
}
