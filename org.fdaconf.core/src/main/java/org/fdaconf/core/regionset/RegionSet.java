package org.fdaconf.core.regionset;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.fdaconf.core.Band;
import org.fdaconf.core.Components;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Rectangle;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.internal.band.ComputedBand;
import org.fdaconf.core.internal.band.MethodCautions;
import org.fdaconf.core.internal.guard.KeptModel;
import org.fdaconf.core.internal.store.Format;
import org.fdaconf.core.internal.store.StoredInput;
import org.fdaconf.core.internal.store.StoredOutput;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Wording;

/**
 * What travels on a region port: the regions and bands that were chosen for one estimate.
 *
 * @param rule for J, in all regions
 * @param draws of the region that resamples
 * @param levels at least one; the regions have the first
 */
public record RegionSet(
    Estimate estimate,
    List<RegionType> types,
    Components rule,
    double rho,
    Draws draws,
    Resampling resampling,
    List<Double> levels,
    List<Band> bands,
    List<Note> notes) {

  private static final Format FORMAT = new Format("region", 3);

  /** J. Bands alone may never ask for it, and then need no eigenpairs. */
  public int components() {
    return rule.resolve(estimate);
  }

  /** Where these methods cannot keep their level on these curves, said once for all of them. */
  public static List<Note> cautions(
      Estimate estimate,
      List<RegionType> types,
      int components,
      Resampling resampling,
      List<Band> bands) {
    return MethodCautions.of(estimate, types, components, resampling, bands);
  }

  public boolean isSkewed() {
    return KeptModel.isSkewed(estimate);
  }

  public List<String> warnings() {
    return Wording.warnings(notes);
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
        .withComponents(rule)
        .withRho(rho)
        .withDraws(draws)
        .withResampling(resampling);
  }

  public void writeTo(OutputStream target) throws IOException {
    StoredOutput out = new StoredOutput(target, FORMAT);
    estimate.writeTo(out.stream());
    out.list(types, type -> out.text(type.symbol()));
    out.integer(components());
    out.number(rho);
    out.integer(draws.count());
    out.longInteger(draws.seed());
    out.text(resampling.symbol());
    out.list(levels, out::number);
    out.list(bands, band -> ((ComputedBand) band).writeTo(out));
    out.notes(notes);
    out.finish();
  }

  public static RegionSet readFrom(InputStream source) throws IOException {
    return StoredInput.read(source, FORMAT, RegionSet::readSet);
  }

  private static RegionSet readSet(StoredInput in) throws IOException {
    Estimate estimate = Estimate.readFrom(in.stream());
    List<RegionType> types = in.list(type -> RegionType.ofSymbol(in.text()));
    int components = in.integer();
    double rho = RegionOptions.DEFAULTS.withRho(in.number()).rho();
    Draws draws =
        in.version() == 1
            ? Draws.defaults()
            : Draws.defaults().withCount(in.integer()).withSeed(in.longInteger());
    Resampling resampling = in.version() < 3 ? Resampling.FLIPS : Resampling.ofSymbol(in.text());
    List<Double> levels = in.list(RegionSet::readLevel);
    in.require(components >= 1 && !levels.isEmpty(), "it has no components or no level");
    List<Band> bands = in.list(band -> ComputedBand.read(in, estimate));
    return new RegionSet(
        estimate,
        types,
        Components.count(components),
        rho,
        draws,
        resampling,
        levels,
        bands,
        in.notes(3));
  }

  private static double readLevel(StoredInput in) throws IOException {
    return RegionOptions.DEFAULTS.withLevel(in.number()).level();
  }
}
