package org.fdaconf.analysis.hypothesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.GivenCurves.Named;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Equivalence;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.Side;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.regionset.RegionSet;

/** The part of Test Hypothesis that asks whether the curve agrees with each null curve. */
public final class TestEquivalence {
  /**
   * The answer for one null curve.
   *
   * @param smallestMargin the least constant margin with which equivalence would be shown
   * @param partsBand the first simultaneous band with two sides, if there is one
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
  public record Result(List<Verdict> verdicts, List<Note> notes) {
    /** Where no margin is given. */
    public static final Result NONE = new Result(List.of(), List.of());

    /** The p-value of equivalence to all null curves at once. */
    public double largestP() {
      return verdicts.stream()
          .mapToDouble(v -> v.equivalence().test().p())
          .max()
          .orElse(Double.NaN);
    }

    /** Whether there is a verdict, and every one is that the curves are equivalent. */
    public boolean allShown() {
      return !verdicts.isEmpty() && verdicts.stream().allMatch(v -> v.equivalence().isShown());
    }

    /** The first verdict alone, for a picture. */
    public Result first() {
      return new Result(verdicts.stream().limit(1).toList(), notes);
    }

    /** Has the columns {@link EquivalenceTables#VERDICTS}. */
    public Table verdictTable() {
      return EquivalenceTables.verdicts(verdicts);
    }

    /** Has the columns {@link EquivalenceTables#BANDS}. */
    public Table bandTable() {
      return EquivalenceTables.bands(verdicts);
    }
  }

  private static final NoteKind SKEWED =
      NoteKind.warning(
              "equivalence-skewed",
              "The curves are skewed or have outliers, so equivalence can be claimed more often than the level promises.")
          .remedy(
              "Choose the guarded resampling in Build Region (--resampling guarded), or transform the curves, as by the logarithm.");

  private TestEquivalence() {}

  /** At the first level of the regions. */
  public static Result run(
      RegionSet set, List<Named> nullCurves, Margin margin, Progress progress) {
    Margin.OnGrid offsets = margin.on(set.estimate().grid());
    List<Verdict> verdicts = new ArrayList<>();
    for (Named nullCurve : nullCurves) {
      progress.report((double) verdicts.size() / nullCurves.size());
      verdicts.add(
          verdict(
              set,
              nullCurve,
              offsets,
              fraction -> progress.report((double) verdicts.size() / nullCurves.size())));
    }

    boolean doubtful =
        verdicts.stream().anyMatch(v -> v.equivalence().isShown())
            && set.resampling() == Resampling.FLIPS
            && set.isSkewed();
    return new Result(verdicts, doubtful ? List.of(SKEWED.with()) : List.of());
  }

  private static Verdict verdict(
      RegionSet set, Named nullCurve, Margin.OnGrid margin, Progress progress) {
    double[] centre = nullCurve.complete(set.estimate().grid(), "null curve");
    Equivalence equivalence =
        Equivalence.of(
            set.estimate(),
            sum(centre, margin.below()),
            sum(centre, margin.above()),
            BandOptions.DEFAULTS
                .withLevel(set.levels().get(0))
                .withDraws(set.draws())
                .withResampling(set.resampling()),
            progress);
    double[] lower = equivalence.interval().lower();
    double[] upper = equivalence.interval().upper();
    double smallest =
        IntStream.range(0, centre.length)
            .mapToDouble(i -> Math.max(upper[i] - centre[i], centre[i] - lower[i]))
            .max()
            .orElseThrow();
    Optional<Band> band =
        set.bands().stream()
            .filter(b -> b.type() != BandType.POINTWISE && b.side() == Side.BOTH)
            .findFirst();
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
