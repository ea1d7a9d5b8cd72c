package org.fdaconf.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Purpose;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.simulation.Noise;
import org.fdaconf.core.support.Text;

/** A covariance of the battery, on 100 points t = (i − ½)/100. */
public record CurveKind(String name, Noise noise) {
  private static final int POINTS = 100;
  private static final Grid GRID =
      Grid.of(IntStream.range(0, POINTS).mapToDouble(CurveKind::position).toArray());

  /** The kinds that need no file: rough and smooth, noisy, and of very uneven spread. */
  public static List<CurveKind> builtIn() {
    double root3 = Math.sqrt(3);
    CurveKind kernel10 = stationary("kernel 10", kernel(0.10));
    return List.of(
        stationary("matern 1/2", d -> Math.exp(-d)),
        stationary("matern 3/2", d -> (1 + root3 * d) * Math.exp(-root3 * d)),
        stationary("kernel 5", kernel(0.05)),
        kernel10,
        stationary("kernel 20", kernel(0.20)),
        stationary("noisy", d -> kernel(0.20).applyAsDouble(d) + (d == 0 ? 0.25 : 0)),
        stationary("white", d -> d == 0 ? 1 : 0),
        new CurveKind("uneven spread", new Widening(kernel10.noise())));
  }

  /** With the covariance of a table's complete curves, one a row. */
  static CurveKind like(String name, Table table, Notes notes) {
    var read =
        LabelledCurves.read(
            table, List.of(), Roles.NONE, MissingValues.DROP, Purpose.HANDLE, Progress.NONE);
    read.scan()
        .losses()
        .forEach(note -> notes.add(note.in(new Note.Scope("the kind", List.of(name)))));
    return like(name, read.scan().grid(), read.values());
  }

  /** With the covariance of the given curves, interpolated linearly over their whole range. */
  public static CurveKind like(String name, Grid grid, List<double[]> curves) {
    if (grid.isSurface() || grid.size() < 2) {
      throw new InvalidInputException(
          "The kind %s has %s. Give curves of two or more points."
              .formatted(Text.quote(name), grid));
    }
    double[] positions =
        IntStream.range(0, grid.size()).mapToDouble(i -> grid.position(i, 0)).toArray();
    double[][] resampled =
        curves.stream().map(curve -> resample(positions, curve)).toArray(double[][]::new);
    return new CurveKind(
        name, Noise.of(Estimate.of(Design.oneSample(Curves.of(GRID, resampled).withName(name)))));
  }

  Grid grid() {
    return noise.grid();
  }

  double[][] draw(int count, DoubleSupplier scores) {
    return IntStream.range(0, count).mapToObj(i -> noise.draw(scores)).toArray(double[][]::new);
  }

  /** The standard deviation at each point. */
  double[] deviation() {
    double[] variance = new double[POINTS];
    for (int component = 0; component < POINTS; component++) {
      int[] left = {component};
      double[] loading = noise.draw(() -> left[0]-- == 0 ? 1 : 0);
      Arrays.setAll(variance, i -> variance[i] + loading[i] * loading[i]);
    }
    return Arrays.stream(variance).map(Math::sqrt).toArray();
  }

  static double position(int point) {
    return (point + 0.5) / POINTS;
  }

  private static double[] resample(double[] positions, double[] curve) {
    double[] values = new double[POINTS];
    int left = 0;
    for (int i = 0; i < POINTS; i++) {
      double x = positions[0] + position(i) * (positions[positions.length - 1] - positions[0]);
      while (positions[left + 1] < x) {
        left++;
      }
      double share = (x - positions[left]) / (positions[left + 1] - positions[left]);
      values[i] = curve[left] + share * (curve[left + 1] - curve[left]);
    }
    return values;
  }

  /** Smoothed white noise; the width is the smoothing kernel's at half its height. */
  private static DoubleUnaryOperator kernel(double width) {
    return d -> Math.exp(-2 * Math.log(2) * (d / width) * (d / width));
  }

  private static CurveKind stationary(String name, DoubleUnaryOperator ofDistance) {
    double[][] covariance = new double[POINTS][POINTS];
    for (int i = 0; i < POINTS; i++) {
      for (int j = 0; j < POINTS; j++) {
        covariance[i][j] = ofDistance.applyAsDouble(Math.abs(i - j) / (double) POINTS);
      }
    }
    return new CurveKind(
        name, Noise.of(Estimate.of(Design.supplied(GRID, new double[POINTS], covariance))));
  }

  /** Multiplies the standard deviation by 10^(3t). */
  private record Widening(Noise noise) implements Noise {
    private static final double[] FACTORS =
        IntStream.range(0, POINTS).mapToDouble(i -> Math.pow(10, 3 * position(i))).toArray();

    @Override
    public Grid grid() {
      return noise.grid();
    }

    @Override
    public double[] draw(DoubleSupplier scores) {
      double[] curve = noise.draw(scores);
      Arrays.setAll(curve, i -> curve[i] * FACTORS[i]);
      return curve;
    }
  }
}
