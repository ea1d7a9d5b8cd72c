package org.fdaconf.study;

import java.util.List;
import java.util.function.LongFunction;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.simulation.Method;
import org.fdaconf.core.simulation.Sampling;
import org.fdaconf.core.simulation.Scores;

/**
 * One Gaussian sample of a size and process. Its mean is 0: every method sees only θ̂ − θ₀, so the
 * paper's mean function changes no figure.
 */
record PaperCell(int curves, Roughness roughness) {
  /** The rows of the paper's tables. */
  static final List<PaperCell> ALL =
      List.of(
          new PaperCell(25, Roughness.ROUGH),
          new PaperCell(25, Roughness.SMOOTH),
          new PaperCell(100, Roughness.ROUGH),
          new PaperCell(100, Roughness.SMOOTH));

  static final List<String> HEADINGS = List.of("N", "Process");
  static final RegionOptions REGIONS =
      RegionOptions.DEFAULTS.withComponents(Components.share(0.999));

  /** Fewer draws than the nodes' 10,000 leave the level as it is, and cost a little power. */
  static final BandOptions BANDS = BandOptions.DEFAULTS.withDraws(999);

  /** A method as the paper sets it up, by its name in our tables. */
  static Method method(String name) {
    if (name.equals("Epc(3)")) {
      return new Method.OfRegion(name, RegionType.EPC, REGIONS.withComponents(Components.count(3)));
    }
    return name.startsWith("B")
        ? Method.of(BandType.ofSymbol(name), BANDS)
        : Method.of(RegionType.ofSymbol(name), REGIONS);
  }

  /** The estimate of the sample with each seed. */
  LongFunction<Estimate> estimates() {
    Sampling sampling = roughness.sampling(Scores.GAUSSIAN);
    return seed -> Estimate.of(Design.oneSample(sampling.curves(curves, seed, 0)));
  }

  List<String> keys() {
    return List.of(Integer.toString(curves), roughness.label());
  }

  String name() {
    return String.join(", ", keys());
  }
}
