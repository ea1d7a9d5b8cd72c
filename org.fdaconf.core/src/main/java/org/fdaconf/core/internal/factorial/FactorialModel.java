package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** A study's subjects and covariates, and the effects that can be tested on them. */
public final class FactorialModel {
  private static final NoteKind OWN_SLOPES =
      NoteKind.information(
              "own-slopes",
              "For %s, each subject's own slope was fitted to its trials, and these slopes were compared, so subjects may differ in them.")
          .method();
  private static final NoteKind WITHOUT_SLOPE =
      NoteKind.information(
              "subjects-without-slope",
              "%s is without {count subject} whose trials determine no slope: {names}.")
          .exclusion();
  private static final NoteKind NO_SLOPES =
      NoteKind.warning(
          "no-own-slopes",
          "The covariate %s varies among trials, but is only averaged over them: its slope within subjects cannot be tested. %s");
  private static final NoteKind TEXT_AVERAGED =
      NoteKind.warning(
              "text-covariate-averaged",
              "The covariate %s varies among a subject's trials, which are averaged.")
          .remedy("To compare its levels within subjects, make it a factor (--factors).");

  final Arrangement design;
  final Subjects subjects;
  final List<Planned> effects = new ArrayList<>();
  final CellMeans means;
  final Notes notes = new Notes();

  FactorialModel(Arrangement design, double[][] curves, int points, Progress progress) {
    this.design = design;
    subjects = new Subjects(design, curves, points, progress.part(0, 0.5));
    Progress waiting = progress.part(0.5, 0.5);
    List<Planned> ownSlopes = new ArrayList<>();
    List<SplitCovariate> covariates = new ArrayList<>();
    for (CodedCovariate covariate : design.covariates) {
      List<Planned> own = ownSlopes(covariate, curves, waiting);
      List<SplitCovariate> columns = SplitCovariate.of(covariate, design, subjects.units());
      if (own.isEmpty() && columns.stream().noneMatch(SplitCovariate::varies)) {
        throw DesignFaults.constant(
            covariate.name(), Arrays.stream(covariate.columns().get(0)).distinct().count() > 1);
      }
      ownSlopes.addAll(own);
      covariates.addAll(columns);
    }
    means = new CellMeans(design, subjects, points);
    if (design.hasStrata() && !subjects.hasGaps()) {
      effects.addAll(new Strata(design, subjects, covariates).effects());
    } else {
      RowEffects model = RowEffects.of(design, subjects, covariates, progress.part(0.5, 1));
      effects.addAll(model.effects());
      if (model.rows.borrows) {
        means.estimateBy(model, progress.part(1, 1));
      }
    }
    effects.addAll(ownSlopes);
  }

  /** None if the covariate has no such slope. The other effects do not need it. */
  private List<Planned> ownSlopes(CodedCovariate covariate, double[][] curves, Progress progress) {
    if (!OwnSlopes.variesAmongTrials(covariate, design)) {
      return List.of();
    }
    if (covariate.isText()) {
      notes.add(TEXT_AVERAGED.with(Text.quote(covariate.name())));
      return List.of();
    }
    var slopes = new OwnSlopes(design, subjects, covariate, curves, progress);
    try {
      List<Planned> own = slopes.effects(subjects, progress);
      notes.add(OWN_SLOPES.with(Text.quote(slopes.name())));
      notes.addIfAny(WITHOUT_SLOPE, slopes.lacking(), Text.quote(slopes.name()));
      return own;
    } catch (InvalidInputException refusal) {
      notes.add(NO_SLOPES.with(Text.quote(covariate.name()), String.valueOf(refusal.getMessage())));
      return List.of();
    }
  }

  /** Refuses all that the labels alone show to be wrong. */
  public static FactorialLayout layout(Labels labels) {
    return new FactorialModel(new Arrangement(labels), new double[0][], 0, Progress.NONE).layout();
  }

  FactorialLayout layout() {
    return new FactorialLayout(
        design.factors.stream()
            .map(
                f ->
                    new FactorialLayout.Factor(
                        f.name(), f.levels(), design.repeated.factors().contains(f)))
            .toList(),
        design.labels.covariateNames(),
        design.channels,
        design.units.size(),
        design.units.stream().mapToInt(unit -> unit.curves().size()).sum(),
        design.leftOut,
        effects.stream().map(Planned::name).toList(),
        IntStream.range(0, design.repeated.cells()).mapToObj(design.repeated::levels).toList(),
        design.units.stream().map(this::seen).toList(),
        design.incomplete);
  }

  private FactorialLayout.Subject seen(Arrangement.Unit unit) {
    int[] counts = new int[design.repeated.cells()];
    unit.curves().forEach(curve -> counts[design.repeated.cellOf(curve)]++);
    return new FactorialLayout.Subject(
        unit.name(),
        unit.cluster(),
        design.between.levels(unit.group()),
        Arrays.stream(counts).boxed().toList());
  }
}
