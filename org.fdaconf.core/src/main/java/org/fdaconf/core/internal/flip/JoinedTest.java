package org.fdaconf.core.internal.flip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.model.Piece;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;

/**
 * Whether and where an effect shows, by flipping the signs of the subjects' residuals under its
 * absence. Three statistics are joined: the mean of F sees broad effects, its maximum local ones,
 * and Ec those in the quiet directions. The smallest of their p-values is calibrated by the same
 * draws. Ec has a metric for each piece of the grid.
 */
public final class JoinedTest {
  /** The expected ratios change little from piece to piece, so a few stand for all. */
  private static final int SAMPLED_PIECES = 4;

  private final int gridSize;
  private final int[] points;
  private final double[] statistic;
  private final StepDown stepDown;
  private final double p;

  /** For complete curves. */
  public JoinedTest(
      Responses responses,
      Hypothesis hypothesis,
      double[] weights,
      Signs signs,
      Progress progress) {
    this(List.of(Piece.whole(responses, List.of())), List.of(hypothesis), weights, signs, progress);
  }

  /**
   * @param hypotheses one for each piece
   * @param weights those of all points of the grid in the inner product
   */
  public JoinedTest(
      List<Piece> pieces,
      List<Hypothesis> hypotheses,
      double[] weights,
      Signs signs,
      Progress progress) {
    gridSize = weights.length;
    points = pieces.stream().flatMapToInt(piece -> Arrays.stream(piece.points())).toArray();
    List<NullModel> models =
        NullModel.of(pieces.stream().map(Piece::responses).toList(), hypotheses);
    List<NullResiduals> residuals = models.stream().map(NullModel::residuals).toList();
    statistic =
        new Refits(residuals.stream().map(NullResiduals::sample).toList(), hypotheses).statistic();
    stepDown =
        new StepDown(
            new Refits(residuals.stream().map(NullResiduals::flipped).toList(), hypotheses),
            signs,
            statistic,
            informed(weights, pieces),
            progress.part(0, 0.6));
    double meanWeight = Arrays.stream(weights).average().orElseThrow();
    List<NullResiduals> scores = new ArrayList<>();
    for (Piece piece : pieces) {
      double done = scores.size();
      Progress part =
          progress.part(0.6, 0.7).part(done / pieces.size(), (done + 1) / pieces.size());
      scores.add(
          residuals.get(scores.size()).whitened(pick(weights, piece.points()), meanWeight, part));
    }
    double[] ec = Totals.of(scores, hypotheses, signs, progress.part(0.7, 0.98)).ratios();
    double[] expected = expectedRatios(pieces, models, signs, progress.part(0.98, 1));
    double[] means = new double[expected.length];
    Lanes.divide(means, stepDown.means(), expected);
    Lanes.divide(ec, ec, expected);
    p = signs.p(Ranks.reachingJointly(means, stepDown.maxima(), ec));
  }

  /** In the mean of F, a point counts less where fewer rows remain. */
  private static double[] informed(double[] weights, List<Piece> pieces) {
    double most = pieces.stream().mapToInt(p -> p.responses().model().rows()).max().orElseThrow();
    return pieces.stream()
        .map(p -> Vectors.times(p.responses().model().rows() / most, pick(weights, p.points())))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] pick(double[] values, int[] points) {
    return Arrays.stream(points).mapToDouble(point -> values[point]).toArray();
  }

  /** The mean over some evenly spread points. */
  private double[] expectedRatios(
      List<Piece> pieces, List<NullModel> models, Signs signs, Progress progress) {
    double[] shares = new double[pieces.size()];
    for (int sample = 0, piece = 0, before = 0; sample < SAMPLED_PIECES; sample++) {
      while (before + pieces.get(piece).points().length
          <= (sample + 0.5) * points.length / SAMPLED_PIECES) {
        before += pieces.get(piece++).points().length;
      }
      shares[piece] += 1.0 / SAMPLED_PIECES;
    }
    double[] ratios = new double[signs.count() + 1];
    double done = 0;
    for (int piece = 0; piece < shares.length; piece++) {
      if (shares[piece] > 0) {
        Progress part = progress.part(done, done + shares[piece]);
        Vectors.add(ratios, shares[piece], models.get(piece).expectedRatios(signs, part));
        done += shares[piece];
      }
    }
    return ratios;
  }

  /** The sample's statistic at each point of one piece, without any draws. */
  public static double[] statistic(Responses responses, Hypothesis hypothesis) {
    List<Hypothesis> tested = List.of(hypothesis);
    return new Refit(NullModel.of(List.of(responses), tested).get(0).residuals().sample(), tested)
        .statistic();
  }

  /** F at each point; for channels, the Lawley–Hotelling trace times the error's df. */
  public double[] statistic() {
    return onGrid(statistic);
  }

  public double p() {
    return p;
  }

  public double[] adjustedP() {
    return onGrid(stepDown.adjustedP());
  }

  /** NaN at the points of no piece. */
  private double[] onGrid(double[] values) {
    double[] all = new double[gridSize];
    Arrays.fill(all, Double.NaN);
    for (int i = 0; i < points.length; i++) {
      all[points[i]] = values[i];
    }
    return all;
  }

  /** Exactly the points above it have an adjusted p ≤ α. Infinite if no p can be that small. */
  public double threshold(double alpha, Progress progress) {
    return stepDown.threshold(alpha, progress);
  }
}
