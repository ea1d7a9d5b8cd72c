package org.fdaconf.core.regionset;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.fdaconf.core.Band;
import org.fdaconf.core.Components;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Rectangle;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;

/**
 * What travels on a region port: the regions and bands that were chosen for one estimate.
 *
 * @param components J, for all regions
 * @param levels at least one; the regions have the first
 */
public record RegionSet(
    Estimate estimate,
    List<RegionType> types,
    int components,
    double rho,
    List<Double> levels,
    List<Band> bands,
    List<String> warnings) {

  public static RegionSet readFrom(InputStream in) throws IOException {
    return StoredRegionSet.read(in);
  }

  public void writeTo(OutputStream out) throws IOException {
    StoredRegionSet.write(this, out);
  }

  public List<Region> regions() {
    return types.stream().map(type -> Region.of(estimate, type, options(levels.get(0)))).toList();
  }

  /** The chosen rectangles at every level; Rzs where none was chosen. */
  public List<Rectangle> rectangles() {
    List<RegionType> chosen = types.stream().filter(RegionType::isRectangle).toList();
    return (chosen.isEmpty() ? List.of(RegionType.RZS) : chosen)
        .stream()
            .flatMap(
                type -> levels.stream().map(level -> Region.of(estimate, type, options(level))))
            .map(Rectangle.class::cast)
            .toList();
  }

  /** The first of {@link #rectangles}. */
  public Rectangle rectangle() {
    return rectangles().get(0);
  }

  private RegionOptions options(double level) {
    return RegionOptions.DEFAULTS
        .withLevel(level)
        .withComponents(Components.count(components))
        .withRho(rho);
  }
}
