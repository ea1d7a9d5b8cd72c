package org.fdaconf.tests.probe;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.fdaconf.analysis.estimate.EstimateCovariance;
import org.fdaconf.analysis.estimate.EstimateCovariance.DesignType;
import org.fdaconf.analysis.estimate.EstimateCovariance.Groups;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.report.plot.BandPlot;
import org.fdaconf.report.plot.ComponentPlot;
import org.fdaconf.report.plot.Plot;
import org.fdaconf.report.view.EstimatePage;
import org.fdaconf.report.view.PlotPage;
import org.fdaconf.report.view.RegionPage;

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
