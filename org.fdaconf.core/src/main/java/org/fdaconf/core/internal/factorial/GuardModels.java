package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.factorial.Regressor.Kind;
import org.fdaconf.core.internal.factorial.RowDesign.Sum;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.MixedModel.Section;
import org.fdaconf.core.internal.model.Piece;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.internal.model.Row;
import org.fdaconf.core.internal.model.Units;
import org.fdaconf.core.linalg.Vectors;

/**
 * Reduces irregular rows to the regular units that the guard can draw from: each unit's share in
 * the error of a sum over the visits, in its group. Where groups or slopes cut through the units,
 * it is their share in the error of the contrast itself, as one sample.
 */
final class GuardModels {
  private final RowDesign design;
  private final int[] ids;

  /** Each unit's first row. */
  private final int[] firsts;

  /** The groups that have units, and how many each of all has. */
  private final int[] groups;

  private final double[] sizes;

  GuardModels(RowDesign design) {
    this.design = design;
    List<Row> rows = design.rows;
    firsts =
        IntStream.range(0, rows.size())
            .filter(r -> r == 0 || rows.get(r).unit() != rows.get(r - 1).unit())
            .toArray();
    ids = Arrays.stream(firsts).map(r -> rows.get(r).unit()).toArray();
    groups = rows.stream().mapToInt(Row::group).distinct().sorted().toArray();
    sizes = new double[design.between.cells() + 1];
    Arrays.stream(firsts).forEach(r -> sizes[rows.get(r).group()]++);
  }

  private boolean keepsGroups(Regressor regressor) {
    if (sizes[sizes.length - 1] > 0 || Arrays.stream(groups).anyMatch(g -> sizes[g] < 2)) {
      return false;
    }
    List<Row> rows = design.rows;
    return regressor.kind() != Kind.VISITS
        && IntStream.range(1, rows.size())
            .filter(r -> rows.get(r).unit() == rows.get(r - 1).unit())
            .allMatch(r -> regressor.values().stream().allMatch(x -> x[r] == x[r - 1]));
  }

  /** For contrasts that are judged one by one. */
  List<Supplier<Piece>> each(Regressor regressor, List<Sum> sums) {
    boolean byVisits = keepsGroups(regressor);
    Map<Object, List<Sum>> together = new LinkedHashMap<>();
    sums.forEach(
        sum ->
            together.computeIfAbsent(byVisits ? key(sum) : sum, k -> new ArrayList<>()).add(sum));
    return together.values().stream()
        .<Supplier<Piece>>map(own -> () -> of(regressor, own, Progress.NONE))
        .toList();
  }

  private static List<Double> key(Sum sum) {
    return Arrays.stream(sum.visits()).boxed().toList();
  }

  Piece of(Regressor regressor, List<Sum> sums, Progress progress) {
    if (!keepsGroups(regressor)) {
      var model =
          new LinearModel(
              IntStream.range(0, ids.length * sums.size()).map(r -> r % sums.size()).toArray());
      List<double[]> slots = sums.stream().map(sum -> design.weights(regressor, sum)).toList();
      return Piece.whole(
          shares(model, slots, progress), model.basis().stream().map(model::coordinates).toList());
    }
    List<List<Double>> visits = sums.stream().map(GuardModels::key).distinct().toList();
    int[] cellOf = new int[ids.length * visits.size()];
    Arrays.setAll(
        cellOf,
        r ->
            Arrays.binarySearch(groups, unit(r / visits.size()).group()) * visits.size()
                + r % visits.size());
    List<double[]> columns = sums.stream().map(sum -> column(regressor, sum, visits)).toList();
    boolean slope = regressor.kind() == Kind.SUBJECTS;
    var model =
        slope ? new LinearModel(cellOf, columns.toArray(double[][]::new)) : new LinearModel(cellOf);
    List<double[]> contrasts = columns.stream().map(model::coordinates).toList();
    contrasts.forEach(contrast -> Arrays.fill(contrast, 0, slope ? model.cellCount() : 0, 0));
    List<double[]> slots = new ArrayList<>();
    for (List<Double> own : visits) {
      var sum = new Sum(new double[] {1}, sizes, own.stream().mapToDouble(w -> w).toArray());
      slots.add(design.weights(design.regressors.get(0), sum));
    }
    return Piece.whole(shares(model, slots, progress), contrasts);
  }

  private Row unit(int unit) {
    return design.rows.get(firsts[unit]);
  }

  /** About the weight that the sum gives each unit in each slot. */
  private double[] column(Regressor regressor, Sum sum, List<List<Double>> visits) {
    double[] column = new double[ids.length * visits.size()];
    int slot = visits.indexOf(key(sum));
    for (int unit = 0; unit < ids.length; unit++) {
      int first = firsts[unit];
      double x =
          Vectors.dot(
              sum.values(), regressor.values().stream().mapToDouble(v -> v[first]).toArray());
      int group = unit(unit).group();
      column[unit * visits.size() + slot] =
          x * sum.groups()[group] / (regressor.kind() == Kind.SUBJECTS ? 1 : sizes[group]);
    }
    return column;
  }

  /** Each unit's weighted residuals for each slot's weights; NaN where it has no part in them. */
  private Responses shares(LinearModel model, List<double[]> slots, Progress progress) {
    int channels = design.design.channelCount();
    double[][] columns = new double[design.points * channels][model.rows()];
    Arrays.stream(columns).forEach(column -> Arrays.fill(column, Double.NaN));
    for (Section section : design.model.full(progress)) {
      section.with(slots).ifPresent(piece -> fill(columns, piece));
    }
    return new Responses(model, slots.size(), channels, columns, new double[columns.length]);
  }

  private void fill(double[][] columns, Piece piece) {
    Responses own = piece.responses();
    Units units = own.units();
    List<double[]> weights = piece.contrasts().stream().map(own.model()::values).toList();
    double[] parts = new double[units.count()];
    weights.forEach(w -> Vectors.add(parts, 1 / Vectors.dot(w, w), units.products(w, w)));
    int[] places =
        Arrays.stream(units.ids())
            .map(id -> Arrays.binarySearch(ids, id) * weights.size())
            .toArray();
    for (int c = 0; c < own.columns().length; c++) {
      double[] column =
          columns[piece.points()[c / own.channels()] * own.channels() + c % own.channels()];
      double[] residuals = own.residuals(c);
      for (int slot = 0; slot < weights.size(); slot++) {
        double[] shares = units.products(weights.get(slot), residuals);
        for (int unit = 0; unit < shares.length; unit++) {
          column[places[unit] + slot] = parts[unit] > 1e-12 ? shares[unit] : Double.NaN;
        }
      }
    }
  }
}
