package org.fdaconf.tests.probe;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.plot.BandPlot;
import org.fdaconf.core.internal.plot.ComponentPlot;
import org.fdaconf.core.internal.plot.Plot;
import org.fdaconf.core.internal.step.BuildRegion;
import org.fdaconf.core.internal.step.EstimateCovariance;
import org.fdaconf.core.internal.step.EstimateCovariance.DesignType;
import org.fdaconf.core.internal.step.EstimateCovariance.Groups;
import org.fdaconf.core.internal.table.Column;
import org.fdaconf.core.internal.table.ComputedTable;
import org.fdaconf.core.internal.table.Table;
import org.fdaconf.core.internal.view.EstimatePage;
import org.fdaconf.core.internal.view.PlotPage;
import org.fdaconf.core.internal.view.RegionPage;

/** Makes every picture and page of a table whose first column holds two groups. */
public final class PlotProbe
    implements BiFunction<List<String>, List<List<Object>>, Map<String, Object>> {
  @Override
  public Map<String, Object> apply(List<String> names, List<List<Object>> rows) {
    String group = names.get(0);
    Table curves =
        ComputedTable.of(
            names.stream().map(n -> n.equals(group) ? Column.text(n) : Column.number(n)).toList(),
            rows.stream().map(List::toArray).toList());
    var design =
        EstimateCovariance.Settings.of(DesignType.TWO_SAMPLE, new Groups(group, "", ""), "");
    Estimate estimate = EstimateCovariance.run(curves, design, Progress.NONE).estimate();
    var built = BuildRegion.run(estimate, null, BuildRegion.Settings.DEFAULTS, Progress.NONE);
    var withGroups = BandPlot.Settings.DEFAULTS.withCurves(List.of(), group, List.of());
    Plot bands = BandPlot.run(built.bandTable(), curves, withGroups, Progress.NONE);
    Plot components =
        ComponentPlot.run(built.regions(), ComponentPlot.Settings.DEFAULTS, Progress.NONE);
    return Map.of(
        "svg", bands.svg(),
        "png", bands.png(),
        "bands", PlotPage.html(bands.viewData()),
        "components", PlotPage.html(components.viewData()),
        "estimate", EstimatePage.html(estimate),
        "region", RegionPage.html(built.regions()));
  }
}
