package org.fdaconf.core.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.junit.jupiter.api.Test;

class PackedCurvesTest {
  private static final Grid GRID = Grid.of(IntStream.range(0, 999).asDoubleStream().toArray());

  @Test
  void curvesComeBackInOrderFromSeveralPacks() {
    double[][] curves = curves(4_100);
    var packed = new PackedCurves(GRID, curves);
    assertThat(Arrays.deepEquals(packed.list().toArray(), curves)).isTrue();

    curves[4_050][7] = Double.NaN;
    assertThat(packed.list().get(4_050)[7]).isFinite();
    assertThatThrownBy(() -> new PackedCurves(GRID, curves))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("Curve 4051 ");
  }

  @Test
  void theBootstrapGetsTheSameCurvesAsFromAStream() {
    double[][] curves = curves(12);
    Curves streamed = Curves.streamed(GRID, 12, Arrays.asList(curves)::forEach);
    assertThat(bootstrap(Curves.of(GRID, curves))).isEqualTo(bootstrap(streamed));
  }

  private static double[] bootstrap(Curves curves) {
    return Band.of(Estimate.of(Design.oneSample(curves)), BandType.BT).upper();
  }

  private static double[][] curves(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> IntStream.range(0, 999).mapToDouble(t -> (i + 1) * (t + 1) % 4999).toArray())
        .toArray(double[][]::new);
  }
}
