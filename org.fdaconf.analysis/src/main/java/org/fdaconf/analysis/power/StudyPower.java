package org.fdaconf.analysis.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Draws;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.simulation.EffectTests;
import org.fdaconf.core.simulation.Repetitions;
import org.fdaconf.core.simulation.SampleSizeSearch;
import org.fdaconf.core.simulation.Scores;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Ranges;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Power Analysis for any design of Compare Curves, by its own test on studies like a pilot. */
public final class StudyPower {
  private static final String METHOD = "Compare Curves";
  private static final String COUNTED = "Sizes count";

  /** The first look has so many draws for each that can reach the level. */
  private static final int FIRST_LOOK = 5;

  /** A first p-value within this factor of the level could fall on either side of it. */
  private static final double DOUBTFUL = 2.1;

  private static final NoteKind PLANNED =
      NoteKind.information(
          "planned-study",
          "Sizes count the %ss that start%s. They have the pilot's trials, covariates and gaps%s.");
  private static final NoteKind UNSHOWN =
      NoteKind.information(
          "pilot-shows-nothing",
          "The pilot does not show {names}, so that power is for a difference that may be chance.");
  private static final NoteKind UNANALYSABLE =
      NoteKind.warning(
          "studies-not-analysable",
          "At the sizes {names}, more than 1% of the simulated studies could not be analysed, and count as finding nothing. One said: %s");

  private final CompareCurves.Settings analysis;
  private final PilotUnits units;
  private final int effects;
  private final double dropout;

  /** For each effect, the smallest size at which every study has found it. */
  private final int[] certainFrom;

  private final Map<Integer, String> refusals = new ConcurrentSkipListMap<>();

  private StudyPower(
      CompareCurves.Settings analysis, PilotUnits units, int effects, double dropout) {
    this.analysis = analysis;
    this.units = units;
    this.effects = effects;
    this.dropout = dropout;
    certainFrom = new int[effects];
    Arrays.fill(certainFrom, Integer.MAX_VALUE);
  }

  /** The columns of {@link PowerAnalysis}, and one that says what the sizes count. */
  public static List<Column> columns(List<Column> usual) {
    return Stream.concat(usual.stream(), Stream.of(Column.text(COUNTED))).toList();
  }

  /** Refuses what {@link #run} would refuse without reading a row. */
  public static void check(
      List<Column> pilot,
      CompareCurves.Settings analysis,
      double dropout,
      PowerAnalysis.Settings settings) {
    Ranges.require("The share that drops out", dropout, 0, 0.9);
    Effect.Source source = settings.effect().source();
    if (source != Effect.Source.AUTOMATIC && source != Effect.Source.PILOT) {
      throw new InvalidInputException(
          "A design is planned for its pilot's own effects. Choose those, and scale them with the multiple (--multiple).");
    }
    if (!analysis.study().channel().isEmpty() && analysis.study().subject().isEmpty()) {
      throw new InvalidInputException(
          "To plan a study with channels, choose the subject column too.");
    }
    CompareCurves.columns(pilot, analysis);
  }

  /**
   * Of {@code settings}, the effect's multiple, the sizes, the target, the repetitions and the seed
   * count. The level and the draws are those of {@code analysis}.
   *
   * @param dropout the share of the subjects who leave before the end
   */
  public static PowerAnalysis.Result run(
      Table table,
      CompareCurves.Settings analysis,
      double dropout,
      PowerAnalysis.Settings settings,
      Progress progress) {
    check(table.columns(), analysis, dropout, settings);
    LabelledCurves curves = CompareCurves.read(table, analysis, progress.part(0, 0.01));
    var notes = new Notes().addAll(curves.scan().notes());
    Comparison pilot =
        analysis
            .factorial(curves, notes)
            .compare(
                curves.curves(), analysis.level(), analysis.draws(), progress.part(0.01, 0.02));
    var units = new PilotUnits(curves, analysis.study(), pilot, settings.effect().multiple());
    Limits.requireHeld(units.mostCurves(settings.plan().largestListed()), pilot.grid().size());
    Roles roles = analysis.study();
    String unit =
        !roles.cluster().isEmpty() ? "cluster" : roles.subject().isEmpty() ? "curve" : "subject";
    ApiNotes.COMPARISON.of(pilot).stream()
        .filter(note -> note.kind().trace() == NoteKind.Trace.EXCLUSION)
        .forEach(notes::add);
    notes.add(settings.effect().overstated());
    notes.add(
        PLANNED.with(
            unit,
            units.groupCount() == 1 ? "" : " in each of " + units.groupCount() + " groups",
            dropout == 0
                ? ""
                : ", and " + Text.percent(dropout) + " of the subjects leave at random"));
    List<String> names = pilot.effects().stream().map(effect -> effect.name()).toList();
    notes.addIfAny(
        UNSHOWN,
        pilot.effects().stream()
            .filter(effect -> effect.p() > Finding.alpha(analysis.level()))
            .map(effect -> effect.name())
            .toList());
    var study = new StudyPower(analysis, units, names.size(), dropout);
    var stages = new Stages(progress.part(0.02, 1), settings.plan().sizes().size());
    var search =
        new SampleSizeSearch(size -> study.powers(size, settings, stages), settings.repetitions());
    List<PowerTables.Case> cases =
        IntStream.range(0, names.size())
            .mapToObj(i -> new PowerTables.Case(names.get(i), METHOD, i, OptionalInt.empty()))
            .toList();
    var result = new PowerTables(settings, units.groupCount(), unit, cases, search).result(notes);
    study.noteRefusals(search, notes);
    progress.report(1);
    return new PowerAnalysis.Result(
        counting(result.power(), unit), counting(result.sampleSizes(), unit), notes.list());
  }

  /** Each effect's power, and last the share of the studies that cannot be analysed. */
  private double[] powers(int size, PowerAnalysis.Settings settings, Stages stages) {
    double[] powers =
        Repetitions.mean(
            settings.repetitions(),
            settings.seed(),
            seed -> detections(size, seed, stages.unchanged()),
            stages.next());
    Arrays.setAll(
        certainFrom,
        effect -> Math.min(certainFrom[effect], powers[effect] == 1 ? size : Integer.MAX_VALUE));
    return powers;
  }

  /** The same for one study. An effect that no smaller study has missed is not tested again. */
  private double[] detections(int size, long seed, Progress progress) {
    double alpha = Finding.alpha(analysis.level());
    LabelledCurves study = units.draw(size, dropout, Scores.seedOf(seed, size));
    Draws all = analysis.draws().withSeed(seed);
    int few = (int) Math.min(all.count(), Math.ceil(FIRST_LOOK / alpha) - 1);
    double[] found = new double[effects + 1];
    try {
      EffectTests tests = EffectTests.of(analysis.factorial(study, new Notes()));
      // Most tests are clear after a few draws. Only the others get all.
      double[] first =
          tests.pValues(
              study.curves(),
              all.withCount(few),
              i -> i < effects && size < certainFrom[i],
              progress);
      if (first.length != effects) {
        throw new InvalidInputException("Its effects are not those of the pilot.");
      }
      IntPredicate doubtful =
          i -> few < all.count() && first[i] > alpha / DOUBTFUL && first[i] < alpha * DOUBTFUL;
      double[] second =
          IntStream.range(0, effects).anyMatch(doubtful)
              ? tests.pValues(study.curves(), all, doubtful, progress)
              : first;
      for (int i = 0; i < effects; i++) {
        found[i] =
            size >= certainFrom[i] || (doubtful.test(i) ? second : first)[i] <= alpha ? 1 : 0;
      }
    } catch (InvalidInputException refusal) {
      refusals.merge(
          size,
          String.valueOf(refusal.getMessage()),
          BinaryOperator.minBy(Comparator.naturalOrder()));
      found[effects] = 1;
    }
    return found;
  }

  private void noteRefusals(SampleSizeSearch search, Notes notes) {
    List<Integer> sizes =
        refusals.keySet().stream().filter(size -> search.power(size, effects) > 0.01).toList();
    if (!sizes.isEmpty()) {
      notes.add(
          UNANALYSABLE
              .about(sizes.stream().map(String::valueOf).toList())
              .with(refusals.getOrDefault(sizes.get(0), "")));
    }
  }

  private static Table counting(Table table, String unit) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    int own = table.columns().size();
    table.forEachRow(
        row ->
            rows.add(
                IntStream.rangeClosed(0, own)
                    .mapToObj(i -> i < own ? row.value(i) : unit + "s")
                    .toArray()));
    return ComputedTable.of(columns(table.columns()), rows);
  }
}
