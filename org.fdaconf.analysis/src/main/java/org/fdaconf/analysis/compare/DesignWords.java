package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.FactorialLayout.Factor;
import org.fdaconf.core.support.Text;

/** A design as it was understood, in plain words. */
public record DesignWords(FactorialLayout layout, Roles study) {
  /** The parts' designs in a sentence each, like ones together. */
  public static <R> List<String> brief(
      ByGroup<R> parts, Function<R, FactorialLayout> layout, Roles study) {
    Map<String, List<String>> kinds = new LinkedHashMap<>();
    for (int i = 0; i < parts.results().size(); i++) {
      String design = new DesignWords(layout.apply(parts.results().get(i)), study).brief();
      kinds.computeIfAbsent(design, kind -> new ArrayList<>()).add(parts.values().get(i));
    }
    List<String> sentences = new ArrayList<>();
    kinds.forEach(
        (design, values) ->
            sentences.add(
                parts.isSplit()
                    ? "For %s %s: %s.".formatted(parts.column(), Text.names(values), design)
                    : design + "."));
    return sentences;
  }

  /** "A", "A and B", "A, B and C". */
  public static String and(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** "shoe: repeated, 3 levels; 18 subjects". */
  public String brief() {
    List<String> items = new ArrayList<>();
    if (layout.factors().isEmpty()) {
      items.add("No factor: the mean curve is tested against zero");
    }
    layout.factors().forEach(factor -> items.add(factor.name() + ": " + kind(factor)));
    if (!layout.covariates().isEmpty()) {
      items.add("adjusted for " + Text.list(layout.covariates(), layout.covariates().size()));
    }
    if (!layout.channels().isEmpty()) {
      items.add(Text.count(layout.channels().size(), "channel"));
    }
    items.add(
        units()
            + (layout.clusters() > 0 ? " in " + Text.count(layout.clusters(), "cluster") : "")
            + (layout.hasTrials() ? ", trials averaged" : ""));
    if (layout.incompleteSubjects() > 0) {
      items.add(layout.incompleteSubjects() + " of them incomplete, and kept");
    }
    if (!layout.leftOut().isEmpty()) {
      items.add(layout.leftOut().size() + " more left out as incomplete");
    }
    return String.join("; ", items);
  }

  /** The order of the levels and the effects, where these are not plain from {@link #brief}. */
  List<String> details() {
    List<String> sentences = new ArrayList<>();
    layout.factors().stream()
        .filter(factor -> factor.levels().size() > 2)
        .forEach(
            factor ->
                sentences.add(
                    "Order of %s: %s.".formatted(factor.name(), listed(factor.levels()))));
    if (layout.effects().size() > 1) {
      sentences.add("Tested: " + listed(layout.effects()) + ".");
    }
    return sentences;
  }

  /** Pairs of a heading and its text. */
  public List<List<String>> facts() {
    List<List<String>> facts = new ArrayList<>();
    for (Factor factor : layout.factors()) {
      facts.add(
          List.of(
              "Factor",
              "%s: %s (%s)".formatted(factor.name(), kind(factor), listed(factor.levels()))));
    }
    if (layout.factors().isEmpty()) {
      facts.add(List.of("Factor", "none: the mean curve is tested against zero"));
    }
    if (!layout.covariates().isEmpty()) {
      facts.add(List.of("Covariates", listed(layout.covariates())));
    }
    if (!layout.channels().isEmpty()) {
      facts.add(
          List.of(
              "Channels",
              "%s, tested together (%s)"
                  .formatted(layout.channels().size(), listed(layout.channels()))));
    }
    facts.add(List.of("Sample", sample()));
    return facts;
  }

  /** "18 subjects with 54 curves". */
  public String sample() {
    if (study.subject().isEmpty() || layout.curves() == layout.subjects()) {
      return units();
    }
    return "%s with %s%s"
        .formatted(
            units(),
            Text.count(layout.curves(), "curve"),
            layout.hasTrials() ? ", whose trials are averaged" : "");
  }

  /** "shoe (repeated, 3 levels) and sex (between subjects, 2 levels)". */
  String factors() {
    return and(
        layout.factors().stream()
            .map(factor -> "%s (%s)".formatted(factor.name(), kind(factor)))
            .toList());
  }

  String unit() {
    return study.subject().isEmpty() ? "curve" : "subject";
  }

  private String units() {
    return Text.count(layout.subjects(), study.subject().isEmpty() ? "independent curve" : unit());
  }

  private String kind(Factor factor) {
    return (factor.repeated()
            ? "repeated"
            : study.subject().isEmpty() ? "independent groups" : "between subjects")
        + ", "
        + Text.count(factor.levels().size(), "level");
  }

  private static String listed(List<String> names) {
    return Text.list(names, names.size());
  }
}
