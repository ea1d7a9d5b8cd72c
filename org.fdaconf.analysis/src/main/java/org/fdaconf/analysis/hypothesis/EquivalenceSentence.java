package org.fdaconf.analysis.hypothesis;

import java.util.List;
import org.fdaconf.analysis.hypothesis.TestEquivalence.Verdict;
import org.fdaconf.core.Band;
import org.fdaconf.core.Equivalence;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Text;

/** Words a verdict on equivalence for a methods section. */
final class EquivalenceSentence {
  private EquivalenceSentence() {}

  static String of(Verdict verdict) {
    Equivalence equivalence = verdict.equivalence();
    String opening =
        "We tested whether %s, is equivalent to the null curve %s within the margin %s, using two one-sided tests at each point%s: p = %s. The pointwise %s interval "
            .formatted(
                verdict.estimate().description(),
                verdict.nullCurve(),
                verdict.margin(),
                equivalence
                    .interval()
                    .calibration()
                    .map(
                        used ->
                            ", each the more cautious of a t test and a bootstrap-t, since the residuals showed skew")
                    .orElse(""),
                Text.probability(equivalence.test().log10p()),
                Text.percent(equivalence.interval().level()));
    String level = Text.percent(1 - equivalence.level());
    if (equivalence.isShown()) {
      return opening
          + "lay within the margin everywhere, so equivalence is shown at the %s level. This holds for the means; single curves can differ by more."
              .formatted(level);
    }
    Grid grid = verdict.estimate().grid();
    List<String> breaches = equivalence.breaches().stream().map(b -> breach(grid, b)).toList();
    return opening
        + "reached %s, so equivalence is not shown at the %s level."
            .formatted(Text.list(breaches, breaches.size()), level)
        + verdict.partsBand().map(band -> parts(verdict, band)).orElse("");
  }

  private static String breach(Grid grid, Exclusion breach) {
    return (breach.direction() == Exclusion.Direction.ABOVE ? "above" : "below")
        + " the margin "
        + MethodsSentence.place(grid, breach.extents());
  }

  private static String parts(Verdict verdict, Band band) {
    List<String> places =
        verdict.parts().stream()
            .map(part -> MethodsSentence.place(verdict.estimate().grid(), part.extents()))
            .toList();
    return places.isEmpty()
        ? ""
        : " The %s simultaneous band %s lay within the margin %s, so equivalence is shown there."
            .formatted(
                Text.percent(band.level()), band.type().symbol(), Text.list(places, places.size()));
  }
}
