package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.fdaconf.tests.harness.Commands;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.Project;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** The site's core bundle runs in an Equinox that holds nothing else. Needs no KNIME. */
class EquinoxTest {
  private static Framework equinox;
  private static Bundle core;
  private static Bundle probe;

  @BeforeAll
  static void start() throws Exception {
    Path folder = Project.scratch("equinox");
    Path jar = Project.bundle("org.fdaconf.core");
    Path sources = Project.file("org.fdaconf.tests/src/probe");
    Folders.copy(sources.resolve("resources"), folder.resolve("probe"));
    Commands.javac(Commands.JDK, List.of(jar), folder.resolve("probe"), sources.resolve("java"));

    equinox =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, folder.resolve("data").toString()));
    equinox.start();
    core = equinox.getBundleContext().installBundle(jar.toUri().toString());
    probe = equinox.getBundleContext().installBundle("reference:file:" + folder.resolve("probe"));
    core.start();
  }

  @AfterAll
  static void stop() throws Exception {
    equinox.stop();
    equinox.waitForStop(0);
  }

  @Test
  void theCoreGivesTheReferenceValues() throws Exception {
    @SuppressWarnings("unchecked") // The probe's class exists only inside Equinox.
    var analysis =
        (Function<Map<String, double[][]>, Map<String, Object>>)
            probe.loadClass("org.fdaconf.tests.probe.Probe").getConstructor().newInstance();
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
  void theCoreKeepsItsLibrariesToItself() throws Exception {
    String library = "org.ejml.data.DMatrixRMaj";
    assertThat(FrameworkUtil.getBundle(core.loadClass(library))).isEqualTo(core);
    assertThatThrownBy(() -> probe.loadClass(library)).isInstanceOf(ClassNotFoundException.class);
  }
}
