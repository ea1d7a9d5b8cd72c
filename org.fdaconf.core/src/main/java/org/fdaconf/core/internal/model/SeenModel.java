package org.fdaconf.core.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A model of regular units, on those of them that have a value at one point. */
public final class SeenModel {
  private final Responses whole;

  /** Each of the whole model's rows' place here, or −1. */
  private final int[] places;

  /** The whole model's cells that are left. */
  private final int[] cells;

  private final LinearModel model;
  private final Responses design;
  private final double[] leverages;
  private final double[][] basis;

  /**
   * For each column, the model of the units without NaN in any of its point's rows; empty if none.
   */
  public static IntFunction<Optional<SeenModel>> atColumns(Responses whole) {
    Map<BitSet, Optional<SeenModel>> known = new HashMap<>();
    return column -> {
      var units = new BitSet();
      units.set(0, whole.subjects());
      int first = column - column % whole.channels();
      for (int c = first; c < first + whole.channels(); c++) {
        double[] values = whole.columns()[c];
        for (int row = 0; row < values.length; row++) {
          if (Double.isNaN(values[row])) {
            units.clear(row / whole.rowsPerSubject());
          }
        }
      }
      return known.computeIfAbsent(
          units,
          seen -> seen.isEmpty() ? Optional.empty() : Optional.of(new SeenModel(whole, seen)));
    };
  }

  private SeenModel(Responses whole, BitSet units) {
    this.whole = whole;
    LinearModel all = whole.model();
    int[] rows =
        IntStream.range(0, all.rows())
            .filter(row -> units.get(row / whole.rowsPerSubject()))
            .toArray();
    places = new int[all.rows()];
    Arrays.fill(places, -1);
    IntStream.range(0, rows.length).forEach(place -> places[rows[place]] = place);
    cells = Arrays.stream(rows).map(all::cellOf).distinct().sorted().toArray();
    model =
        rows.length == all.rows()
            ? all
            : new LinearModel(
                Arrays.stream(rows)
                    .map(row -> Arrays.binarySearch(cells, all.cellOf(row)))
                    .toArray(),
                IntStream.range(all.cellCount(), all.rank())
                    .mapToObj(all::basis)
                    .map(slope -> Arrays.stream(rows).mapToDouble(row -> slope[row]).toArray())
                    .toArray(double[][]::new));
    int[] ids = units.stream().toArray();
    int[] starts =
        IntStream.rangeClosed(0, ids.length).map(i -> i * whole.rowsPerSubject()).toArray();
    design =
        new Responses(
            model,
            new Units(starts, ids, new int[0], new double[0]),
            1,
            new double[0][],
            new double[0]);
    leverages = design.leverages();
    basis = IntStream.range(0, model.rank()).mapToObj(model::basis).toArray(double[][]::new);
  }

  /** This model and its units, with no columns. */
  public Responses design() {
    return design;
  }

  /** The row's place in this model, or −1. */
  public int place(int row) {
    return places[row];
  }

  public double basis(int index, int place) {
    return index < basis.length ? basis[index][place] : 0;
  }

  /** The values of the rows that are left. */
  public double[] pick(double[] column) {
    double[] seen = new double[model.rows()];
    for (int row = 0; row < places.length; row++) {
      if (places[row] >= 0) {
        seen[places[row]] = column[row];
      }
    }
    return seen;
  }

  /** Each of the whole model's rows' residual over √(1 − h), and NaN where it has none. */
  public double[] residuals(double[] column) {
    double[] left = model.residuals(pick(column));
    double[] residuals = new double[places.length];
    for (int row = 0; row < places.length; row++) {
      double rest = places[row] < 0 ? 0 : 1 - leverages[places[row]];
      residuals[row] = rest > 1e-9 ? left[places[row]] / Math.sqrt(rest) : Double.NaN;
    }
    return residuals;
  }

  /** A contrast of the whole model in this one's coordinates; empty if it is not estimable. */
  public Optional<double[]> contrast(double[] contrast) {
    LinearModel all = whole.model();
    if (model.rows() == all.rows()) {
      return Optional.of(contrast);
    }
    if (IntStream.range(0, all.cellCount())
        .anyMatch(cell -> contrast[cell] != 0 && Arrays.binarySearch(cells, cell) < 0)) {
      return Optional.empty();
    }
    return model.contrast(
        Arrays.stream(cells)
            .mapToDouble(cell -> contrast[cell] * Math.sqrt(all.cellSize(cell)))
            .toArray(),
        Arrays.copyOfRange(contrast, all.cellCount(), all.rank()));
  }
}
