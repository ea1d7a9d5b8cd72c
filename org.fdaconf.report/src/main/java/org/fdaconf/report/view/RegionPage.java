package org.fdaconf.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdaconf.core.Band;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.plot.BandNames;
import org.fdaconf.report.plot.EstimatePlot;
import org.fdaconf.report.view.Summary.Section;

/** The view of a region port. */
public final class RegionPage {
  private RegionPage() {}

  public static String html(RegionSet set) {
    return summary(set).html(EstimatePlot.of(set.estimate()), EstimatePlot.CAPTION);
  }

  public static String text(RegionSet set) {
    return summary(set).text();
  }

  private static Summary summary(RegionSet set) {
    List<Section> sections = new ArrayList<>(List.of(regions(set)));
    if (!set.bands().isEmpty()) {
      sections.add(new Section("Bands", set.bands().stream().map(RegionPage::band).toList()));
    }
    sections.add(EstimatePage.facts(set.estimate()));
    List<String> warnings =
        Stream.concat(set.estimate().warnings().stream(), set.warnings().stream())
            .distinct()
            .toList();
    return new Summary(set.estimate().label(), warnings, sections);
  }

  private static Section regions(RegionSet set) {
    String names = set.regions().stream().map(RegionPage::name).collect(Collectors.joining(", "));
    double[] eigenvalues = set.estimate().eigenvalues(set.components());
    double share = Arrays.stream(eigenvalues).sum() / set.estimate().totalVariance();
    return new Section(
        "Regions",
        List.of(
            List.of("For testing", names.isEmpty() ? "none" : names),
            List.of("Confidence level", Text.percent(set.levels().get(0))),
            List.of(
                "Components used",
                set.components() + ", with " + Text.number(100 * share, 4) + "% of the variance")));
  }

  private static String name(Region region) {
    String kind = region.type().isRectangle() ? "rectangle " : "ellipsoid ";
    return (region.type() == RegionType.EFLIP ? "resampled test " : kind) + region.type().symbol();
  }

  private static List<String> band(Band band) {
    double halfWidth = Arrays.stream(band.halfWidth()).average().orElseThrow();
    return List.of(
        BandNames.of(band.type(), band.level(), band.side()),
        "estimate "
            + switch (band.side()) {
              case BOTH -> "± ";
              case UPPER -> "+ ";
              case LOWER -> "− ";
            }
            + Text.number(halfWidth, 3)
            + " on average over the points");
  }
}
