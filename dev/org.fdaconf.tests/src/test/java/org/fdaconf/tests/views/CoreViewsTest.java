package org.fdaconf.tests.views;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fdaconf.tests.harness.Equinox;
import org.fdaconf.tests.protocol.Table;
import org.fdaconf.tests.protocol.View;
import org.junit.jupiter.api.BeforeAll;

/** The pages as the site's core bundle makes them. Needs no KNIME. */
class CoreViewsTest extends ViewChecks {
  @BeforeAll
  void makePages() throws Exception {
    Equinox equinox = Equinox.start();
    try {
      curves = views(equinox, Studies.curves());
      surfaces = views(equinox, Studies.surfaces());
    } finally {
      equinox.stop();
    }
  }

  private static Views views(Equinox equinox, Table study) throws ReflectiveOperationException {
    BiFunction<List<String>, List<List<Object>>, Map<String, Object>> probe =
        equinox.newProbe("PlotProbe");
    Map<String, Object> made = probe.apply(study.names(), study.rows());
    Function<String, View> page = name -> new View((String) made.get(name), null);
    return new Views(
        page.apply("bands"),
        page.apply("components"),
        page.apply("estimate"),
        page.apply("region"));
  }
}
