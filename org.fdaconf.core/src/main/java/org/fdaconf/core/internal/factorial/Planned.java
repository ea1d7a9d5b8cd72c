package org.fdaconf.core.internal.factorial;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.factorial.Term.Weighting;
import org.fdaconf.core.internal.model.Piece;

/**
 * An effect, ready to be tested. The curves are put under their model only on request, so that no
 * result holds on to that copy.
 *
 * @param rows those of its model, at most
 * @param tested with the independent contrasts that make up the effect
 * @param products an interaction's differences of differences
 */
record Planned(
    String name,
    List<String> factors,
    Optional<String> covariate,
    long rows,
    Function<Progress, Fitted> tested,
    List<Part> contrasts,
    List<Part> products) {

  /** A contrast, and its place among the effect's. */
  record Wanted(int place, Weighting weighting) {}

  /**
   * Some contrasts on the curves.
   *
   * @param working the same for the guard, in models of regular units over the whole grid
   */
  record Fitted(List<Piece> pieces, List<Supplier<Piece>> working) {}

  /** Contrasts of one model, whose pieces have them in this order. */
  record Part(List<Wanted> wanted, Function<Progress, Fitted> fitted) {}

  static int count(List<Part> parts) {
    return parts.stream().mapToInt(part -> part.wanted().size()).sum();
  }
}
