package org.fdaconf.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.compare.FactorPlan;
import org.fdaconf.analysis.compare.FactorPlan.Contrasts;
import org.fdaconf.analysis.compare.ModelChoices;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.Variances;
import org.fdaconf.core.support.Text;
import picocli.CommandLine.Option;

/** The design of a comparison. */
final class StudyOptions {
  enum Spread {
    UNEQUAL,
    EQUAL
  }

  @Option(
      names = "--factors",
      split = ",",
      paramLabel = "COLUMN",
      description = "Their main effects and interactions. With none, the mean curve is tested.")
  List<String> factors = new ArrayList<>();

  @Option(
      names = "--covariates",
      split = ",",
      paramLabel = "COLUMN",
      description = "Adjusted for, and tested.")
  List<String> covariates = new ArrayList<>();

  @Option(
      names = "--channel",
      paramLabel = "COLUMN",
      description = "Rows that differ only here are channels of one curve, tested together.")
  String channel = "";

  @Option(
      names = "--cluster",
      paramLabel = "COLUMN",
      description =
          "The independent unit above the subject: a litter, a plate, a person with two legs.")
  String cluster = "";

  @Option(
      names = "--incomplete",
      paramLabel = "drop|keep",
      description = "Subjects that lack a cell, such as a visit. Default: drop.")
  Factorial.Incomplete incomplete = ModelChoices.DEFAULTS.incomplete();

  @Option(
      names = "--interactions",
      paramLabel = "all|none|A:B,...",
      description = "Default: all among the factors. A term may hold a covariate, as in arm:age.")
  String interactions = ModelChoices.DEFAULTS.interactions();

  @Option(
      names = "--order",
      paramLabel = "FACTOR=A,B,C",
      description = "The order of its levels. Repeat it for each factor.")
  List<String> orders = new ArrayList<>();

  @Option(
      names = "--contrasts",
      paramLabel = "FACTOR:WHICH",
      description =
          "pairs (default), control=LEVEL, trend, or weights as in 'site:A: 1; B: -1/2; C: -1/2'. Repeat it for each factor.")
  List<String> contrasts = new ArrayList<>();

  @Option(
      names = "--variances",
      paramLabel = "unequal|equal",
      description = "Default: unequal. equal gives the classical statistics.")
  Spread variances = Spread.UNEQUAL;

  @Option(
      names = "--resampling",
      paramLabel = "guarded|flips",
      description =
          "Default: guarded against skew and leverage. flips gives release 1.1.0's numbers.")
  Resampling resampling = ModelChoices.DEFAULTS.resampling();

  CompareCurves.Settings settings(
      String subject, String by, MissingValues missing, double level, Draws draws) {
    var roles = new Roles(stripped(factors), subject, stripped(covariates), channel, by, cluster);
    return new CompareCurves.Settings(
        List.of(),
        roles,
        missing,
        variances == Spread.EQUAL ? Variances.POOLED : Variances.WELCH,
        level,
        draws,
        new ModelChoices(resampling, false, plans(), incomplete, interactions));
  }

  /** The columns that must be read as they were typed. */
  static ColumnRoles columns(Roles roles) {
    List<String> labels =
        Stream.concat(
                roles.factors().stream(),
                Stream.of(roles.subject(), roles.channel(), roles.cluster()))
            .toList();
    return new ColumnRoles(labels, List.of(), roles.covariates(), roles.by());
  }

  private List<FactorPlan> plans() {
    Map<String, FactorPlan> plans = new LinkedHashMap<>();
    for (String order : orders) {
      String factor = factorOf(order, "=", "--order");
      List<String> levels = List.of(order.substring(factor.length() + 1).split(",", -1));
      FactorPlan earlier = plans.put(factor, FactorPlan.of(factor).withOrder(levels));
      Values.require(
          earlier == null, "--order is given twice for " + Text.quote(factor) + ". Give it once.");
    }
    Set<String> contrasted = new HashSet<>();
    for (String text : contrasts) {
      String factor = factorOf(text, ":=", "--contrasts");
      Values.require(
          contrasted.add(factor),
          "--contrasts is given twice for " + Text.quote(factor) + ". Give it once.");
      // Weights that begin with "site=A" name their factor themselves.
      String which =
          text.charAt(factor.length()) == '=' ? text : text.substring(factor.length() + 1).strip();
      FactorPlan plan = plans.getOrDefault(factor, FactorPlan.of(factor));
      plans.put(
          factor,
          switch (which.split("=", 2)[0]) {
            case "pairs" -> plan;
            case "trend" -> plan.withContrasts(Contrasts.TREND, "");
            case "control" ->
                plan.withContrasts(Contrasts.CONTROL, which.replaceFirst("control=?", ""));
            default -> plan.withContrasts(Contrasts.WEIGHTS, which);
          });
    }
    return List.copyOf(plans.values());
  }

  /** The longest name that begins the text, since a column's name may itself hold the mark. */
  private String factorOf(String text, String marks, String option) {
    List<String> names = stripped(Stream.concat(factors.stream(), covariates.stream()).toList());
    return names.stream()
        .filter(name -> marks.chars().anyMatch(mark -> text.startsWith(name + (char) mark)))
        .max(Comparator.comparingInt(String::length))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "%s %s does not begin with a factor and %s. Name one of --factors, as in %s."
                        .formatted(
                            option,
                            Text.quote(text),
                            Text.quote(marks.substring(0, 1)),
                            marks.equals("=") ? "dose=low,high" : "dose:trend")));
  }

  private static List<String> stripped(List<String> names) {
    return names.stream().map(String::strip).toList();
  }
}
