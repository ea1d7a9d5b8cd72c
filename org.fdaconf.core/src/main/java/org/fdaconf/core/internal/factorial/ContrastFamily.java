package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.factorial.Planned.Fitted;
import org.fdaconf.core.internal.factorial.Planned.Part;
import org.fdaconf.core.internal.factorial.Term.Weighting;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.flip.JointBands;
import org.fdaconf.core.internal.flip.Signs;
import org.fdaconf.core.internal.guard.Findings;
import org.fdaconf.core.internal.guard.Guard;
import org.fdaconf.core.internal.guard.GuardedBands;
import org.fdaconf.core.internal.guard.Verdict;
import org.fdaconf.core.internal.model.Piece;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Exclusions;

/** Some contrasts of an effect, with bands that hold jointly over their points and channels. */
final class ContrastFamily {
  /**
   * The flipped residuals of so few subjects have too light tails: with groups of three, most bands
   * would miss. So the bands are then at least Bgkf's, with α shared equally among them.
   */
  private static final int SMALL_GROUP = 5;

  /**
   * @param gaussian its estimate, where the band is at least Bgkf's
   */
  private record Member(
      ContrastEstimate own, Function<Progress, Estimate> estimator, Optional<Estimate> gaussian) {}

  private final Arrangement design;
  private final CellMeans means;
  private final Grid grid;
  private final Function<Fit, Estimate> publisher;
  private final JointBands bands;
  private final List<Member> members = new ArrayList<>();

  /** Counts each contrast in each channel. */
  private final int size;

  private final boolean small;

  private final boolean robust;
  private final GuardedBands guarded;

  ContrastFamily(
      FactorialModel model,
      Grid grid,
      Signs signs,
      Guard guard,
      Function<Fit, Estimate> publisher,
      List<Part> parts,
      Progress progress) {
    design = model.design;
    means = model.means;
    this.grid = grid;
    this.publisher = publisher;
    size = Planned.count(parts) * design.channelCount();
    small = design.smallestGroup() <= SMALL_GROUP;
    bands = new JointBands(signs);
    guarded = new GuardedBands(guard);
    robust = guard.robust();
    for (int i = 0; i < parts.size(); i++) {
      add(parts.get(i), progress.part((double) i / parts.size(), (i + 1.0) / parts.size()));
    }
  }

  private void add(Part part, Progress progress) {
    Fitted fitted = part.fitted().apply(progress.part(0, 0.05));
    List<Piece> pieces = fitted.pieces();
    var estimates = new ContrastEstimate[part.wanted().size()][design.channelCount()];
    for (int k = 0; k < estimates.length; k++) {
      for (int channel = 0; channel < estimates[k].length; channel++) {
        estimates[k][channel] = new ContrastEstimate(part.wanted().get(k), k, channel, grid.size());
      }
    }
    double done = 0;
    for (Piece piece : pieces) {
      List<Hypothesis> hypotheses =
          piece.contrasts().stream()
              .map(c -> Hypothesis.of(piece.responses(), List.of(c), robust))
              .toList();
      double[] df =
          hypotheses.stream().mapToDouble(h -> h.varianceDf(piece.responses().model())).toArray();
      double share = (double) piece.points().length / grid.size();
      bands.add(
          piece.responses(),
          hypotheses,
          df,
          progress.part(0.05, 1).part(done, Math.min(1, done + share)));
      done += share;
      ContrastEstimate.fit(piece, hypotheses, df, estimates);
    }
    for (int i = 0; i < fitted.working().size(); i++) {
      int place = i;
      Piece working = fitted.working().get(i).get();
      guarded.add(
          working.responses(),
          () -> part.fitted().apply(Progress.NONE).working().get(place).get().responses(),
          working.contrasts());
    }
    Arrays.stream(estimates)
        .flatMap(Arrays::stream)
        .forEach(own -> members.add(member(own, part, pieces)));
  }

  private Optional<String> channel(ContrastEstimate own) {
    return design.channels.stream().skip(own.channel).findFirst();
  }

  private Member member(ContrastEstimate own, Part part, List<Piece> pieces) {
    String name = own.wanted.weighting().name() + channel(own).map(text -> ", " + text).orElse("");
    boolean ownVariances = design.labels.robust;
    Function<Fit, Estimate> publish = publisher;
    Grid points = grid;
    boolean floored = small && pieces.get(0).responses().units().isRegular() && own.varies();
    return new Member(
        own,
        progress ->
            publish.apply(
                own.alone(
                    part.fitted().apply(progress.part(0, 0)).pieces(),
                    points,
                    name,
                    ownVariances,
                    progress)),
        floored
            ? Optional.of(publish.apply(own.alone(pieces, grid, name, ownVariances, Progress.NONE)))
            : Optional.empty());
  }

  Findings findings() {
    return guarded.findings();
  }

  List<ContrastFit> finish(Verdict test, double alpha, Progress progress) {
    GuardedBands.Floor floor = guarded.floor(test, alpha, progress);
    double resampled = bands.critical(alpha);
    List<ContrastFit> fits = new ArrayList<>();
    members.sort(Comparator.comparingInt(member -> member.own.wanted.place()));
    for (Member member : members) {
      ContrastEstimate own = member.own;
      double largest = own.largest((t, df) -> t);
      double least = floor.critical();
      double p = bands.p(own.largest((t, df) -> JointBands.normalSquare(t * t, df)));
      double guardedP = floor.p().applyAsDouble(largest);
      p = Math.max(p, guardedP);
      if (guardedP > alpha && Double.isFinite(largest)) {
        // The guard may tie p to the effect's test, whose F is not this t² where visits are missed.
        least = Math.max(least, largest * (1 + 1e-9));
      }
      if (member.gaussian.isPresent()) {
        Estimate alone = member.gaussian.get();
        Band band = Band.of(alone, BandType.BGKF, BandOptions.DEFAULTS.withLevel(1 - alpha / size));
        least =
            Math.max(
                least, Vectors.largest(band.halfWidth()) / Vectors.largest(alone.standardError()));
        p = Math.min(1, Math.max(p, size * pAt(band, largest)));
      }
      double[] critical = new double[grid.size()];
      for (int t = 0; t < critical.length; t++) {
        critical[t] = Math.max(least, JointBands.student(resampled, own.df[t]));
      }
      fits.add(band(member, critical, p));
    }
    return fits;
  }

  /** The band's p-value for a curve so many standard errors from its estimate. */
  private static double pAt(Band band, double t) {
    if (Double.isInfinite(t)) {
      return 0;
    }
    double[] curve = band.estimate().centre();
    Vectors.add(curve, t, band.estimate().standardError());
    return band.test(curve).orElseThrow().p();
  }

  private ContrastFit band(Member member, double[] critical, double p) {
    ContrastEstimate own = member.own;
    double[] estimate = own.estimate;
    double[] halfWidth = new double[estimate.length];
    Arrays.setAll(
        halfWidth,
        t -> Double.isInfinite(critical[t]) ? critical[t] : critical[t] * own.standardError[t]);
    double[] lower = estimate.clone();
    double[] upper = estimate.clone();
    Vectors.add(lower, -1, halfWidth);
    Vectors.add(upper, 1, halfWidth);
    Weighting weighting = own.wanted.weighting();
    CellMeans cells = means;
    return new ContrastFit(
        weighting.name(),
        channel(own),
        estimate,
        own.standardError,
        lower,
        upper,
        p,
        Exclusions.find(grid, lower, upper, estimate, new double[estimate.length]),
        weighting.slope(),
        () ->
            weighting.slope()
                ? own.correlation.clone()
                : cells.standardised(estimate, weighting, own.channel),
        member.estimator);
  }
}
