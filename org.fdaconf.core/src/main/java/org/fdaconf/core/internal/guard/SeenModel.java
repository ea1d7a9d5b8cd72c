package org.fdaconf.core.internal.guard;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;

/** The working model on the units that have a value at one point. */
final class SeenModel {
  private final Responses whole;

  /** Each of the whole model's rows' place here, or −1. */
  private final int[] places;

  /** The whole model's cells that are left. */
  private final int[] cells;

  private final LinearModel model;
  private final double[] leverages;
  private final double[][] basis;

  /** For at least one unit. */
  SeenModel(Responses whole, BitSet units) {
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
    leverages = empty().leverages();
    basis = IntStream.range(0, model.rank()).mapToObj(model::basis).toArray(double[][]::new);
  }

  private Responses empty() {
    return new Responses(model, whole.rowsPerSubject(), 1, new double[0][], new double[0]);
  }

  /** The row's place in this model, or −1. */
  int place(int row) {
    return places[row];
  }

  double basis(int index, int place) {
    return index < basis.length ? basis[index][place] : 0;
  }

  /** Each row's residual over √(1 − h), and NaN where it has none. */
  double[] residuals(double[] column) {
    double[] seen = new double[model.rows()];
    for (int row = 0; row < places.length; row++) {
      if (places[row] >= 0) {
        seen[places[row]] = column[row];
      }
    }
    double[] left = model.residuals(seen);
    double[] residuals = new double[places.length];
    for (int row = 0; row < places.length; row++) {
      double rest = places[row] < 0 ? 0 : 1 - leverages[places[row]];
      residuals[row] = rest > 1e-9 ? left[places[row]] / Math.sqrt(rest) : Double.NaN;
    }
    return residuals;
  }

  /** Of contrasts in the whole model's coordinates; empty if these units cannot test them. */
  Optional<Hypothesis> hypothesis(List<double[]> contrasts, boolean robust) {
    List<double[]> own = contrasts.stream().flatMap(contrast -> own(contrast).stream()).toList();
    return own.size() < contrasts.size() || model.degreesOfFreedom() < 1
        ? Optional.empty()
        : Optional.of(Hypothesis.of(empty(), own, robust));
  }

  private Optional<double[]> own(double[] contrast) {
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
