package org.fdaconf.analysis.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.curves.LabelledCurve;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Comparison.CellMean;
import org.fdaconf.core.simulation.Projection;

/** How far each curve of a pilot lies from its cell's mean and its covariates' slopes. */
final class PilotResiduals {
  private final List<LabelledCurve> curves;
  private final Roles roles;
  private final Map<List<String>, CellMean> cells = new HashMap<>();
  private final double[][] residuals;
  private int slopesBetween;

  PilotResiduals(LabelledCurves pilot, Roles roles, Comparison comparison) {
    curves = pilot.list();
    this.roles = roles;
    for (CellMean cell : comparison.cellMeans()) {
      cells.put(
          Stream.concat(cell.levels().stream(), Stream.of(cell.channel().orElse(""))).toList(),
          cell);
    }
    residuals = new double[curves.size()][];
    for (int row = 0; row < residuals.length; row++) {
      double[] values = curves.get(row).values();
      double[] mean = cell(curves.get(row)).mean();
      residuals[row] =
          IntStream.range(0, mean.length).mapToDouble(i -> values[i] - mean[i]).toArray();
    }
    List<String> ownSlopes =
        Stream.concat(
                comparison.effects().stream()
                    .filter(effect -> effect.isCovariate())
                    .flatMap(effect -> effect.factors().stream()),
                Stream.of(roles.channel()))
            .toList();
    List<double[]> regressors = new ArrayList<>();
    for (String name : roles.covariates()) {
      for (double[] values : coded(pilot, name)) {
        double[] within = centred(values, curve -> PilotUnits.subject(curve, roles));
        double[] between =
            IntStream.range(0, values.length).mapToDouble(i -> values[i] - within[i]).toArray();
        slopesBetween += add(regressors, between, values, ownSlopes) ? 1 : 0;
        add(regressors, within, values, ownSlopes);
      }
    }
    Projection.remove(regressors, residuals);
  }

  double[] of(int row) {
    return residuals[row];
  }

  /** How many subjects the mean of this curve's cell rests on. */
  int subjectsBehind(LabelledCurve curve) {
    return cell(curve).subjects();
  }

  /** About how many degrees of freedom the covariates take from the subjects. */
  int slopesBetween() {
    return slopesBetween;
  }

  private CellMean cell(LabelledCurve curve) {
    return Objects.requireNonNull(cells.get(key(curve)));
  }

  private List<String> key(LabelledCurve curve) {
    return Stream.concat(
            curve.labels(roles.factors()).stream(), Stream.of(curve.label(roles.channel())))
        .toList();
  }

  /** The covariate's numbers, or an indicator for each of its categories but the first. */
  private static List<double[]> coded(LabelledCurves pilot, String name) {
    List<String> labels = pilot.labels(name);
    return pilot.scan().covariate(name, false, labels, labels.size()).isNumber()
        ? List.<double[]>of(labels.stream().mapToDouble(Double::parseDouble).toArray())
        : labels.stream()
            .distinct()
            .skip(1)
            .map(
                level ->
                    labels.stream().mapToDouble(label -> label.equals(level) ? 1 : 0).toArray())
            .toList();
  }

  /** Adds a part of a covariate, once for each slope that it has; unless it is only rounding. */
  private boolean add(
      List<double[]> regressors, double[] part, double[] whole, List<String> ownSlopes) {
    double[] deviations = centred(part, this::key);
    DoubleSummaryStatistics range = Arrays.stream(whole).summaryStatistics();
    if (Arrays.stream(deviations)
        .allMatch(value -> Math.abs(value) <= 1e-9 * (range.getMax() - range.getMin()))) {
      return false;
    }
    Map<List<String>, double[]> slopes = new LinkedHashMap<>();
    for (int row = 0; row < part.length; row++) {
      slopes
              .computeIfAbsent(curves.get(row).labels(ownSlopes), key -> new double[part.length])[
              row] =
          deviations[row];
    }
    return regressors.addAll(slopes.values());
  }

  private double[] centred(double[] values, Function<LabelledCurve, Object> group) {
    Map<Object, Double> means =
        IntStream.range(0, values.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> group.apply(curves.get(row)),
                    Collectors.averagingDouble(row -> values[row])));
    return IntStream.range(0, values.length)
        .mapToDouble(row -> values[row] - means.getOrDefault(group.apply(curves.get(row)), 0.0))
        .toArray();
  }
}
