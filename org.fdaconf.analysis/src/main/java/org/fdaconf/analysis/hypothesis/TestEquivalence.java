package org.fdaconf.analysis.hypothesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.GivenCurves.Named;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Equivalence;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.regionset.RegionSet;

/** The part of Test Hypothesis that asks whether the curve agrees with each null curve. */
public final class TestEquivalence {
  /**
   * The answer for one null curve.
   *
   * @param smallestMargin the least constant margin with which equivalence would be shown
   * @param partsBand the first simultaneous band, if there is one
   * @param parts where that band lies within the margins
   */
  public record Verdict(
      String nullCurve,
      String margin,
      Equivalence equivalence,
      double smallestMargin,
      Optional<Band> partsBand,
      List<Equivalence.Part> parts) {

    public Estimate estimate() {
      return equivalence.interval().estimate();
    }

    /** The verdict for a methods section. */
    public String sentence() {
      return EquivalenceSentence.of(this);
    }
  }

  /** One verdict for each null curve. */
  public record Result(List<Verdict> verdicts, List<String> warnings) {
    /** Where no margin is given. */
    public static final Result NONE = new Result(List.of(), List.of());

    /** Has the columns {@link EquivalenceTables#VERDICTS}. */
    public Table verdictTable() {
      return EquivalenceTables.verdicts(verdicts);
    }

    /** Has the columns {@link EquivalenceTables#BANDS}. */
    public Table bandTable() {
      return EquivalenceTables.bands(verdicts);
    }
  }

  private TestEquivalence() {}

  /** At the first level of the regions, around the null curves that were tested. */
  public static Result run(TestHypothesis.Result tested, Margin margin) {
    RegionSet set = tested.regions();
    Margin.OnGrid offsets = margin.on(set.estimate().grid());
    List<String> warnings = new ArrayList<>();
    return new Result(
        tested.nullCurves().stream().map(curve -> verdict(set, curve, offsets)).toList(), warnings);
  }

  private static Verdict verdict(RegionSet set, Named nullCurve, Margin.OnGrid margin) {
    double[] centre = nullCurve.values();
    Equivalence equivalence =
        Equivalence.of(
            set.estimate(),
            sum(centre, margin.below()),
            sum(centre, margin.above()),
            set.levels().get(0));
    double[] lower = equivalence.interval().lower();
    double[] upper = equivalence.interval().upper();
    double smallest =
        IntStream.range(0, centre.length)
            .mapToDouble(i -> Math.max(upper[i] - centre[i], centre[i] - lower[i]))
            .max()
            .orElseThrow();
    Optional<Band> band =
        set.bands().stream().filter(b -> b.type() != BandType.POINTWISE).findFirst();
    return new Verdict(
        nullCurve.name(),
        margin.name(),
        equivalence,
        smallest,
        band,
        band.map(equivalence::partsWithin).orElse(List.of()));
  }

  private static double[] sum(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] + b[i]).toArray();
  }
}
