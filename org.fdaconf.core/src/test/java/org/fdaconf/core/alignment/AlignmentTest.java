package org.fdaconf.core.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Progress;
import org.junit.jupiter.api.Test;

/** The curves are known shapes under known warps, so the right result is known too. */
class AlignmentTest {
  private static final double[] T =
      IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 100.0).toArray();
  private static final Axis AXIS = Axis.of(T);
  private static final List<DoubleUnaryOperator> SHAPES =
      List.of(
          t -> bump(t, 0.3, 0.08) + 0.7 * bump(t, 0.7, 0.08),
          t -> bump(t, 0.5, 0.05),
          t -> 2 + Math.sin(4 * Math.PI * t),
          t -> 20 * bump(t, 0.15, 0.09) + 60 * bump(t, 0.72, 0.14));

  @Property(tries = 12, seed = "7")
  void elasticAlignmentRemovesTimingAndKeepsPeaks(
      @ForAll @IntRange(max = 3) int shape, @ForAll long seed) {
    double[][][] curves = warped(SHAPES.get(shape), new Random(seed), 20);
    double[][] warps = Elastic.of(AXIS, curves, Progress.NONE);
    double[][] aligned = aligned(curves, warps);
    assertThat(variance(aligned)).isLessThan(0.05 * variance(first(curves)));
    double peak =
        IntStream.rangeClosed(0, 10_000)
            .mapToDouble(i -> SHAPES.get(shape).applyAsDouble(i / 1e4))
            .max()
            .orElseThrow();
    for (int c = 0; c < curves.length; c++) {
      assertThat(Arrays.stream(aligned[c]).max().orElseThrow())
          .isCloseTo(peak, within(0.02 * peak));
      assertThat(warps[c]).isSorted().startsWith(0.0).endsWith(1.0);
    }
    assertThat(Arrays.stream(warps).mapToDouble(w -> w[40]).average().orElseThrow())
        .isCloseTo(0.4, within(1e-9));
  }

  @Test
  void timingsLessThanAGridStepApartAreToldApart() {
    double[] lags = {-0.006, -0.003, 0, 0.003, 0.006};
    double[][][] curves = new double[5][][];
    Arrays.setAll(
        curves,
        c -> new double[][] {Arrays.stream(T).map(t -> bump(t - lags[c], 0.5, 0.08)).toArray()});
    assertThat(
            Arrays.stream(Elastic.of(AXIS, curves, Progress.NONE))
                .mapToDouble(w -> w[50] - 0.5)
                .toArray())
        .containsExactly(lags, within(0.0015));
  }

  @Test
  void unitsOffsetsAndRowOrderChangeNoWarp() {
    double[][][] curves = warped(SHAPES.get(0), new Random(1), 8);
    double[][][] other = new double[8][][];
    Arrays.setAll(
        other,
        c -> new double[][] {Arrays.stream(curves[7 - c][0]).map(x -> 1e-12 * (x + 5)).toArray()});
    double[] wide = Arrays.stream(T).map(t -> 1e12 * t).toArray();
    double[] warp = Elastic.of(AXIS, curves, Progress.NONE)[0];
    double[] same = Elastic.of(Axis.of(wide), other, Progress.NONE)[7];
    assertThat(Arrays.stream(same).map(t -> t / 1e12).toArray())
        .containsExactly(warp, within(1e-6));
    assertThat(Arrays.stream(Warps.apply(wide, other[7][0], same)).map(x -> x * 1e12 - 5).toArray())
        .containsExactly(Warps.apply(T, curves[0][0], warp), within(1e-4));
  }

  @Test
  void noiseAloneIsHardlyWarped() {
    Random random = new Random(2);
    double[][][] curves = new double[30][][];
    Arrays.setAll(
        curves,
        c ->
            new double[][] {
              Arrays.stream(T)
                  .map(t -> SHAPES.get(0).applyAsDouble(t) + 0.1 * random.nextGaussian())
                  .toArray()
            });
    assertThat(Math.sqrt(variance(Elastic.of(AXIS, curves, Progress.NONE)))).isLessThan(0.015);
  }

  @Test
  void shiftsAreFoundBetweenGridPointsWhateverTheHeights() {
    double[] shifts = {-0.083, -0.021, 0.004, 0.037, 0.063};
    double[][][] curves = new double[5][][];
    Arrays.setAll(
        curves,
        c ->
            new double[][] {
              Arrays.stream(T).map(t -> c + (c + 1) * bump(t - shifts[c], 0.5, 0.06)).toArray()
            });
    double[][] warps = Shifts.of(AXIS, curves, 0.25, Progress.NONE);
    assertThat(Arrays.stream(warps).mapToDouble(w -> w[0]).toArray())
        .containsExactly(shifts, within(5e-4));
  }

  @Test
  void landmarksGoToTheirMean() {
    double[][] warps = Warps.throughLandmarks(T, new double[][] {{0.2}, {0.6}});
    assertThat(new double[] {warps[0][20], warps[0][40], warps[1][40], warps[1][70]})
        .containsExactly(new double[] {0.1, 0.2, 0.6, 0.8}, within(1e-12));
  }

  @Test
  void thePeakOfAParabolaIsExactOnAnUnevenGrid() {
    double[] x = {0, 1, 2.5, 3, 6};
    double[] y = Arrays.stream(x).map(t -> -(t - 2.2) * (t - 2.2)).toArray();
    assertThat(Warps.peak(x, y, 0, 6)).isCloseTo(2.2, within(1e-12));
    assertThat(Warps.peak(x, y, 2.5, 6)).isNaN();
  }

  @Test
  void aGapMovesWithTheCurve() {
    double[] x = {0, 1, 2, 3, 4, 5, 6};
    double[] y = {0, 2, 4, Double.NaN, 8, 10, 12};
    assertThat(Warps.apply(x, y, Arrays.stream(x).map(t -> t + 0.5).toArray()))
        .containsExactly(new double[] {1, 3, Double.NaN, Double.NaN, 9, 11, 12}, within(1e-12));
  }

  private static double[][][] warped(DoubleUnaryOperator shape, Random random, int count) {
    double[][][] curves = new double[count][][];
    for (int c = 0; c < count; c++) {
      double bend = random.nextDouble(-1, 1);
      double wave = random.nextDouble(-0.03, 0.03);
      curves[c] =
          new double[][] {
            Arrays.stream(T)
                .map(t -> Math.expm1(bend * t) / Math.expm1(bend))
                .map(t -> t + wave * Math.sin(2 * Math.PI * t))
                .map(shape)
                .toArray()
          };
    }
    return curves;
  }

  private static double[][] aligned(double[][][] curves, double[][] warps) {
    return IntStream.range(0, curves.length)
        .mapToObj(c -> Warps.apply(T, curves[c][0], warps[c]))
        .toArray(double[][]::new);
  }

  private static double[][] first(double[][][] curves) {
    return Arrays.stream(curves).map(own -> own[0]).toArray(double[][]::new);
  }

  private static double variance(double[][] curves) {
    double sum = 0;
    for (int i = 0; i < T.length; i++) {
      int point = i;
      double mean = Arrays.stream(curves).mapToDouble(x -> x[point]).average().orElseThrow();
      sum +=
          Arrays.stream(curves)
              .mapToDouble(x -> Math.pow(x[point] - mean, 2))
              .average()
              .orElseThrow();
    }
    return sum / T.length;
  }

  private static double bump(double t, double centre, double width) {
    return Math.exp(-Math.pow((t - centre) / width, 2));
  }
}
