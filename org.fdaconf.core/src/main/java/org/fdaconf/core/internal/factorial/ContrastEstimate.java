package org.fdaconf.core.internal.factorial;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.estimate.ContrastDesign;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.Origin;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Piece;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** One contrast in one channel, filled in piece by piece. It stays NaN where nothing is tested. */
final class ContrastEstimate {
  private static final NoteKind TESTED_POINTS =
      NoteKind.information(
              "estimate-on-tested-points",
              "The estimate has only the %s of %s points that enough curves cover.")
          .method();

  final Planned.Wanted wanted;
  final int channel;
  final double[] estimate;
  final double[] standardError;

  /** The partial correlation, for a slope. */
  final double[] correlation;

  /** Those of the standard error, where the units are irregular; else NaN. */
  final double[] df;

  private final int index;

  /** The index is the contrast's in its pieces. */
  ContrastEstimate(Planned.Wanted wanted, int index, int channel, int points) {
    this.wanted = wanted;
    this.index = index;
    this.channel = channel;
    estimate = new double[points];
    Arrays.fill(estimate, Double.NaN);
    standardError = estimate.clone();
    df = estimate.clone();
    correlation = wanted.weighting().slope() ? estimate.clone() : new double[0];
  }

  /** Fills in the piece's points. The estimates are by contrast and channel. */
  static void fit(
      Piece piece, List<Hypothesis> hypotheses, double[] df, ContrastEstimate[][] estimates) {
    Responses responses = piece.responses();
    LinearModel model = responses.model();
    Hypothesis[] classical = new Hypothesis[estimates.length];
    for (int k = 0; k < df.length; k++) {
      classical[k] =
          estimates[k][0].wanted.weighting().slope()
              ? Hypothesis.of(responses, List.of(piece.contrasts().get(k)), false)
              : hypotheses.get(k);
    }
    for (int column = 0; column < responses.columns().length; column++) {
      int t = piece.points()[column / responses.channels()];
      double[] coordinates = model.coordinates(responses.columns()[column]);
      double[] unit = model.residuals(responses.columns()[column]);
      double length = Vectors.length(unit);
      Arrays.setAll(unit, row -> length == 0 ? 0 : unit[row] / length);
      double rounding = responses.rounding(column);
      for (int k = 0; k < df.length; k++) {
        ContrastEstimate own = estimates[k][column % responses.channels()];
        double scale = Vectors.length(piece.contrasts().get(k));
        double deviation = length * Math.sqrt(hypotheses.get(k).square(unit));
        double value = Vectors.dot(piece.contrasts().get(k), coordinates);
        // What is only rounding becomes 0.
        boolean agree = deviation <= rounding;
        own.estimate[t] =
            agree && Math.abs(value) <= scale * rounding * Math.sqrt(model.rows()) ? 0 : value;
        own.standardError[t] = agree ? 0 : scale * deviation;
        own.df[t] = df[k];
        if (own.correlation.length > 0) {
          double left =
              agree ? 0 : length * Math.sqrt(classical[k].square(unit) * classical[k].errorDf());
          own.correlation[t] = own.estimate[t] / Math.hypot(own.estimate[t], scale * left);
        }
      }
    }
  }

  /** Over the tested points, of a function of |t| and its degrees of freedom. */
  double largest(DoubleBinaryOperator function) {
    return IntStream.range(0, estimate.length)
        .filter(t -> estimate[t] != 0 && !Double.isNaN(estimate[t]))
        .mapToDouble(t -> function.applyAsDouble(Math.abs(estimate[t] / standardError[t]), df[t]))
        .max()
        .orElse(0);
  }

  boolean varies() {
    return Arrays.stream(standardError).anyMatch(error -> error > 0);
  }

  /** As an estimate of its own, on the tested points. */
  Fit alone(List<Piece> pieces, Grid grid, String name, boolean robust, Progress progress) {
    Piece first = pieces.get(0);
    if (first.responses().units().isRegular()) {
      return new ContrastDesign(grid, name, first.contrasts().get(index), robust)
          .fit(first.responses(), channel, progress);
    }
    int[] tested =
        IntStream.range(0, grid.size()).filter(t -> !Double.isNaN(estimate[t])).toArray();
    Responses all = pseudoValues(pieces);
    double[] mean = {1 / Math.sqrt(all.subjects())};
    if (tested.length == grid.size()) {
      return new ContrastDesign(grid, name, mean, true).fit(all, 0, progress);
    }
    if (grid.isSurface() || tested.length < 2) {
      throw new InvalidInputException(
          "The contrast %s is tested at only %s of %s points, which makes no estimate of its own. Compare a range that enough curves cover."
              .formatted(Text.quote(name), tested.length, grid.size()));
    }
    Axis axis = grid.axes().get(0);
    Axis part =
        Axis.of(Arrays.stream(tested).mapToDouble(axis::position).toArray()).withName(axis.name());
    if (!axis.labels().isEmpty()) {
      part = part.withLabels(Arrays.stream(tested).mapToObj(axis.labels()::get).toList());
    }
    double[][] columns =
        Arrays.stream(tested).mapToObj(t -> all.columns()[t]).toArray(double[][]::new);
    Fit fit =
        new ContrastDesign(Grid.of(part), name, mean, true).fit(all.with(1, columns), 0, progress);
    Origin origin = fit.origin();
    List<Note> notes =
        new Notes()
            .add(TESTED_POINTS.with(tested.length, grid.size()))
            .addAll(origin.notes())
            .list();
    return fit.with(origin.withText(origin.label(), origin.description(), notes));
  }

  /** One value for each unit, whose mean is the estimate and has its standard error. */
  private Responses pseudoValues(List<Piece> pieces) {
    int[] ids =
        pieces.stream()
            .flatMapToInt(p -> Arrays.stream(p.responses().units().ids()))
            .distinct()
            .sorted()
            .toArray();
    var mean = LinearModel.ofMean(ids.length);
    double[][] columns = new double[estimate.length][];
    for (Piece piece : pieces) {
      Responses own = piece.responses();
      double[] score = own.shrinkage().undo(own.model().values(piece.contrasts().get(index)));
      for (int i = 0; i < piece.points().length; i++) {
        double[] parts = own.units().products(score, own.residuals(i * own.channels() + channel));
        double[] values = new double[ids.length];
        for (int unit = 0; unit < parts.length; unit++) {
          values[Arrays.binarySearch(ids, own.units().ids()[unit])] = parts[unit];
        }
        int t = piece.points()[i];
        double[] centred = mean.residuals(values);
        double length = Vectors.length(centred);
        double wantedLength = standardError[t] * Math.sqrt(ids.length * (ids.length - 1.0));
        columns[t] =
            Arrays.stream(centred)
                .map(v -> estimate[t] + (length > 0 ? v / length * wantedLength : 0))
                .toArray();
      }
    }
    return new Responses(mean, 1, 1, columns, new double[columns.length]);
  }
}
