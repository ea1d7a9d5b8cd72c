package org.fdaconf.analysis.hypothesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fdaconf.analysis.input.GivenCurves;
import org.fdaconf.analysis.input.GivenCurves.Named;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Band;
import org.fdaconf.core.Ellipsoid;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Region;
import org.fdaconf.core.ResampledRegion;
import org.fdaconf.core.TestResult;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Tests null curves with every region of a set, and finds where its bands exclude them. */
public final class TestHypothesis {
  /** Above this share of the deviation outside its components, a test comes with a warning. */
  private static final double LARGE_UNSEEN_SHARE = 0.5;

  private static final NoteKind UNSEEN =
      NoteKind.warning(
          "difference-unseen",
          "{count null curve} with most of the difference outside the %s that the test looks along (%s): {names}.");
  static final NoteKind POWERLESS =
      NoteKind.warning(
              "test-powerless",
              "Eflip cannot give a p below %s here, so it cannot find any difference at the level %s.")
          .remedy("%s");

  /** The constant null curve, which a table of null curves replaces. */
  public record Settings(double nullValue) {
    public static final Settings DEFAULTS = new Settings(0);

    public Settings {
      if (!Double.isFinite(nullValue)) {
        throw new InvalidInputException("The null value is " + nullValue + ". Give a number.");
      }
    }
  }

  /** What only a region can say about a null curve. An ellipsoid has Hausdorff bounds. */
  public record Membership(
      boolean inRegion, boolean inGhostRegion, Optional<Ellipsoid.HausdorffBounds> hausdorff) {}

  /**
   * One null curve under one method: a region, or a band that has a p-value of its own.
   *
   * @param method its symbol
   */
  public record Test(
      String nullCurve,
      String method,
      OptionalInt components,
      TestResult result,
      Optional<Membership> membership,
      String sentence) {}

  /** Where one band excludes one null curve. */
  public record Intervals(String nullCurve, Band band, List<Exclusion> exclusions) {}

  /**
   * The tests and intervals.
   *
   * @param adjusted one for each test, among this result's own; see {@link #adjustTogether}
   */
  public record Result(
      RegionSet regions,
      List<Named> nullCurves,
      List<Test> tests,
      List<AdjustedP> adjusted,
      List<Intervals> intervals,
      List<Note> notes) {

    /** Has the columns {@link TestTables#TESTS}. */
    public Table testTable() {
      return TestTables.tests(this);
    }

    /** Has the columns {@link TestTables#INTERVALS}. */
    public Table intervalTable() {
      return TestTables.intervals(this);
    }
  }

  private TestHypothesis() {}

  public static Result run(
      RegionSet set, @Nullable Table nullTable, Settings settings, Progress progress) {
    Estimate estimate = set.estimate();
    List<Named> nullCurves = nullCurves(estimate, nullTable, settings);
    List<Region> regions = set.regions();
    List<Test> tests = new ArrayList<>();
    List<Intervals> intervals = new ArrayList<>();
    Tally unseen = new Tally();
    for (int i = 0; i < nullCurves.size(); i++) {
      progress.report((double) i / nullCurves.size());
      Named named = nullCurves.get(i);
      double[] curve = named.complete(estimate.grid(), "null curve");
      List<Intervals> own =
          set.bands().stream()
              .map(band -> new Intervals(named.name(), band, band.exclusions(curve)))
              .toList();
      intervals.addAll(own);
      MethodsSentence sentence = new MethodsSentence(estimate, named.name(), own);
      Progress part = progress.part((double) i / nullCurves.size(), (i + 1.0) / nullCurves.size());
      List<Test> regionTests =
          regions.stream()
              .map(
                  region ->
                      region instanceof ResampledRegion resampled
                          ? test(resampled, named, sentence, part)
                          : test(region, named, sentence))
              .toList();
      if (regionTests.stream().anyMatch(t -> t.result().unseenShare() > LARGE_UNSEEN_SHARE)) {
        unseen.add(named.name());
      }
      tests.addAll(regionTests);
      for (Band band : set.bands()) {
        if (band.level() == set.levels().get(0)) {
          band.test(curve).ifPresent(result -> tests.add(test(band, named, result, sentence)));
        }
      }
    }
    Notes notes = new Notes();
    unseen.report(
        notes,
        UNSEEN,
        Text.count(regions.isEmpty() ? 0 : set.components(), "component"),
        estimate.hasCurves()
            ? "the test Eflip and the band Bt see all of it"
            : "use more components, and read the band");
    regions.forEach(region -> warnIfPowerless(region, notes));
    return new Result(set, nullCurves, tests, AdjustedP.of(tests), intervals, notes.list());
  }

  /** The same results, with each method's p-values adjusted across all of them. */
  public static List<Result> adjustTogether(List<Result> results) {
    List<AdjustedP> all = AdjustedP.of(results.stream().flatMap(r -> r.tests().stream()).toList());
    List<Result> adjusted = new ArrayList<>();
    int start = 0;
    for (Result r : results) {
      List<AdjustedP> own = all.subList(start, start + r.tests().size());
      adjusted.add(
          new Result(r.regions(), r.nullCurves(), r.tests(), own, r.intervals(), r.notes()));
      start += own.size();
    }
    return adjusted;
  }

  /** The table's curves, or else the constant. They may still have gaps. */
  public static List<Named> nullCurves(
      Estimate estimate, @Nullable Table table, Settings settings) {
    if (table != null) {
      return GivenCurves.read(table, estimate.grid(), "null curve");
    }
    double[] constant = new double[estimate.grid().size()];
    Arrays.fill(constant, settings.nullValue());
    return List.of(new Named(Text.number(settings.nullValue()), constant));
  }

  private static Test test(Region region, Named nullCurve, MethodsSentence sentence) {
    TestResult result = region.test(nullCurve.values());
    boolean inside = region.contains(nullCurve.values());
    Membership membership =
        new Membership(
            inside,
            inside && region.ghostContains(nullCurve.values()),
            region instanceof Ellipsoid ellipsoid
                ? Optional.of(ellipsoid.hausdorffBounds())
                : Optional.empty());
    return new Test(
        nullCurve.name(),
        region.type().symbol(),
        OptionalInt.of(region.components()),
        result,
        Optional.of(membership),
        sentence.of(region, result));
  }

  private static Test test(
      ResampledRegion region, Named nullCurve, MethodsSentence sentence, Progress progress) {
    TestResult result = region.test(nullCurve.values(), progress);
    boolean inside = region.accepts(result);
    return new Test(
        nullCurve.name(),
        region.type().symbol(),
        OptionalInt.empty(),
        result,
        Optional.of(
            new Membership(
                inside, inside && region.ghostContains(nullCurve.values()), Optional.empty())),
        sentence.of(region, result));
  }

  private static void warnIfPowerless(Region region, Notes notes) {
    if (region instanceof ResampledRegion resampled
        && resampled.smallestP() > 1 - region.level() + 1e-12) {
      notes.add(
          POWERLESS.with(
              Text.number(resampled.smallestP(), 3),
              Text.percent(region.level()),
              resampled.isExhaustive()
                  ? "The curves are too few: collect more, or use the test Ecs, which assumes Gaussian curves."
                  : "Raise the number of draws."));
    }
  }

  private static Test test(
      Band band, Named nullCurve, TestResult result, MethodsSentence sentence) {
    return new Test(
        nullCurve.name(),
        band.type().symbol(),
        OptionalInt.empty(),
        result,
        Optional.empty(),
        sentence.of(band, result));
  }
}
