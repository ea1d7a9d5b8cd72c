package org.fdaconf.core.internal.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The points of the grid that share one linear model, because the same curves have them. Complete
 * curves are one piece, and a point that is in none is not tested.
 *
 * @param points ascending, one for each of the responses' points
 * @param contrasts those in question, in this model's coordinates
 */
public record Piece(int[] points, Responses responses, List<double[]> contrasts) {
  public static Piece whole(Responses responses, List<double[]> contrasts) {
    return new Piece(IntStream.range(0, responses.points()).toArray(), responses, contrasts);
  }
}
