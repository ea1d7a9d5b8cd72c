package org.fdaconf.core.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.core.Grid;

/**
 * A copy of curves in a few large arrays. The garbage collector leaves those in place, whereas
 * moving one array for each curve would take longer than the estimate.
 */
public final class PackedCurves implements Consumer<Consumer<double[]>> {
  private static final int VALUES_PER_PACK = 4_000_000;

  private final int points;
  private final List<double[]> packs = new ArrayList<>();

  /** Refuses the first curve that does not suit the grid. */
  public PackedCurves(Grid grid, double[][] curves) {
    points = grid.size();
    int perPack = Math.max(1, VALUES_PER_PACK / points);
    for (int first = 0; first < curves.length; first += perPack) {
      int count = Math.min(perPack, curves.length - first);
      double[] pack = new double[count * points];
      for (int i = 0; i < count; i++) {
        grid.requireCurve(curves[first + i], "Curve " + (first + i + 1));
        System.arraycopy(curves[first + i], 0, pack, i * points, points);
      }
      packs.add(pack);
    }
  }

  /**
   * Unlike other sources it reuses one array, so a reader that keeps curves takes {@link #list}.
   */
  @Override
  public void accept(Consumer<double[]> action) {
    double[] curve = new double[points];
    for (double[] pack : packs) {
      for (int start = 0; start < pack.length; start += points) {
        System.arraycopy(pack, start, curve, 0, points);
        action.accept(curve);
      }
    }
  }

  List<double[]> list() {
    List<double[]> curves = new ArrayList<>();
    accept(curve -> curves.add(curve.clone()));
    return curves;
  }
}
