package org.fdaconf.core.internal.factorial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdaconf.core.FactorialLayout.LeftOut;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.support.Text;

/** The designs that cannot be analysed, in the user's names. */
final class DesignFaults {
  /** No one reads more bands, and their memory and time grow with the square of the levels. */
  private static final int MOST_PAIRS = 20_000;

  private DesignFaults() {}

  static void requireFewPairs(Arrangement design) {
    double pairs = design.testedTerms().stream().mapToDouble(Term::pairCount).sum();
    if (pairs > MOST_PAIRS || design.all.cells() > 50 * MOST_PAIRS) {
      List<String> sizes =
          design.factors.stream().map(f -> Text.quote(f.name()) + " has " + f.size()).toList();
      throw new InvalidInputException(
          "The factors give %s pairs of levels to compare, past the limit of %s (%s levels). Use a measured quantity as a covariate, or analyse separately by one of the factors."
              .formatted(Text.number(pairs), MOST_PAIRS, String.join(", ", sizes)));
    }
  }

  static void requireLevels(CodedFactor factor) {
    if (factor.size() < 2) {
      throw new InvalidInputException(
          "The factor %s has only one level, %s, so there is nothing to compare. Leave it out, or add curves of another level."
              .formatted(Text.quote(factor.name()), Text.names(factor.levels())));
    }
  }

  static InvalidInputException inTwoGroups(
      CodedFactor factor, List<Map.Entry<String, List<Integer>>> varying, int subjects) {
    var first = varying.get(0);
    List<String> levels =
        first.getValue().stream()
            .mapToInt(curve -> factor.codes()[curve])
            .sorted()
            .distinct()
            .mapToObj(factor.levels()::get)
            .toList();
    List<String> others = varying.stream().skip(1).map(Map.Entry::getKey).toList();
    return new InvalidInputException(
        "The subject %s is in more than one group of %s (%s)%s, while %s of the %s subjects are in one only. Correct the label, or give different subjects different names. If the factor is repeated, remove the subjects that have only one level."
            .formatted(
                Text.quote(first.getKey()),
                Text.quote(factor.name()),
                Text.names(levels),
                others.isEmpty() ? "" : ", and so is " + Text.names(others),
                subjects - varying.size(),
                subjects));
  }

  /**
   * Every combination of the levels that the model crosses needs a curve.
   *
   * @param repeated the crossings within subjects
   * @param subjects each one's curves
   */
  static void requireCrossed(
      Arrangement design, List<Crossing> repeated, List<List<Integer>> subjects) {
    List<Integer> curves = IntStream.range(0, design.labels.count).boxed().toList();
    for (Crossing crossing : List.of(design.slots, design.between)) {
      if (crossing.firstEmpty(curves) >= 0) {
        requireUnconfounded(crossing, curves);
      }
    }
    for (Crossing crossing : repeated) {
      requireInteraction(
          crossing.factors().stream().filter(design.factors::contains).toList(), subjects);
      requireCurves(crossing, crossing.empty(curves), "");
    }
    design.groupings().forEach(crossing -> requireCurves(crossing, crossing.empty(curves), ""));
  }

  private static void requireUnconfounded(Crossing crossing, List<Integer> curves) {
    for (CodedFactor fine : crossing.factors()) {
      for (CodedFactor coarse : crossing.factors()) {
        if (!fine.equals(coarse) && decides(fine, coarse, curves)) {
          throw new InvalidInputException(
              "The factors %1$s and %2$s are confounded: each level of %1$s occurs with only one of %2$s, so their effects cannot be told apart. Leave one of them out."
                  .formatted(Text.quote(fine.name()), Text.quote(coarse.name())));
        }
      }
    }
  }

  private static void requireInteraction(List<CodedFactor> repeated, List<List<Integer>> subjects) {
    for (CodedFactor fine : repeated) {
      for (CodedFactor coarse : repeated) {
        if (!fine.equals(coarse) && subjects.stream().allMatch(own -> decides(fine, coarse, own))) {
          throw new InvalidInputException(
              "Each subject has each level of %s with only one of %s, as in a crossover. So no subject shows their interaction, which cannot be told from differences between subjects. Leave out the interaction (--interactions none), and both are tested within subjects."
                  .formatted(Text.quote(fine.name()), Text.quote(coarse.name())));
        }
      }
    }
  }

  private static boolean decides(CodedFactor fine, CodedFactor coarse, List<Integer> curves) {
    long pairs =
        curves.stream()
            .mapToLong(i -> (long) fine.codes()[i] * coarse.size() + coarse.codes()[i])
            .distinct()
            .count();
    return pairs == fine.levelsAmong(curves);
  }

  /** The note ends the sentence that says which cells have no curve. */
  private static void requireCurves(Crossing crossing, IntStream empty, String note) {
    int[] cells = empty.limit(MOST_PAIRS).toArray();
    if (cells.length > 0) {
      throw new InvalidInputException(
          "%s empty: no curve has %s%s. Every combination of levels needs curves. Add them, remove the curves of one of these levels, or join the factors into one.%s"
              .formatted(
                  cells.length == 1
                      ? "A cell of the design is"
                      : cells.length
                          + (cells.length == MOST_PAIRS ? " or more" : "")
                          + " cells of the design are",
                  describe(crossing, cells),
                  note,
                  crossing.factors().size() > 1
                      ? " Or leave out their interaction (--interactions)."
                      : ""));
    }
  }

  private static String describe(Crossing crossing, int[] cells) {
    return Text.list(
        Arrays.stream(cells).limit(Text.LISTED_NAMES).mapToObj(crossing::describe).toList(),
        cells.length,
        "; ");
  }

  /** Given the number of independent units in each cell. */
  static void requireFilled(Arrangement design, Crossing crossing, int[] units) {
    requireCurves(crossing, IntStream.range(0, units.length).filter(cell -> units[cell] == 0), "");
    int[] single = IntStream.range(0, units.length).filter(cell -> units[cell] == 1).toArray();
    if (single.length > 0 && design.labels.robust && !crossing.factors().isEmpty()) {
      throw new InvalidInputException(
          "Only one %1$s has %2$s, so the variance there is unknown. Add %1$ss, remove the curves of that level, or assume equal variances."
              .formatted(design.independentUnit(), describe(crossing, single)));
    }
  }

  /** The subjects that are left must show how subjects vary. */
  static void requireReplicated(Arrangement design) {
    String unit = design.independentUnit();
    String note =
        design.leftOut.isEmpty()
            ? ""
            : ", once the incomplete subjects are left out (%s)".formatted(reasons(design.leftOut));
    if (design.independentCount() < 2) {
      throw new InvalidInputException(
          "There %s%s. At least 2 are needed to see how curves vary.%s"
              .formatted(
                  design.units.isEmpty() ? "is no " + unit : "is only 1 " + unit,
                  note,
                  design.leftOut.isEmpty() || design.labels.keepsIncomplete
                      ? ""
                      : " Each subject needs a curve for every level of the repeated factors. Remove the curves of a level that few subjects have, or keep the incomplete subjects (--incomplete keep)."));
    }
    List<Integer> firsts = design.units.stream().map(u -> u.curves().get(0)).toList();
    for (Crossing groups : design.groupings()) {
      requireCurves(groups, groups.empty(firsts), note);
      requireReplicated(design, groups, firsts, note);
    }
  }

  private static void requireReplicated(
      Arrangement design, Crossing groups, List<Integer> firsts, String note) {
    String unit = design.labels.unit();
    int[] sizes = new int[groups.cells()];
    firsts.forEach(curve -> sizes[groups.cellOf(curve)]++);
    if (sizes.length == firsts.size()) {
      throw new InvalidInputException(
          "Each combination of %s has only one %s%s, so nothing shows how curves vary. Leave out a factor, or add %ss."
              .formatted(Text.names(new Term(groups.factors()).names()), unit, note, unit));
    }
    int single = IntStream.range(0, sizes.length).filter(g -> sizes[g] == 1).findFirst().orElse(-1);
    if (single >= 0 && design.labels.robust) {
      throw new InvalidInputException(
          "Only one %s has %s%s, so that group's own variance is unknown. Add %ss, remove the group, or assume equal variances."
              .formatted(unit, groups.describe(single), note, unit));
    }
  }

  static InvalidInputException inestimable(String effect, Arrangement design) {
    List<Integer> curves = design.units.stream().flatMap(unit -> unit.curves().stream()).toList();
    requireUnconfounded(design.all, curves);
    int[] empty = design.all.empty(curves).toArray();
    return new InvalidInputException(
        "The effect %s cannot be told apart from the others%s. Leave out a factor or a covariate, or add curves."
            .formatted(
                Text.quote(effect),
                empty.length == 0 ? "" : ", since no curve has " + describe(design.all, empty)));
  }

  static InvalidInputException inestimable(
      CodedCovariate covariate, String effect, Arrangement design) {
    return design.termsOf(covariate).size() == 1 || followsFrom(covariate, design.factors, design)
        ? repeats(covariate, design.labels.covariateNames(), design)
        : new InvalidInputException(
            "The effect %s cannot be estimated, since %s does not vary enough at some level of its interaction. Leave out the interaction (--interactions)."
                .formatted(Text.quote(effect), Text.quote(covariate.name())));
  }

  static InvalidInputException withoutError(String effect, Arrangement design) {
    return new InvalidInputException(
        "With %s, the model leaves nothing that shows how curves vary about %s. Leave out a factor, a covariate or an interaction, or add %ss."
            .formatted(
                Text.count(design.independentCount(), design.independentUnit()),
                Text.quote(effect),
                design.independentUnit()));
  }

  static InvalidInputException nowhere(String effect, Arrangement design) {
    return new InvalidInputException(
        "The effect %s can be tested at no point: nowhere do %s %ss of every cell have a value. If the curves were measured at different positions, resample them to one grid (--resample)."
            .formatted(Text.quote(effect), Attendance.LEAST_UNITS, design.independentUnit()));
  }

  static void requireVariation(List<EffectFit> effects) {
    if (effects.stream()
        .flatMap(effect -> effect.contrasts().stream())
        .allMatch(c -> Arrays.stream(c.standardError()).noneMatch(error -> error > 0))) {
      throw new InvalidInputException(
          "There is no variation to judge by: at every point, the curves of each cell agree. Check that the right columns are chosen.");
    }
  }

  static String reasons(List<LeftOut> leftOut) {
    return Text.list(
        leftOut.stream().map(s -> Text.quote(s.subject()) + " " + s.reason()).toList(),
        leftOut.size());
  }

  static InvalidInputException constant(String covariate, boolean averaged) {
    return new InvalidInputException(
        "The covariate %s has the same value throughout%s, so it can explain nothing. Leave it out."
            .formatted(
                Text.quote(covariate),
                averaged ? ", once each subject's trials are averaged" : ""));
  }

  /** For a covariate that follows from the factors, or from the others of these covariates. */
  static InvalidInputException repeats(
      CodedCovariate covariate, List<String> names, Arrangement design) {
    for (CodedFactor factor : design.factors) {
      if (followsFrom(covariate, List.of(factor), design)) {
        return repeats(covariate.name(), "factor", List.of(factor.name()));
      }
    }
    List<String> others = names.stream().filter(name -> !name.equals(covariate.name())).toList();
    return others.isEmpty() || followsFrom(covariate, design.factors, design)
        ? repeats(covariate.name(), "factor", new Term(design.factors).names())
        : repeats(covariate.name(), "covariate", others);
  }

  private static boolean followsFrom(
      CodedCovariate covariate, List<CodedFactor> factors, Arrangement design) {
    var crossing = new Crossing(factors);
    int[] curves =
        design.units.stream().flatMap(unit -> unit.curves().stream()).mapToInt(i -> i).toArray();
    var model =
        LinearModel.ofGroups(
            IntStream.of(curves).map(crossing::cellOf).toArray(),
            covariate.columns().stream()
                .map(values -> IntStream.of(curves).mapToDouble(i -> values[i]).toArray())
                .toArray(double[][]::new));
    return model.rank() == model.cellCount();
  }

  private static InvalidInputException repeats(String covariate, String kind, List<String> others) {
    return new InvalidInputException(
        "The covariate %s repeats the %s%s %s: its values follow from %s, so their effects cannot be told apart. Leave one of them out."
            .formatted(
                Text.quote(covariate),
                kind,
                others.size() == 1 ? "" : "s",
                Text.names(others),
                others.size() == 1 ? "it" : "them"));
  }

  static InvalidInputException tooManyCovariates(Arrangement design) {
    return new InvalidInputException(
        "With %s, the groups and the covariates %s leave nothing that shows how curves vary. Leave out a covariate, or add %ss."
            .formatted(
                Text.count(design.units.size(), design.labels.unit()),
                Text.names(design.labels.covariateNames()),
                design.labels.unit()));
  }

  static void requireBearable(Arrangement design, String effect, int df) {
    List<String> channels = design.channels;
    if (channels.size() <= df) {
      return;
    }
    throw new InvalidInputException(
        "The %s channels (%s) are more than the error of %s can bear: it has %s of freedom. Keep at most %s, add subjects, or analyse the channels separately."
            .formatted(
                channels.size(),
                Text.names(channels),
                Text.quote(effect),
                Text.count(df, "degree"),
                Text.count(df, "channel")));
  }
}
