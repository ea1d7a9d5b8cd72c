package org.fdaconf.analysis.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fdaconf.analysis.result.CurveCounts;
import org.fdaconf.analysis.simulate.Pilot;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.simulation.MaternProcess;
import org.fdaconf.core.simulation.Method;
import org.fdaconf.core.simulation.Noise;
import org.fdaconf.core.simulation.Repetitions;
import org.fdaconf.core.simulation.SampleSizeSearch;
import org.fdaconf.core.simulation.Sampling;
import org.fdaconf.core.simulation.Scores;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Ranges;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** The step Power Analysis: how often a planned study would detect an effect, by simulation. */
public final class PowerAnalysis {
  /** The fewest curves in a group. */
  public static final int FEWEST_CURVES = SampleSizeSearch.FEWEST_CURVES;

  private static final int MOST_CURVES = 1_000_000;

  /** A pilot takes the place of {@code process}. */
  public record Settings(
      MaternProcess process,
      Effect effect,
      Plan plan,
      Methods methods,
      Scores scores,
      int repetitions,
      long seed) {
    public static final Settings DEFAULTS =
        new Settings(
            MaternProcess.DEFAULTS,
            Effect.DEFAULTS,
            Plan.DEFAULTS,
            Methods.DEFAULTS,
            Scores.GAUSSIAN,
            1_000,
            1);

    public Settings {
      Ranges.require("The number of repetitions", repetitions, 100, 10_000_000);
    }

    public Settings withPilotsEffect() {
      var own = new Effect(Effect.Source.PILOT, effect.multiple(), effect.delta());
      return new Settings(process, own, plan, methods, scores, repetitions, seed);
    }
  }

  /**
   * The planned study. Sizes count the curves in each group; two groups are alike in size and
   * spread, and are compared by Welch's rule.
   *
   * @param searchLimit the size up to which the target is sought beyond the listed sizes
   */
  public record Plan(Layout layout, List<Integer> sizes, double targetPower, int searchLimit) {
    public static final Plan DEFAULTS =
        new Plan(Layout.AUTOMATIC, List.of(10, 15, 20, 30, 50, 75, 100), 0.8, 1_000);

    public Plan {
      if (sizes.isEmpty()) {
        throw new InvalidInputException("No sample size is given. List some, such as 10, 20, 50.");
      }
      sizes.forEach(size -> Ranges.require("A sample size", size, FEWEST_CURVES, MOST_CURVES));
      sizes = sizes.stream().distinct().sorted().toList();
      Ranges.require("The target power", targetPower, 0.1, 0.999);
      Ranges.require("The largest sample size to try", searchLimit, FEWEST_CURVES, MOST_CURVES);
    }

    int largestListed() {
      return sizes.get(sizes.size() - 1);
    }
  }

  /** The groups of the planned study. */
  public enum Layout {
    /** Two samples after a pilot of two independent groups, and else one. */
    AUTOMATIC,
    /** Also a paired study, whose curves are the differences. */
    ONE_SAMPLE,
    TWO_SAMPLES
  }

  /**
   * The tests to compare. A band detects the effect when it excludes zero anywhere.
   *
   * @param options the level of all methods, and the components and ρ of the regions
   * @param draws for the methods that draw, in each repetition, which gives them its own seed
   */
  public record Methods(
      List<RegionType> regions, List<BandType> bands, RegionOptions options, Draws draws) {
    public static final Methods DEFAULTS =
        new Methods(
            List.of(RegionType.ECS),
            List.of(),
            RegionOptions.DEFAULTS,
            Draws.defaults().withCount(999));

    public Methods {
      regions = regions.stream().distinct().toList();
      bands = bands.stream().distinct().toList();
      if (regions.isEmpty() && bands.isEmpty()) {
        throw new InvalidInputException("No method is chosen. Choose a region or a band.");
      }
    }

    List<Method> all() {
      BandOptions forBands =
          BandOptions.DEFAULTS
              .withLevel(options.level())
              .withDraws(draws)
              .withResampling(options.resampling());
      return Stream.concat(
              regions.stream().map(type -> Method.of(type, options.withDraws(draws))),
              bands.stream().map(type -> Method.of(type, forBands)))
          .toList();
    }
  }

  /** The power at each listed size, and the size that reaches the target. */
  public record Result(Table power, Table sampleSizes, List<Note> notes) {}

  private PowerAnalysis() {}

  public static List<Column> powerColumns() {
    return PowerTables.POWER_COLUMNS;
  }

  public static List<Column> sampleSizeColumns() {
    return PowerTables.SIZE_COLUMNS;
  }

  /** Refuses settings that these inputs cannot serve. */
  public static void check(boolean hasPilot, boolean hasEffectTable, Settings settings) {
    settings.effect().resolve(hasPilot, hasEffectTable);
    if (!hasPilot) {
      settings.process().requireFeasible(settings.scores());
    }
  }

  public static Result run(
      @Nullable Estimate pilot, @Nullable Table effectTable, Settings settings, Progress progress) {
    check(pilot != null, effectTable != null, settings);
    var notes = new Notes();
    Noise noise =
        Pilot.noise(pilot, settings.process(), settings.scores(), notes, progress.part(0, 0.02));
    List<Effect.Named> effects = settings.effect().curves(noise.grid(), pilot, effectTable, notes);
    if (pilot != null) {
      List<String> missed =
          effects.stream()
              .filter(effect -> Pilot.missesMuchOf(pilot, effect.curve()))
              .map(Effect.Named::name)
              .toList();
      notes.addIfAny(Pilot.MISSED, missed, Text.count(pilot.rank(), "direction"));
    }
    Plan plan = settings.plan();
    int groups =
        switch (plan.layout()) {
          case ONE_SAMPLE -> 1;
          case TWO_SAMPLES -> 2;
          case AUTOMATIC -> pilot != null && CurveCounts.hasIndependentGroups(pilot) ? 2 : 1;
        };

    Limits.requireEstimable((long) groups * plan.largestListed(), noise.grid().size());

    // Testing −δ on curves of mean 0 is testing 0 on curves of mean δ, so one sample serves all δ.
    List<double[]> nullCurves = new ArrayList<>();
    effects.forEach(e -> nullCurves.add(Arrays.stream(e.curve()).map(x -> -x).toArray()));
    nullCurves.add(new double[noise.grid().size()]);
    var sampling = new Sampling(noise, settings.scores());
    List<Method> methods = settings.methods().all();
    var stages = new Stages(progress.part(0.02, 1), plan.sizes().size());
    var search =
        new SampleSizeSearch(
            size -> {
              Progress stage = stages.next();
              return Repetitions.mean(
                  settings.repetitions(),
                  settings.seed(),
                  seed -> {
                    Curves a = sampling.curves(size, seed, 0);
                    Design design =
                        groups == 1
                            ? Design.oneSample(a)
                            : Design.twoSample(a, sampling.curves(size, seed, 1));
                    Estimate estimate = Estimate.of(design, stages.unchanged());
                    return Method.rejections(
                        methods, estimate, nullCurves, seed, stages.unchanged());
                  },
                  stage);
            },
            settings.repetitions());
    // Each method's figures are those of the effects, and then that of no effect.
    List<PowerTables.Case> cases = new ArrayList<>();
    for (int effect = 0; effect < effects.size(); effect++) {
      for (int method = 0; method < methods.size(); method++) {
        int first = method * nullCurves.size();
        cases.add(
            new PowerTables.Case(
                effects.get(effect).name(),
                methods.get(method).name(),
                first + effect,
                OptionalInt.of(first + effects.size())));
      }
    }
    Result result = new PowerTables(settings, groups, "curve", cases, search).result(notes);
    progress.report(1);
    return result;
  }
}
