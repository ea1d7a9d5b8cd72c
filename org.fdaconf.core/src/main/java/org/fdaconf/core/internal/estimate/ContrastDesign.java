package org.fdaconf.core.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.internal.estimate.FittedBlocks.Summary;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;

/**
 * One contrast of a factorial design as an estimate of its own.
 *
 * @param contrast in the coordinates of the linear model
 * @param robust whether each cell has a covariance of its own, which it can without covariates
 */
public record ContrastDesign(Grid grid, String name, double[] contrast, boolean robust) {
  public Fit fit(Responses responses, int channel, Progress progress) {
    LinearModel model = responses.model();
    double[][] curves = new double[model.rows()][grid.size()];
    for (int t = 0; t < grid.size(); t++) {
      double[] column = responses.columns()[t * responses.channels() + channel];
      double[] values = responses.rowsPerSubject() == 1 ? column : pseudoValues(responses, column);
      for (int row = 0; row < values.length; row++) {
        curves[row][t] = values[row];
      }
    }
    if (responses.rowsPerSubject() > 1) {
      List<double[]> subjects = Arrays.asList(curves).subList(0, responses.subjects());
      return finish(List.of(Block.ownVariance(sample(subjects), 1)), false, progress);
    }
    if (!robust || model.covariateCount() > 0) {
      double constantWeight = Math.rint(Arrays.stream(model.values(contrast)).sum() * 1e9) / 1e9;
      return finish(
          List.of(Block.of(sample(Arrays.asList(curves)), model, contrast, constantWeight)),
          false,
          progress);
    }
    List<Block> cells = new ArrayList<>();
    for (int c = 0; c < model.cellCount(); c++) {
      int cell = c;
      if (contrast[cell] != 0) {
        var own =
            IntStream.range(0, curves.length)
                .filter(row -> model.cellOf(row) == cell)
                .mapToObj(row -> curves[row])
                .toList();
        cells.add(Block.ownVariance(sample(own), contrast[cell] * Math.sqrt(own.size())));
      }
    }
    return finish(cells, cells.size() > 1, progress);
  }

  /**
   * A subject's several rows are not independent. So it gets one value, such that the subjects'
   * mean is the estimate, and that mean's variance the cluster-robust one.
   */
  private double[] pseudoValues(Responses responses, double[] column) {
    LinearModel model = responses.model();
    double[] weights = model.values(contrast);
    double[] residuals = model.residuals(column);
    double[] values = new double[responses.subjects()];
    double factor =
        values.length
            * Math.sqrt(
                (values.length - 1.0) / values.length * model.rows() / model.degreesOfFreedom());
    Arrays.fill(values, Vectors.dot(weights, column));
    for (int row = 0; row < column.length; row++) {
      values[row / responses.rowsPerSubject()] += factor * weights[row] * residuals[row];
    }
    return values;
  }

  private Sample sample(List<double[]> curves) {
    return new Sample(name, grid, curves.size(), curves::forEach);
  }

  private Fit finish(List<Block> blocks, boolean unpooled, Progress progress) {
    BlockFit fit = BlockFit.read(blocks, progress);
    int count = blocks.stream().mapToInt(block -> block.sample().count()).sum();
    String description = "the contrast %s of a linear model (n = %s)".formatted(name, count);
    var summary = new Summary(name, description, count, List.of(), 1);
    return fit.finish(summary, unpooled ? Variances.WELCH : Variances.POOLED);
  }
}
