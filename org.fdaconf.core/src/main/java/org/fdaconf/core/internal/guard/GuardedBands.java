package org.fdaconf.core.internal.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.flip.Lanes;
import org.fdaconf.core.internal.flip.Ranks;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.internal.model.Responses;

/** The guard's part in the critical |t| of one effect's contrasts, and in their p-values. */
public final class GuardedBands {
  private record Stratum(
      Supplier<Guard> guard, List<double[]> contrasts, double skewP, boolean matters) {}

  /** The guards of further strata are made again, so that their curves are not all held at once. */
  private static final int HELD = 4;

  private final Guard effect;
  private final List<Stratum> strata = new ArrayList<>();

  public GuardedBands(Guard effect) {
    this.effect = effect;
  }

  /** Contrasts in a working model, which may be the effect's own. The supplier makes it again. */
  public void add(Responses working, Supplier<Responses> again, List<double[]> contrasts) {
    Function<Responses, Guard> maker = made -> new Guard(made, contrasts, false, effect.settings);
    boolean own = working.columns() == effect.residuals.responses.columns();
    Guard guard = own ? effect : maker.apply(working);
    strata.add(
        new Stratum(
            own || strata.size() < HELD ? () -> guard : () -> maker.apply(again.get()),
            contrasts,
            guard.skew.p(),
            contrasts.stream().anyMatch(guard::skews)));
  }

  /** Once all contrasts are added. */
  public Findings findings() {
    // The other strata share the chance of a needless guard.
    boolean skewed =
        effect.skew.p() <= Guard.SKEW_LEVEL
            || strata.stream().anyMatch(stratum -> stratum.skewP() <= Guard.SURE / strata.size());
    return effect.findings(
        effect.calibration(skewed, effect.restsOnFew()),
        strata.stream().anyMatch(Stratum::matters));
  }

  /** The least critical value, and the least p of each largest |t|. */
  public record Floor(double critical, DoubleUnaryOperator p) {}

  /**
   * A slope's flipped residuals lack the signal that its test flips with them, and can make the
   * band far too sure. So the band of a slope on few subjects claims no more than the test's
   * verdict.
   */
  public Floor floor(Verdict test, double alpha, Progress progress) {
    Calibration calibration = findings().bands();
    if (calibration == Calibration.FLIPS) {
      return new Floor(0, largest -> 0);
    }
    Draws draws = calibration == Calibration.SKEW ? effect.settings.draws() : fewer(alpha);
    Signs counting = Signs.random(draws);
    double[] squares = new double[counting.count()];
    for (int i = 0; i < strata.size(); i++) {
      Stratum stratum = strata.get(i);
      Guard guard = stratum.guard().get();
      if (guard.hasDrawn(stratum.contrasts())) {
        Lanes.raise(squares, guard.drawnMaxima);
        continue;
      }
      guard
          .bootstrap(
              calibration,
              stratum.contrasts().stream().map(List::of).toList(),
              effect.robust(),
              draws)
          .raise(squares, 0, progress.part((double) i / strata.size(), (i + 1.0) / strata.size()));
    }
    boolean tied = effect.restsOnFew() && effect.hasOneDimension();
    double least = tied ? Arrays.stream(Residuals.known(test.adjustedP())).min().orElse(1) : 0;
    return new Floor(
        Math.sqrt(Math.max(counting.critical(squares, alpha), tied ? test.threshold() : 0)),
        largest -> {
          int reaching = Ranks.reaching(squares, largest * largest);
          // Fewer draws that all fall short say nothing against the flips' smaller p.
          return Math.max(
              least,
              reaching == 0 && draws.count() < effect.settings.draws().count()
                  ? 0
                  : counting.p(reaching));
        });
  }

  /** Every small study with a slope pays for these draws, so they are no more than α needs. */
  private Draws fewer(double alpha) {
    Draws all = effect.settings.draws();
    return all.withCount((int) Math.min(all.count(), Math.max(all.count() / 5.0, 100 / alpha)));
  }
}
