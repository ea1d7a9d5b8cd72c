package org.fdaconf.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.analysis.compare.EffectWords;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Comparison.CellMean;
import org.fdaconf.core.Grid;
import org.fdaconf.report.plot.Appearance;

/** All the panels that one comparison can show. */
public final class Exhibits {
  private final Comparison comparison;
  private final Drawings drawings;

  public Exhibits(Comparison comparison, Appearance appearance) {
    this.comparison = comparison;
    Grid grid = comparison.grid();
    drawings =
        grid.isSurface()
            ? new SurfaceDrawings(grid, appearance)
            : new CurveDrawings(grid, appearance);
  }

  /** Those with the smallest p-values, in their own order. */
  public static List<Exhibit> strongest(List<Exhibit> exhibits, int most) {
    return IntStream.range(0, exhibits.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> exhibits.get(i).p()))
        .limit(Math.max(0, most))
        .sorted()
        .map(exhibits::get)
        .toList();
  }

  /** The cells' means, for each channel by itself, since their units may differ. */
  public List<Exhibit> means() {
    Map<Optional<String>, List<CellMean>> byChannel = new LinkedHashMap<>();
    for (CellMean cell : comparison.cellMeans()) {
      byChannel.computeIfAbsent(cell.channel(), channel -> new ArrayList<>()).add(cell);
    }
    List<Exhibit> exhibits = new ArrayList<>();
    byChannel.forEach(
        (channel, cells) ->
            exhibits.addAll(drawings.means(cells, channel.map(name -> ", " + name).orElse(""))));
    return exhibits;
  }

  public Exhibit statistic(Finding finding) {
    return new Exhibit(
        finding.title(),
        new EffectWords(finding).pValues(),
        finding.effect().p(),
        () -> drawings.statistic(finding));
  }

  public List<Exhibit> contrasts(Finding finding) {
    String quantity =
        finding.effect().isCovariate()
            ? "Slope"
            : finding.effect().factors().isEmpty() ? "Mean" : "Difference";
    return finding.effect().contrasts().stream()
        .map(
            contrast ->
                new Exhibit(
                    finding.label(contrast),
                    "p = " + EffectWords.p(contrast.p()),
                    contrast.p(),
                    () -> drawings.contrast(contrast, quantity, comparison.level())))
        .toList();
  }
}
