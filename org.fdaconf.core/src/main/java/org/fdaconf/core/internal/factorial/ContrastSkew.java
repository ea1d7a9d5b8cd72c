package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.internal.model.Skewness;
import org.fdaconf.core.linalg.Vectors;

/** Checks the contrasts of one stratum and channel for skew. */
final class ContrastSkew {
  private final LinearModel model;

  /** The rows and the residuals of each set of curves with one covariance. */
  private final List<int[]> rows = new ArrayList<>();

  private final List<double[][]> residuals = new ArrayList<>();

  ContrastSkew(Responses responses, int channel, boolean robust) {
    model = responses.model();
    double[][] columns =
        Arrays.stream(Skewness.sample(IntStream.range(0, responses.points()).toArray()))
            .mapToObj(point -> responses.residuals(point * responses.channels() + channel))
            .toArray(double[][]::new);
    boolean byCell = robust && model.covariateCount() == 0;
    for (int part = 0; part < (byCell ? model.cellCount() : 1); part++) {
      int cell = part;
      int[] own =
          IntStream.range(0, model.rows())
              .filter(row -> !byCell || model.cellOf(row) == cell)
              .toArray();
      rows.add(own);
      residuals.add(
          Arrays.stream(columns).map(column -> pick(column, own)).toArray(double[][]::new));
    }
  }

  /** The contrast is in the model's coordinates, and one of so many that are checked. */
  boolean shows(double[] contrast, int estimates) {
    double[] weights = model.values(contrast);
    List<Skewness.Part> parts =
        IntStream.range(0, rows.size())
            .mapToObj(part -> new Skewness.Part(residuals.get(part), pick(weights, rows.get(part))))
            .filter(part -> Vectors.largest(part.weights()) > 0)
            .toList();
    return Skewness.shows(parts, estimates);
  }

  private static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    Arrays.setAll(picked, i -> values[rows[i]]);
    return picked;
  }
}
