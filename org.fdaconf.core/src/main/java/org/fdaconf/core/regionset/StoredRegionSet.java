package org.fdaconf.core.regionset;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.internal.region.ComputedBand;
import org.fdaconf.core.internal.store.Format;
import org.fdaconf.core.internal.store.StoredInput;
import org.fdaconf.core.internal.store.StoredOutput;

/**
 * The stored form of a region port, which holds a whole stored estimate. Bands are stored as
 * numbers, so that they reopen unchanged whatever becomes of the way they are simulated.
 */
public final class StoredRegionSet {
  private static final Format FORMAT = new Format("region", 1);

  private StoredRegionSet() {}

  public static void write(RegionSet set, OutputStream target) throws IOException {
    StoredOutput out = new StoredOutput(target, FORMAT);
    set.estimate().writeTo(out.stream());
    out.list(set.types(), type -> out.text(type.symbol()));
    out.integer(set.components());
    out.number(set.rho());
    out.list(set.levels(), out::number);
    out.list(
        set.bands(),
        band -> {
          out.text(band.type().symbol());
          out.number(band.level());
          out.numbers(band.halfWidth());
          out.numbers(((ComputedBand) band).maxima());
        });
    out.list(set.warnings(), out::text);
    out.finish();
  }

  public static RegionSet read(InputStream source) throws IOException {
    return StoredInput.read(source, FORMAT, StoredRegionSet::readSet);
  }

  private static RegionSet readSet(StoredInput in) throws IOException {
    Estimate estimate = Estimate.readFrom(in.stream());
    List<RegionType> types = in.list(type -> RegionType.ofSymbol(in.text()));
    int components = in.integer();
    double rho = RegionOptions.DEFAULTS.withRho(in.number()).rho();
    List<Double> levels = in.list(StoredRegionSet::readLevel);
    in.require(components >= 1 && !levels.isEmpty(), "it has no components or no level");
    List<Band> bands =
        in.list(
            band ->
                new ComputedBand(
                    estimate,
                    BandType.ofSymbol(in.text()),
                    readLevel(in),
                    in.numbers(estimate.grid().size()),
                    in.numbers()));
    return new RegionSet(
        estimate, types, components, rho, levels, bands, in.list(StoredInput::text));
  }

  private static double readLevel(StoredInput in) throws IOException {
    return RegionOptions.DEFAULTS.withLevel(in.number()).level();
  }
}
