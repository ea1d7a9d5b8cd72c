package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.fdaconf.tests.harness.Equinox;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The site's library bundles run in an Equinox that holds nothing else. Needs no KNIME. */
class EquinoxTest {
  private static Equinox equinox;

  @BeforeAll
  static void start() throws Exception {
    equinox = Equinox.start();
  }

  @AfterAll
  static void stop() throws Exception {
    equinox.stop();
  }

  @Test
  void theCoreGivesTheReferenceValues() throws Exception {
    Function<Map<String, double[][]>, Map<String, Object>> analysis = equinox.newProbe("Probe");
    Map<String, Object> result =
        analysis.apply(
            Map.of(
                "grid", new double[][] {Reference.syntheticGrid()},
                "a", Reference.syntheticCurves("a"),
                "b", Reference.syntheticCurves("b")));

    for (String region : List.of("Ec", "Ecs", "Rzs")) {
      assertThat((double) result.get(region))
          .isCloseTo(Reference.p("synthetic", region), Reference.accuracy(region));
    }
    double scheffe = Reference.curve("synthetic", "BEc")[0];
    assertThat((double) result.get("BEc")).isCloseTo(scheffe, withinPercentage(1e-4));
    assertThat((double) result.get("Bs"))
        .isStrictlyBetween(Reference.curve("synthetic", "pointwise")[0], scheffe);
  }

  @Test
  void theReportBundleDrawsWithoutAScreen() throws Exception {
    BiFunction<List<String>, List<List<Object>>, Map<String, Object>> plots =
        equinox.newProbe("PlotProbe");
    Map<String, Object> made =
        plots.apply(
            List.of("group", "1", "2"),
            List.of(
                List.of("a", 1.0, 2.0),
                List.of("a", 2.0, 5.0),
                List.of("b", 0.0, 1.0),
                List.of("b", 3.0, 2.0)));

    assertThat((String) made.get("svg")).contains(">a: mean of 2 curves</text>");
    // 180 mm at 300 dpi.
    assertThat(ImageIO.read(new ByteArrayInputStream((byte[]) made.get("png"))).getWidth())
        .isEqualTo(2126);
  }

  @Test
  void aBundleKeepsItsLibrariesToItself() throws Exception {
    String library = "org.apache.batik.svggen.SVGGraphics2D";
    Bundle report = equinox.report();
    assertThat(FrameworkUtil.getBundle(report.loadClass(library))).isEqualTo(report);
    assertThatThrownBy(() -> equinox.probe().loadClass(library))
        .isInstanceOf(ClassNotFoundException.class);
  }
}
