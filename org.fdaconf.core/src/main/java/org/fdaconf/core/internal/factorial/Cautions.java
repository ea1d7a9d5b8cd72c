package org.fdaconf.core.internal.factorial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdaconf.core.FactorialLayout.LeftOut;
import org.fdaconf.core.Grid;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.internal.guard.Findings;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** What the reader of a comparison must be told. */
final class Cautions {
  /** Below this, a group's own variance is too uncertain for the stated error rates. */
  private static final int SMALL_GROUP = 5;

  private static final NoteKind LEFT_OUT =
      NoteKind.warning(
              "subjects-left-out",
              "{count subject} %s left out, since each needs a curve in every cell: %s.")
          .exclusion();
  private static final String KEEP =
      "To let them count with the cells that they have, keep incomplete subjects (--incomplete keep).";
  private static final NoteKind SMALL =
      NoteKind.warning(
              "small-group",
              "The smallest group has only %s. With so few, false findings can be more frequent than %s, above all if that group varies more than the others, and the contrasts' bands assume Gaussian curves.")
          .remedy("Treat a p-value near %s as doubtful.");

  private static final NoteKind CERTAIN =
      NoteKind.warning(
              "certain-difference",
              "At %s, the curves of each cell agree exactly, yet a contrast is not zero. Any such difference counts as certain.")
          .remedy("If the curves were fixed there by normalising, leave those points out.");
  private static final String UNREACHABLE =
      "no p-value can be below %s, so nothing can be significant at %s and the bands are unbounded.";
  private static final NoteKind FEW_DRAWS =
      NoteKind.warning("too-few-draws", "With %s, " + UNREACHABLE).remedy("Use more draws.");
  private static final NoteKind FEW_SUBJECTS =
      NoteKind.warning(
              "too-few-subjects",
              "%s are too few to resample: they have %s sign patterns, "
                  + UNREACHABLE
                  + " That takes at least %s.")
          .remedy(
              "If the curves are Gaussian, Build Region with the band Bgkf, on a contrast's estimate, needs no resampling.");

  private static final NoteKind TREND =
      NoteKind.information("trend-numbers", "The trend over %s is the slope on these numbers: %s.")
          .method();
  private static final NoteKind MANY_PRODUCTS =
      NoteKind.information(
              "too-many-differences",
              "No differences of differences are given for {names}, since they would be more than %s.")
          .remedy("Plan fewer contrasts (--contrasts).");

  private Cautions() {}

  private static void ofPlans(Arrangement design, Notes notes) {
    for (CodedFactor factor : design.factors) {
      if (factor.hasTrend()) {
        double[] numbers = Plan.Trend.numbers(factor);
        List<String> scores =
            IntStream.range(0, numbers.length)
                .mapToObj(
                    l -> Text.number(numbers[l]) + " for " + Text.quote(factor.levels().get(l)))
                .toList();
        notes.add(TREND.with(Text.quote(factor.name()), Text.list(scores, scores.size())));
      }
    }
    notes.addIfAny(
        MANY_PRODUCTS,
        design.testedTerms().stream()
            .filter(term -> term.factors().size() > 1 && term.hasTooManyProducts())
            .map(Term::name)
            .toList(),
        Term.MOST_PRODUCTS);
  }

  static List<Note> of(
      FactorialModel model, Grid grid, Signs signs, double level, List<EffectFit> effects) {
    Arrangement design = model.design;
    var notes = new Notes();
    List<LeftOut> leftOut = design.leftOut;
    notes.addIfAny(
        design.labels.keepsIncomplete || design.repeated.cells() == 1
            ? LEFT_OUT
            : LEFT_OUT.remedy(KEEP),
        leftOut.stream().map(LeftOut::subject).toList(),
        leftOut.size() == 1 ? "is" : "are",
        DesignFaults.reasons(leftOut));
    MissingNotes.add(notes, model, grid, effects);
    notes.addAll(model.notes.list());
    ofPlans(design, notes);
    int smallest = design.smallestGroup();
    if (signs.mostReaching(1 - level) < 0) {
      notes.add(unreachable(design, signs, level));
    } else if (smallest < SMALL_GROUP) {
      notes.add(
          SMALL.with(
              Text.count(smallest, design.independentUnit()),
              Text.percent(1 - level),
              Text.number(1 - level, 6)));
    }
    Map<String, Findings> findings = new LinkedHashMap<>();
    effects.forEach(effect -> findings.put(effect.name(), effect.findings()));
    notes.addAll(Findings.notes(findings, Text.percent(1 - level)));
    List<String> certain =
        IntStream.range(0, grid.size())
            .filter(t -> differsWithoutVarying(effects, t))
            .mapToObj(grid::describe)
            .toList();
    return notes.addIfAny(CERTAIN, certain, Text.list(certain, certain.size())).list();
  }

  private static boolean differsWithoutVarying(List<EffectFit> effects, int point) {
    for (EffectFit effect : effects) {
      for (ContrastFit contrast : effect.contrasts()) {
        if (contrast.standardError()[point] == 0 && contrast.estimate()[point] != 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static Note unreachable(Arrangement design, Signs signs, double level) {
    String least = Text.number(signs.p(0), 3);
    String alpha = Text.number(1 - level, 6);
    if (!signs.isExhaustive()) {
      return FEW_DRAWS.with(Text.count(signs.count(), "draw"), least, alpha);
    }
    int needed = 1 + (int) Math.ceil(-Math.log(1 - level) / Math.log(2) - 1e-9);
    return FEW_SUBJECTS.with(
        Text.count(design.independentCount(), design.independentUnit()),
        signs.count() + 1,
        least,
        alpha,
        needed);
  }
}
