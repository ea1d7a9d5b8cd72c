package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.core.testing.Samples.evenPositions;
import static org.fdaconf.core.testing.Samples.map;
import static org.fdaconf.core.testing.Samples.unevenPositions;
import static org.fdaconf.core.testing.Samples.walks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.fdaconf.core.Exclusion.Direction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values come from the definitions, computed here by brute force with Commons Math. */
class ReferenceBandTest {
  @Property(tries = 25, seed = "1")
  void pIsTheRankAmongTheLeftOutScoresAlsoWithGaps(
      @ForAll long seed, @ForAll @IntRange(min = 9, max = 25) int count, @ForAll boolean gaps) {
    double[][] curves = walks(seed, count, 12);
    ReferenceBand band = band(curves, 0.9);
    for (double[] curve : map(walks(seed + 1, 10, 12), x -> 1.5 * x)) {
      if (gaps) {
        Arrays.fill(curve, 3, 8, Double.NaN);
      }
      double expected = p(curves, curve, (others, x) -> distance(others, x, curve));

      CurveScore score = band.score(curve);

      assertThat(score.p()).isCloseTo(expected, within(1e-12));
      assertThat(score.isOutside()).isEqualTo(expected <= 0.1 + 1e-12);
      assertThat(score.shapeP().isPresent()).isEqualTo(!gaps);
    }
  }

  @ParameterizedTest
  @CsvSource({"12, 30", "30, 8"})
  void theShapeScoresAreRankedAlike(int count, int points) {
    Grid grid = Grid.of(unevenPositions(points));
    double[][] curves = walks(3, count, points);
    ReferenceBand band = ReferenceBand.of(Curves.of(grid, curves), 0.9);
    int used = band.components();
    for (double[] curve : walks(4, 15, points)) {
      CurveScore score = band.score(curve);

      assertThat(score.shapeP().orElseThrow())
          .isEqualTo(p(curves, curve, (others, x) -> shape(grid, others, x, used)[0]));
      assertThat(score.residualP().orElseThrow())
          .isEqualTo(p(curves, curve, (others, x) -> shape(grid, others, x, used)[1]));
    }
  }

  @Property(tries = 25, seed = "2")
  void theBandHoldsExactlyTheCurvesWithALargePEvenAtItsEdge(
      @ForAll long seed, @ForAll @IntRange(max = 9) int digits, @ForAll boolean counts) {
    double offset = Math.pow(10, digits);
    ReferenceBand band =
        band(map(walks(seed, 29, 6), x -> offset + (counts ? Math.rint(x) : x)), 0.9);
    for (int point = 0; point < 6; point++) {
      double[] curve = band.centre();
      curve[point] = band.upper()[point];
      assertThat(band.score(curve).isOutside()).isFalse();
      assertThat(band.score(curve).p()).isGreaterThan(0.11);
      curve[point] = Math.nextDown(band.lower()[point]);
      assertThat(band.score(curve).isOutside()).isTrue();
      assertThat(band.score(curve).p()).isLessThanOrEqualTo(0.1);
    }
  }

  @Test
  void aTieCountsAsAtLeastAsLarge() {
    // Left out, 5 lies 3.5 / √(5/3) from 0, 1, 2 and 3. All five have the mean 2.2 and variance
    // 3.7.
    double[][] curves = {{0, 0}, {1, 1}, {2, 2}, {3, 3}, {5, 5}};
    double tied = 2.2 + Math.sqrt(3.7) * 3.5 / Math.sqrt(5.0 / 3);

    assertThat(band(curves, 0.8).score(new double[] {tied, 2}).p()).isEqualTo(2.0 / 6);
    assertThat(band(curves, 0.8).score(new double[] {tied + 1e-6, 2}).p()).isEqualTo(1.0 / 6);
  }

  @Test
  void unitsAndTheOrderOfTheCurvesChangeNoP() {
    for (int count : new int[] {25, 1200}) {
      double[][] curves = walks(5, count, 100);
      List<double[]> shuffled = new ArrayList<>(List.of(map(curves, x -> 1e-12 * x)));
      Collections.shuffle(shuffled, new Random(1));
      Grid stretched = Grid.of(map(evenPositions(100), t -> 1e12 * t));
      ReferenceBand plain = band(curves, 0.95);
      ReferenceBand other =
          ReferenceBand.of(Curves.of(stretched, shuffled.toArray(double[][]::new)), 0.95);
      for (double[] curve : walks(6, 20, 100)) {
        assertThat(pValues(other.score(map(curve, x -> 1e-12 * x))))
            .isEqualTo(pValues(plain.score(curve)));
      }
    }
  }

  @Test
  void aLargeReferenceIsHalvedForShapeAndKeepsItsLevel() {
    ReferenceBand band = band(walks(7, 1200, 100), 0.95);
    List<CurveScore> scores = Arrays.stream(walks(8, 4000, 100)).map(band::score).toList();

    // The share among 600 calibrating curves has an error of 0.009.
    for (int kind = 0; kind < 3; kind++) {
      int k = kind;
      assertThat(scores.stream().filter(s -> pValues(s).get(k) <= 0.05).count() / 4000.0)
          .isBetween(0.025, 0.075);
    }
    assertThat(band.score(map(band.upper(), x -> 9 * x)).shapeP()).hasValue(1.0 / 601);
  }

  @Test
  void aQuietPointKeepsItsOwnSpreadAndAGrossErrorCostsNoDigits() {
    double[][] curves = walks(9, 40, 8);
    Arrays.stream(curves).forEach(curve -> curve[2] *= 1e-15);
    curves[7][5] = 9.9e36;
    ReferenceBand band = band(curves, 0.95);
    double[] curve = band.centre();
    curve[2] = 1e-13;

    assertThat(band.score(curve).intervals()).singleElement().returns(3.0, Exclusion::largestAt);
    assertThat(band.score(curves[0]).p())
        .isEqualTo(p(curves, curves[0], (others, x) -> distance(others, x, x)));
    assertThat(band.farOut()).containsExactly(7);
  }

  @Test
  void faultyCurvesThatHideOneAnotherAreNamed() {
    double[][] curves = walks(10, 30, 20);
    assertThat(band(curves, 0.9).farOut()).isEmpty();
    IntStream.of(4, 5, 6).forEach(i -> curves[i][0] += 12);

    assertThat(band(curves, 0.9).farOut()).containsExactly(4, 5, 6);
  }

  @Test
  void whereAllAgreeTheBandHasNoWidth() {
    double[][] curves = walks(11, 20, 5);
    Arrays.stream(curves).forEach(curve -> curve[0] = 0.1);
    ReferenceBand band = band(curves, 0.9);
    double[] curve = band.centre();

    assertThat(List.of(band.lower()[0], band.upper()[0])).containsOnly(0.1);
    assertThat(band.warnings()).singleElement().asString().contains("agree at 1 point (1)");
    curve[0] = 0.1 + 1e-16;
    assertThat(band.score(curve).p()).isEqualTo(1);
    curve[0] = 0.11;
    assertThat(band.score(curve).p()).isEqualTo(1.0 / 21);
    assertThat(band.score(curve).intervals()).singleElement().returns(1.0, Exclusion::from);
  }

  @Test
  void oneCurveLongerThanThePaddedOthersLeavesTheBandFinite() {
    double[][] curves = walks(12, 20, 6);
    IntStream.range(1, 20).forEach(i -> curves[i][5] = 0);

    ReferenceBand band = band(curves, 0.95);

    assertThat(Arrays.stream(band.upper())).allMatch(edge -> Math.abs(edge) < 50);
    assertThat(band.warnings()).singleElement().asString().contains("but those of one subject");
  }

  @Test
  void intervalsHaveInterpolatedEndsAndStopAtAGap() {
    ReferenceBand band = band(walks(13, 30, 8), 0.9);
    double[] curve = band.upper();
    curve[1] -= 1;
    curve[2] += 3;
    curve[3] -= 3;
    curve[6] = band.lower()[6] - 50;

    List<Exclusion> found = band.score(curve).intervals();

    assertThat(found)
        .extracting(Exclusion::direction)
        .containsExactly(Direction.ABOVE, Direction.BELOW);
    assertThat(found.get(0).from()).isCloseTo(2.25, within(1e-9));
    assertThat(found.get(0).to()).isCloseTo(3.5, within(1e-9));
    assertThat(found.get(0).largestDifference())
        .isCloseTo(curve[2] - band.centre()[2], within(1e-9));
    double[] gapped = band.centre();
    gapped[6] = curve[6];
    gapped[7] = Double.NaN;
    assertThat(band.score(gapped).intervals()).singleElement().returns(7.0, Exclusion::to);
  }

  @Test
  void aSurfaceLeavesTheBandInAnArea() {
    Grid grid = Grid.surface(Axis.of(evenPositions(3)), Axis.of(evenPositions(4)));
    ReferenceBand band = ReferenceBand.of(Curves.of(grid, walks(14, 20, 12)), 0.9);
    double[] surface = band.centre();
    surface[6] += 100;
    surface[10] += 90;

    assertThat(band.score(surface).intervals().get(0).extents())
        .extracting(Exclusion.Extent::largestAt)
        .containsExactly(2.0, 3.0);
    assertThat(band.score(surface).intervals()).hasSize(1);
  }

  @Test
  void repeatingASubjectsTrialChangesNothing() {
    double[][] curves = walks(15, 20, 30);
    int[] rows = IntStream.range(0, 50).map(i -> i < 20 ? i : i % 7).toArray();
    ReferenceBand plain = band(curves, 0.9);

    ReferenceBand repeated =
        ReferenceBand.of(
            Curves.of(
                plain.grid(),
                Arrays.stream(rows).mapToObj(i -> curves[i]).toArray(double[][]::new)),
            Arrays.stream(rows).mapToObj(Integer::toString).toList(),
            0.9,
            Progress.NONE);

    assertThat(repeated.subjectCount()).isEqualTo(20);
    assertThat(repeated.upper()).containsExactly(plain.upper(), within(1e-9));
    for (double[] curve : walks(16, 10, 30)) {
      assertThat(repeated.score(curve).p()).isCloseTo(plain.score(curve).p(), within(1e-12));
    }
  }

  @Test
  void withSubjectsTheBandHoldsATrialOfANewOne() {
    int held = 0;
    for (int seed = 0; seed < 60; seed++) {
      double[][] people = walks(seed, 120, 10);
      double[][] trials = map(walks(1000 + seed, 180, 10), x -> 0.3 * x);
      List<String> subjects = IntStream.range(0, 80).mapToObj(i -> "s" + i / 4).toList();
      for (int i = 0; i < trials.length; i++) {
        double[] person = people[i < 80 ? i / 4 : i - 60];
        double[] trial = trials[i];
        Arrays.setAll(trial, point -> trial[point] + person[point]);
      }
      Curves curves = Curves.of(Grid.of(evenPositions(10)), Arrays.copyOf(trials, 80));
      ReferenceBand band = ReferenceBand.of(curves, subjects, 0.9, Progress.NONE);
      held += (int) Arrays.stream(trials, 80, 180).filter(x -> !band.score(x).isOutside()).count();
    }

    assertThat(held / 6000.0).isBetween(0.88, 0.96);
  }

  @Test
  void refusalsNameTheRemedy() {
    assertThat(band(walks(1, 9, 4), 0.9).curveCount()).isEqualTo(9);
    assertThatThrownBy(() -> band(walks(1, 18, 4), 0.95))
        .hasMessageContainingAll("at least 19 reference curves, but has 18", "level to 0.947");
    assertThatThrownBy(() -> band(walks(1, 98, 4), 0.99)).hasMessageContaining("at least 99");
    assertThatThrownBy(() -> band(new double[20][4], 0.9)).hasMessageContaining("no variation");
    assertThatThrownBy(() -> band(walks(1, 20, 4), 95)).hasMessageContaining("between 0 and 1");
    ReferenceBand band = band(walks(1, 20, 2), 0.9);
    assertThatThrownBy(() -> band.score(new double[3])).hasMessageContaining("Resample");
    assertThatThrownBy(() -> band.score(new double[] {Double.NaN, Double.NaN}))
        .hasMessageContaining("no value");
    assertThatThrownBy(() -> band.score(new double[] {1, Double.POSITIVE_INFINITY}))
        .hasMessageContaining("finite");
  }

  private static ReferenceBand band(double[][] curves, double level) {
    return ReferenceBand.of(Curves.of(Grid.of(evenPositions(curves[0].length)), curves), level);
  }

  private static List<Double> pValues(CurveScore score) {
    return List.of(score.p(), score.shapeP().orElseThrow(), score.residualP().orElseThrow());
  }

  private static double p(
      double[][] curves, double[] curve, ToDoubleBiFunction<double[][], double[]> score) {
    double own = score.applyAsDouble(curves, curve);
    int reaching = 1;
    for (double[] left : curves) {
      double[][] others = Arrays.stream(curves).filter(x -> x != left).toArray(double[][]::new);
      reaching += score.applyAsDouble(others, left) >= own ? 1 : 0;
    }
    return reaching / (curves.length + 1.0);
  }

  private static double distance(double[][] others, double[] curve, double[] known) {
    double largest = 0;
    for (int point = 0; point < curve.length; point++) {
      double[] values = MatrixUtils.createRealMatrix(others).getColumn(point);
      double distance =
          Math.abs(curve[point] - StatUtils.mean(values)) / Math.sqrt(StatUtils.variance(values));
      largest = Double.isNaN(known[point]) ? largest : Math.max(largest, distance);
    }
    return largest;
  }

  private static double[] shape(Grid grid, double[][] others, double[] curve, int components) {
    RealVector roots = MatrixUtils.createRealVector(map(grid.weights(), Math::sqrt));
    var matrix = MatrixUtils.createRealMatrix(others);
    RealVector mean = roots.copy();
    IntStream.range(0, curve.length)
        .forEach(i -> mean.setEntry(i, StatUtils.mean(matrix.getColumn(i))));
    for (int row = 0; row < others.length; row++) {
      matrix.setRowVector(row, matrix.getRowVector(row).subtract(mean).ebeMultiply(roots));
    }
    var svd = new SingularValueDecomposition(matrix);
    RealVector rest = MatrixUtils.createRealVector(curve).subtract(mean).ebeMultiply(roots);
    double[] squares = map(svd.getSingularValues(), root -> root * root);
    double within = 0;
    for (int j = 0; j < components; j++) {
      RealVector direction = svd.getV().getColumnVector(j);
      double score = rest.dotProduct(direction);
      within += score * score / svd.getSingularValues()[j];
      if (j < others.length - 2 && StatUtils.sum(squares, 0, j) < 0.99 * StatUtils.sum(squares)) {
        rest = rest.subtract(direction.mapMultiply(score));
      }
    }
    return new double[] {within, rest.getNorm()};
  }
}
