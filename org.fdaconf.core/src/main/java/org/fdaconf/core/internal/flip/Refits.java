package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.flip.Refit.Listener;
import org.fdaconf.core.internal.model.Responses;

/** One hypothesis in each piece of the grid. Their points are numbered on from piece to piece. */
final class Refits {
  /** So many points' results wait until they can be passed on in order. */
  private static final int POINTS_AT_A_TIME = 256;

  private final List<Refit> refits;
  private final int[] firsts;
  private final int[] pieceOf;

  Refits(List<Responses> pieces, List<Hypothesis> hypotheses) {
    refits =
        IntStream.range(0, pieces.size())
            .mapToObj(i -> new Refit(pieces.get(i), List.of(hypotheses.get(i))))
            .toList();
    firsts = new int[pieces.size()];
    pieceOf = new int[pieces.stream().mapToInt(Responses::points).sum()];
    for (int piece = 0, first = 0; piece < firsts.length; piece++) {
      firsts[piece] = first;
      first += pieces.get(piece).points();
      Arrays.fill(pieceOf, firsts[piece], first, piece);
    }
  }

  int points() {
    return pieceOf.length;
  }

  double operations() {
    return refits.stream().mapToDouble(Refit::operations).sum();
  }

  /** At each point, with no sign flipped. */
  double[] statistic() {
    return refits.stream().flatMapToDouble(refit -> Arrays.stream(refit.statistic())).toArray();
  }

  /** The listener hears each piece's own positions. */
  void unflipped(Listener listener) {
    refits.forEach(refit -> refit.unflipped(listener));
  }

  /** The listener hears each piece's own positions. */
  void run(double[][] signs, Listener listener) {
    refits.forEach(refit -> refit.run(signs, listener));
  }

  /** Goes through the points in the given order. */
  void run(double[][] signs, int[] points, Listener listener) {
    if (refits.size() == 1) {
      refits.get(0).run(signs, points, listener);
      return;
    }
    double[][][] waiting =
        new double[Math.min(POINTS_AT_A_TIME, points.length)][2][signs[0].length];
    for (int first = 0; first < points.length; first += waiting.length) {
      int[] next =
          Arrays.copyOfRange(points, first, Math.min(points.length, first + waiting.length));
      Map<Integer, List<Integer>> places =
          IntStream.range(0, next.length)
              .boxed()
              .collect(Collectors.groupingBy(i -> pieceOf[next[i]]));
      places.forEach(
          (piece, own) ->
              refits
                  .get(piece)
                  .run(
                      signs,
                      own.stream().mapToInt(i -> next[i] - firsts[piece]).toArray(),
                      (hypothesis, position, above, below) -> {
                        System.arraycopy(above, 0, waiting[own.get(position)][0], 0, above.length);
                        System.arraycopy(below, 0, waiting[own.get(position)][1], 0, below.length);
                      }));
      for (int i = 0; i < next.length; i++) {
        listener.accept(0, first + i, waiting[i][0], waiting[i][1]);
      }
    }
  }
}
