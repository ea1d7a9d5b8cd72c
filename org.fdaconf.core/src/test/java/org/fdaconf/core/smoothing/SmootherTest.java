package org.fdaconf.core.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmootherTest {
  private static final Axis UNEVEN = Axis.of(1, 1.25, 1.5, 2, 3, 4, 6, 8, 8.5, 9, 12, 18);
  private static final double[] WAVY = on(UNEVEN, t -> Math.sin(t / 2) + 0.3 * Math.cos(7 * t));

  /** SciPy's make_smoothing_spline(u, y, gradient(u), 1e-4), u the rescaled axis. */
  @ParameterizedTest
  @CsvSource({
    "0, 0.893813148665409, 0.6407526848690568, 0.6862433921218797",
    "1, -0.11290473674864476, -0.15816402666319238, 0.2378196293053526",
    "2, 0, -0.04898653625597776, 0"
  })
  void penaltyMatchesSciPy(int order, double first, double fifth, double last) {
    double[] fit = CurvaturePenalty.of(UNEVEN, 1e-4).derivative(WAVY, order);
    assertThat(new double[] {fit[0], fit[4], fit[11]})
        .containsExactly(new double[] {first, fifth, last}, within(1e-10));
  }

  /** SciPy's make_lsq_spline, with the inner knots at grid indices 11/3 and 22/3. */
  @ParameterizedTest
  @CsvSource({
    "0, 0.5587516279233088, 0.823577465418197, 0.6951828352794555",
    "1, 0.00811912684559557, -0.001155125776399664, -0.08755710396060651",
    "2, 0.40598953546358296, -0.27226034526932574, -0.16762758337106348"
  })
  void splinesMatchSciPy(int order, double first, double fifth, double last) {
    double[] fit = SplineSmoother.of(UNEVEN, 6, 3).derivative(WAVY, order);
    assertThat(new double[] {fit[0], fit[4], fit[11]})
        .containsExactly(new double[] {first, fifth, last}, within(1e-10));
  }

  /** Refitting in SciPy without each point chooses 8; without each curve, 6.18e-7. */
  @ParameterizedTest
  @CsvSource({"1, 0", "1e12, 0", "1e-12, 0", "1, 1e9"})
  void crossValidationMatchesRefitting(double scale, double offset) {
    Axis index = even(40, 1);
    List<double[]> curves =
        IntStream.range(0, 6).mapToObj(c -> on(index, t -> offset + scale * noisy(t, c))).toList();
    Axis axis = even(40, scale);
    assertThat(SplineSmoother.crossValidated(axis, curves, 3, Progress.NONE).basisSize())
        .isEqualTo(8);
    assertThat(CurvaturePenalty.crossValidated(axis, List.of(curves), Progress.NONE).penalty())
        .isEqualTo(6.2e-7);
  }

  @Test
  void crossValidationTakesTheSmallestExactFit() {
    Axis axis = even(30, 0.1);
    List<double[]> cubic = List.of(on(axis, t -> t * t * t - t));
    assertThat(SplineSmoother.crossValidated(axis, cubic, 3, Progress.NONE).basisSize())
        .isEqualTo(4);
  }

  /** Away from the ends, the penalty damps a wave of frequency ω by 1 / (1 + λω⁴). */
  @Test
  void dampsAWaveOfManyPointsAsTheClosedFormSays() {
    Axis axis = even(100_001, 1e-5);
    double omega = 100;
    double[] fit = CurvaturePenalty.of(axis, 1e-8).apply(on(axis, t -> Math.cos(omega * t)));
    assertThat(fit[50_000]).isCloseTo(Math.cos(omega / 2) / 2, within(1e-8));
  }

  /** The least-squares line through t² on [0, 1] is t − 1/6. */
  @Test
  void extremePenaltiesInterpolateOrGiveTheLine() {
    assertThat(CurvaturePenalty.of(UNEVEN, 1e-60).apply(WAVY)).containsExactly(WAVY, within(1e-12));
    Axis axis = even(100_001, 1e-5);
    double[] line = CurvaturePenalty.of(axis, 1e200).apply(on(axis, t -> t * t));
    assertThat(new double[] {line[0], line[50_000], line[100_000]})
        .containsExactly(new double[] {-1.0 / 6, 1.0 / 3, 5.0 / 6}, within(1e-4));
  }

  @Property(seed = "1", tries = 50)
  void splinesReproducePolynomialsOnAnyGrid(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int degree) {
    double[] positions = new Random(seed).doubles(40, -1, 1).sorted().toArray();
    Axis axis = Axis.of(positions);
    double[] slope =
        SplineSmoother.of(axis, 12, degree).derivative(on(axis, t -> Math.pow(t, degree)), 1);
    assertThat(slope)
        .containsExactly(on(axis, t -> degree * Math.pow(t, degree - 1)), within(1e-8));
  }

  @Test
  void anOffsetCostsNoMoreThanItsOwnRounding() {
    double[] raised = Arrays.stream(WAVY).map(x -> x + 1e9).toArray();
    for (Smoother smoother :
        List.of(SplineSmoother.of(UNEVEN, 8, 2), CurvaturePenalty.of(UNEVEN, 0.1))) {
      assertThat(Arrays.stream(smoother.apply(raised)).map(x -> x - 1e9).toArray())
          .containsExactly(smoother.apply(WAVY), within(2e-7));
    }
  }

  @Test
  void refusesWhatCannotBeFitted() {
    assertThatThrownBy(() -> SplineSmoother.of(UNEVEN, 13, 3))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("from 4 to 12");
    assertThatThrownBy(() -> SplineSmoother.of(even(500, 1), 500, 3))
        .hasMessageContaining("Choose fewer B-splines");
    assertThatThrownBy(() -> SplineSmoother.of(UNEVEN, 5, 2).derivative(WAVY, 3))
        .hasMessageContaining("no derivative of order 3");
    assertThatThrownBy(() -> CurvaturePenalty.of(UNEVEN, Double.NaN))
        .hasMessageContaining("above 0");
    assertThatThrownBy(
            () -> CurvaturePenalty.crossValidated(UNEVEN, List.of(List.of(WAVY)), Progress.NONE))
        .hasMessageContaining("at least 2 curves");
  }

  private static double noisy(double t, int curve) {
    return Math.sin(t / 3 + 0.1 * curve) + 0.4 * Math.sin(Math.pow(t + 40 * curve, 2));
  }

  private static Axis even(int points, double gap) {
    return Axis.of(IntStream.range(0, points).mapToDouble(i -> i * gap).toArray());
  }

  private static double[] on(Axis axis, DoubleUnaryOperator function) {
    return Arrays.stream(axis.positions()).map(function).toArray();
  }
}
