package org.fdaconf.core.internal.estimate;

import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** The content of {@code Curves}. The source hands every curve to the action that it is given. */
public record Sample(String name, Grid grid, int count, Consumer<Consumer<double[]>> source) {
  /** Whether some curve has NaN. */
  public boolean isPartial() {
    return source instanceof PartialCurves;
  }

  /** This, unless it is partial. */
  public Sample complete(String user) {
    if (isPartial()) {
      throw new InvalidInputException(
          "%s needs complete curves, but %s has gaps. Fill the gaps, or leave those curves out."
              .formatted(user, Text.quote(name)));
    }
    return this;
  }

  /** All curves at once, which the caller must not change. */
  public double[][] hold(Runnable heartbeat) {
    Limits.requireHeld(count, grid.size());
    double[][] curves = new double[count][];
    forEach(
        (curve, index) -> {
          curves[index] = source instanceof PackedCurves ? curve.clone() : curve;
          heartbeat.run();
        });
    return curves;
  }

  /** Passes each curve with its index, and refuses a source that does not keep to its count. */
  void forEach(ObjIntConsumer<double[]> action) {
    int[] seen = {0};
    source.accept(
        curve -> {
          if (seen[0] < count) {
            action.accept(curve, seen[0]);
          }
          seen[0]++;
        });
    if (seen[0] != count) {
      throw new InvalidInputException(
          "%s were announced for %s, but %s arrived. Keep the input unchanged while it is read."
              .formatted(Text.count(count, "curve"), Text.quote(name), seen[0]));
    }
  }
}
