package org.fdaconf.core;

import java.util.Arrays;
import java.util.function.Consumer;
import org.fdaconf.core.internal.estimate.PackedCurves;
import org.fdaconf.core.internal.estimate.PartialCurves;
import org.fdaconf.core.internal.estimate.Sample;
import org.fdaconf.core.support.Limits;

/**
 * A sample of curves on one grid, in memory or streamed.
 *
 * @since 1.0.0
 */
public final class Curves {
  /** Hands over the same curves on every call, each in an array that it never changes again. */
  @FunctionalInterface
  public interface Source {
    void forEach(Consumer<double[]> action);
  }

  private final Sample sample;

  private Curves(Sample sample) {
    this.sample = sample;
  }

  /**
   * A copy of the given curves, one a row.
   *
   * @throws InvalidInputException if a curve lacks one finite value for each point, or the copy
   *     does not fit into memory
   */
  public static Curves of(Grid grid, double[]... curves) {
    Limits.requireCopy(curves.length, grid.size());
    return new Curves(new Sample("curves", grid, curves.length, new PackedCurves(grid, curves)));
  }

  /**
   * A copy of curves that have NaN where they were not seen: in gaps, or after an early end.
   * Without any NaN, this is {@link #of}.
   *
   * @throws InvalidInputException if a curve has an infinite value or the wrong length, or the copy
   *     does not fit into memory
   * @since 1.2.0
   */
  public static Curves partial(Grid grid, double[]... curves) {
    if (Arrays.stream(curves).noneMatch(PartialCurves::hasGap)) {
      return of(grid, curves);
    }
    Limits.requireCopy(curves.length, grid.size());
    return new Curves(new Sample("curves", grid, curves.length, PartialCurves.of(grid, curves)));
  }

  /** Curves that an estimate reads once, so that they need not fit into memory together. */
  public static Curves streamed(Grid grid, int count, Source source) {
    Consumer<Consumer<double[]>> checked =
        action ->
            source.forEach(
                curve -> {
                  grid.requireCurve(curve, "A streamed curve");
                  action.accept(curve);
                });
    return new Curves(new Sample("curves", grid, count, checked));
  }

  /** A copy with the name that results and messages give this group. */
  public Curves withName(String name) {
    return new Curves(new Sample(name, sample.grid(), sample.count(), sample.source()));
  }

  public Grid grid() {
    return sample.grid();
  }

  public int count() {
    return sample.count();
  }

  Sample sample() {
    return sample;
  }
}
