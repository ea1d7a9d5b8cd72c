package org.fdaconf.analysis.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.analysis.curves.CurveScan;
import org.fdaconf.analysis.curves.LabelledCurve;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.FactorialLayout.Factor;
import org.fdaconf.core.FactorialLayout.LeftOut;
import org.fdaconf.core.linalg.Vectors;

/**
 * A pilot's independent units, from which studies of any size are drawn. A new unit has the labels,
 * trials and gaps of a random one of its group, and that one's fitted curves. Its noise mixes the
 * residuals of a few like units with random signs, which keeps their covariance. Skewed residuals
 * are taken as they are, since mixing would hide the skew.
 */
final class PilotUnits {
  private static final int MIXED = 6;

  /**
   * @param curves with the true means for their values, in the same order in all like units
   * @param like the units of its group that were measured in the same way, itself included
   */
  private record Unit(List<LabelledCurve> curves, List<double[]> noise, List<Unit> like) {}

  private final CurveScan scan;
  private final Roles roles;
  private final boolean skewed;
  private final List<Factor> repeated;
  private final List<List<Unit>> groups = new ArrayList<>();

  PilotUnits(LabelledCurves all, Roles roles, Comparison comparison, double multiple) {
    scan = all.scan();
    this.roles = roles;
    skewed = comparison.isSkewed();
    repeated = comparison.layout().factors().stream().filter(Factor::repeated).toList();
    Set<String> leftOut =
        comparison.layout().leftOut().stream().map(LeftOut::subject).collect(Collectors.toSet());
    List<LabelledCurve> curves =
        all.list().stream().filter(curve -> !leftOut.contains(subject(curve, roles))).toList();
    var residuals = new PilotResiduals(new LabelledCurves(scan, curves), roles, comparison);
    Collection<List<Integer>> units =
        grouped(IntStream.range(0, curves.size()).boxed().toList(), row -> unit(curves.get(row)));
    List<String> between =
        roles.factors().stream()
            .filter(
                factor ->
                    units.stream()
                        .allMatch(
                            unit ->
                                grouped(unit, row -> curves.get(row).label(factor)).size() == 1))
            .toList();
    Collection<List<List<Integer>>> members =
        grouped(units, unit -> curves.get(unit.get(0)).labels(between));
    double free = units.size() - members.size();
    double forSlopes = free / Math.max(1, free - residuals.slopesBetween());
    for (List<List<Integer>> group : members) {
      Map<List<List<Object>>, List<Unit>> kinds = new HashMap<>();
      List<Unit> own = new ArrayList<>();
      for (List<Integer> rows : group) {
        // Residuals are smaller than the noise, by what fitting the means has taken from them.
        double behind =
            Math.max(
                2,
                Math.min(
                    group.size(),
                    rows.stream()
                        .mapToInt(row -> residuals.subjectsBehind(curves.get(row)))
                        .average()
                        .orElseThrow()));
        double widening = Math.sqrt(forSlopes * behind / (behind - 1));
        List<Integer> sorted =
            rows.stream()
                .sorted(
                    Comparator.comparing(
                        row ->
                            subject(curves.get(row), roles)
                                + curves.get(row).labels(roles.factors())
                                + curves.get(row).label(roles.channel())))
                .toList();
        var unit =
            new Unit(
                new ArrayList<>(),
                new ArrayList<>(),
                kinds.computeIfAbsent(
                    kind(sorted.stream().map(curves::get).toList()), key -> new ArrayList<>()));
        for (int row : sorted) {
          double[] values = curves.get(row).values();
          double[] residual = residuals.of(row);
          unit.curves()
              .add(
                  curves
                      .get(row)
                      .with(
                          IntStream.range(0, values.length)
                              .mapToDouble(i -> multiple * (values[i] - residual[i]))
                              .toArray()));
          unit.noise().add(Arrays.stream(residual).map(value -> widening * value).toArray());
        }
        unit.like().add(unit);
        own.add(unit);
      }
      groups.add(own);
    }
  }

  /** Without a subject column, each row is one. */
  static String subject(LabelledCurve curve, Roles roles) {
    return roles.subject().isEmpty() ? Integer.toString(curve.row()) : curve.label(roles.subject());
  }

  int groupCount() {
    return groups.size();
  }

  /** The most curves that a study of this size can have. */
  long mostCurves(int size) {
    return size
        * groups.stream()
            .mapToLong(
                group -> group.stream().mapToInt(unit -> unit.curves().size()).max().orElseThrow())
            .sum();
  }

  /**
   * A study with so many units in each group, of whose subjects the share {@code dropout} leaves.
   */
  LabelledCurves draw(int size, double dropout, long seed) {
    var random = new Random(seed);
    List<LabelledCurve> study = new ArrayList<>();
    for (int number = 0; number < size * groups.size(); number++) {
      List<Unit> group = groups.get(number / size);
      Unit unit = group.get(random.nextInt(group.size()));
      double[][] values = noisy(unit, random);
      Map<String, Integer> stays = new HashMap<>();
      for (int k = 0; k < values.length; k++) {
        LabelledCurve curve = unit.curves().get(k);
        if (visit(curve)
            < stays.computeIfAbsent(
                subject(curve, roles), subject -> visitsMade(dropout, random))) {
          study.add(renamed(curve, number, study.size(), values[k]));
        }
      }
    }
    return new LabelledCurves(scan, study);
  }

  private double[][] noisy(Unit unit, Random random) {
    double[][] values =
        unit.curves().stream().map(curve -> curve.values().clone()).toArray(double[][]::new);
    int count = skewed ? 1 : Math.min(MIXED, unit.like().size());
    for (int index : random.ints(0, unit.like().size()).distinct().limit(count).toArray()) {
      List<double[]> noise = skewed ? unit.noise() : unit.like().get(index).noise();
      double weight = (skewed || random.nextBoolean() ? 1 : -1) / Math.sqrt(count);
      for (int k = 0; k < values.length; k++) {
        Vectors.add(values[k], weight, noise.get(k));
      }
    }
    return values;
  }

  /** Who leaves does so after any visit but the last; where there is only one, before it. */
  private int visitsMade(double dropout, Random random) {
    int visits =
        repeated.stream().mapToInt(factor -> factor.levels().size()).reduce(1, (a, b) -> a * b);
    if (random.nextDouble() >= dropout) {
      return visits;
    }
    return visits == 1 ? 0 : 1 + random.nextInt(visits - 1);
  }

  /** The place of the curve's repeated cell, in the order of the levels. */
  private int visit(LabelledCurve curve) {
    int place = 0;
    for (Factor factor : repeated) {
      place = place * factor.levels().size() + factor.levels().indexOf(curve.label(factor.name()));
    }
    return place;
  }

  private LabelledCurve renamed(LabelledCurve curve, int unit, int row, double[] values) {
    List<String> cells = new ArrayList<>(curve.cells());
    for (String column : List.of(roles.subject(), roles.cluster())) {
      if (!column.isEmpty()) {
        cells.set(curve.columns().indexOf(column), unit + " " + curve.label(column));
      }
    }
    return new LabelledCurve(
        row, curve.key(), unit + " " + curve.name(), curve.columns(), cells, values);
  }

  private String unit(LabelledCurve curve) {
    return roles.cluster().isEmpty() ? subject(curve, roles) : curve.label(roles.cluster());
  }

  /** All that two units must share for one's residuals to fit the other's curves. */
  private List<List<Object>> kind(List<LabelledCurve> unit) {
    List<String> subjects = unit.stream().map(curve -> subject(curve, roles)).distinct().toList();
    List<String> varying =
        roles.covariates().stream()
            .filter(name -> grouped(unit, curve -> curve.label(name)).size() > 1)
            .toList();
    return unit.stream()
        .map(
            curve ->
                List.<Object>of(
                    subjects.indexOf(subject(curve, roles)),
                    curve.labels(roles.factors()),
                    curve.label(roles.channel()),
                    curve.labels(varying),
                    IntStream.range(0, curve.values().length)
                        .filter(i -> Double.isNaN(curve.values()[i]))
                        .boxed()
                        .toList()))
        .toList();
  }

  private static <T> Collection<List<T>> grouped(Collection<T> items, Function<T, Object> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
