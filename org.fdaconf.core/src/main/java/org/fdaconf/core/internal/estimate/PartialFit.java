package org.fdaconf.core.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fdaconf.core.Grid;
import org.fdaconf.core.GroupMean;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.internal.estimate.KeptCurves.Layout;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.internal.model.SeenModel;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/**
 * Fits each point to the curves that have it. The covariance of θ̂ at two points sums over the
 * curves that have both; for a mean,
 *
 * <pre>
 * Σᵢ eᵢ(s) eᵢ(t) / √(nₛ(nₛ − 1) nₜ(nₜ − 1))
 * </pre>
 *
 * That is the pairwise covariance times nₛₜ/(nₛnₜ). As a sum of products it is positive
 * semi-definite, which the pairwise covariance alone is not.
 */
final class PartialFit implements FittedBlocks {
  /** With fewer at one point of one group, the whole band would be useless. */
  private static final int LEAST_FREEDOM = 2;

  private static final NoteKind PARTIAL =
      NoteKind.information(
              "partial-curves",
              "Each point was estimated from the curves that have it (%s to %s), and the covariance of two points from those that have both. The degrees of freedom are those of the sparsest point. This assumes that no curve ends, or has a gap, because of its values.")
          .method();

  private record Entry(int block, int index, double[] curve) {}

  private final Grid grid;
  private final List<Block> blocks;
  private final List<Entry> entries = new ArrayList<>();
  private final Layout layout;
  private final double[] centre;
  private final double[] magnitude;

  /** By curve and point, with NaN where it was not seen. */
  private final double[][] residuals;

  /** By block and point: the curves' squared weights in θ̂, their squared residuals, and its df. */
  private final double[][] loadings;

  private final double[][] squares;
  private final double[][] freedom;

  PartialFit(List<Block> blocks, Progress progress) {
    this.blocks = blocks;
    grid = blocks.get(0).sample().grid();
    for (int k = 0; k < blocks.size(); k++) {
      int block = k;
      double[][] curves = blocks.get(k).sample().hold(() -> progress.report(0));
      // By value, so that the seeded draws meet the same curves in any order of rows.
      IntStream.range(0, curves.length)
          .mapToObj(i -> new Entry(block, i, curves[i]))
          .sorted(Comparator.comparing(Entry::curve, Arrays::compare))
          .forEach(entries::add);
    }
    int points = grid.size();
    Limits.requireEstimable(entries.size(), points);
    Limits.requireMemory(4L * entries.size() * points);
    layout = layout();
    centre = new double[points];
    magnitude = new double[points];
    residuals = new double[entries.size()][points];
    loadings = new double[blocks.size()][points];
    squares = new double[blocks.size()][points];
    freedom = new double[blocks.size()][points];
    double[][] columns = new double[points][];
    Arrays.setAll(columns, t -> entries.stream().mapToDouble(entry -> entry.curve()[t]).toArray());
    LinearModel whole = layout.model();
    double[] contrast = whole.coordinates(layout.weights());
    IntFunction<Optional<SeenModel>> models =
        SeenModel.atColumns(new Responses(whole, 1, 1, columns, magnitude));
    for (int t = 0; t < points; t++) {
      progress.report((double) t / points);
      requireCurves(t, columns[t]);
      fit(t, columns[t], models.apply(t).orElseThrow(), contrast);
    }
  }

  private Layout layout() {
    return new Layout(
        entries.stream().mapToInt(Entry::block).toArray(),
        CurveKeeper.besideTheConstant(blocks.get(0).basis()).stream()
            .map(row -> entries.stream().mapToDouble(e -> row[e.index()]).toArray())
            .toArray(double[][]::new),
        entries.stream()
            .mapToDouble(
                e -> blocks.get(e.block()).loading() * blocks.get(e.block()).basis()[0][e.index()])
            .toArray(),
        IntStream.range(0, entries.size())
            .boxed()
            .sorted(Comparator.comparing(i -> entries.get(i).curve(), Arrays::compare))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  private void requireCurves(int point, double[] column) {
    for (int k = 0; k < blocks.size(); k++) {
      int block = k;
      long count =
          IntStream.range(0, column.length)
              .filter(i -> layout.cells()[i] == block && !Double.isNaN(column[i]))
              .count();
      int coefficients = blocks.get(k).basis().length;
      if (count < coefficients + LEAST_FREEDOM) {
        throw new InvalidInputException(
            "At %s, %s has only %s with a value, and each point needs %s. Restrict the range to where enough curves remain, or fill the gaps."
                .formatted(
                    grid.describe(point),
                    Text.quote(blocks.get(k).sample().name()),
                    Text.count(count, "curve"),
                    coefficients + LEAST_FREEDOM));
      }
      freedom[k][point] = (double) count - coefficients;
    }
  }

  private void fit(int point, double[] column, SeenModel seen, double[] wanted) {
    LinearModel model = seen.design().model();
    double[] contrast =
        seen.contrast(wanted)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "At %s, the covariates of the curves that have a value do not determine the chosen effect. Restrict the range to where enough curves remain, or fill the gaps."
                            .formatted(grid.describe(point))));
    double[] values = seen.pick(column);
    double[] left = model.residuals(values);
    double[] weights = model.values(contrast);
    centre[point] = Vectors.dot(contrast, model.coordinates(values));
    magnitude[point] = Vectors.largest(values);
    for (int i = 0; i < column.length; i++) {
      int place = seen.place(i);
      residuals[i][point] = place < 0 ? Double.NaN : left[place];
      if (place >= 0) {
        loadings[layout.cells()[i]][point] += weights[place] * weights[place];
        squares[layout.cells()[i]][point] += left[place] * left[place];
      }
    }
  }

  @Override
  public GroupMean mean(int block) {
    Sample sample = blocks.get(block).sample();
    return new GroupMean(
        sample.name(),
        sample.count(),
        PartialCurves.mean(
            entries.stream().filter(e -> e.block() == block).map(Entry::curve).toList()));
  }

  @Override
  public void noteMagnitude(double[] curve) {
    Arrays.setAll(magnitude, t -> Math.max(magnitude[t], Math.abs(curve[t])));
  }

  @Override
  public Fit finish(Summary summary, Variances variances) {
    boolean pooled = variances == Variances.POOLED;
    int points = grid.size();
    double[] allLoadings = total(loadings);
    double[] allSquares = total(squares);
    double[] allFreedom = total(freedom);
    double[][] factors = new double[blocks.size()][points];
    double[] standardError = new double[points];
    double[] noise = new double[points];
    for (int t = 0; t < points; t++) {
      double variance = 0;
      for (int k = 0; k < factors.length; k++) {
        factors[k][t] = pooled ? allLoadings[t] / allFreedom[t] : loadings[k][t] / freedom[k][t];
        variance += factors[k][t] * squares[k][t];
      }
      standardError[t] = Math.sqrt(variance);
      noise[t] = 16 * Math.sqrt(allLoadings[t]) * Math.ulp(magnitude[t]);
    }
    var notes = new Notes();
    Agreement.settle(grid, centre, standardError, noise, notes);
    double[] effectSize = new double[points];
    Arrays.setAll(
        effectSize,
        t ->
            standardError[t] == 0
                ? 0
                : summary.effectUnit() * centre[t] / Math.sqrt(allSquares[t] / allFreedom[t]));
    var counts =
        Arrays.stream(KeptCurves.counts(residuals))
            .map(count -> count * (summary.curveCount() / residuals.length))
            .summaryStatistics();
    notes.add(PARTIAL.with(counts.getMin(), counts.getMax()));
    var kept =
        new KeptCurves(pooled ? List.<double[][]>of(residuals) : byBlock(), Optional.of(layout));
    return new Fit(
        grid,
        centre,
        new Spectrum(
            standardError,
            grid,
            Covariance.Factor.weighted(
                scaled(factors), Covariance.rootWeights(grid, standardError))),
        OptionalDouble.of(
            Arrays.stream(variances == Variances.WELCH ? welch(allSquares) : allFreedom)
                .min()
                .orElseThrow()),
        new Origin(
            summary.label(),
            summary.description(),
            summary.curveCount(),
            points / Arrays.stream(allLoadings).sum(),
            summary.groups(),
            effectSize,
            notes.list()),
        () -> kept);
  }

  /** At each point, with the groups' ratio of variances taken from all points. */
  private double[] welch(double[] allSquares) {
    double[] variances = new double[blocks.size()];
    for (int k = 0; k < variances.length; k++) {
      for (int t = 0; t < allSquares.length; t++) {
        variances[k] += allSquares[t] > 0 ? squares[k][t] / allSquares[t] / freedom[k][t] : 0;
      }
    }
    double[] df = new double[allSquares.length];
    for (int t = 0; t < df.length; t++) {
      double sum = 0;
      double spread = 0;
      for (int k = 0; k < variances.length; k++) {
        double part = loadings[k][t] * variances[k];
        sum += part;
        spread += part * part / freedom[k][t];
      }
      df[t] = sum * sum / spread;
    }
    return df;
  }

  /** The rows whose products are the covariance of θ̂. */
  private double[][] scaled(double[][] factors) {
    double[][] rows = new double[residuals.length][grid.size()];
    for (int i = 0; i < rows.length; i++) {
      double[] residual = residuals[i];
      double[] factor = factors[layout.cells()[i]];
      Arrays.setAll(
          rows[i], t -> Double.isNaN(residual[t]) ? 0 : residual[t] * Math.sqrt(factor[t]));
    }
    return rows;
  }

  private List<double[][]> byBlock() {
    return IntStream.range(0, blocks.size())
        .mapToObj(
            k ->
                IntStream.range(0, residuals.length)
                    .filter(i -> layout.cells()[i] == k)
                    .mapToObj(i -> residuals[i])
                    .toArray(double[][]::new))
        .toList();
  }

  private static double[] total(double[][] byBlock) {
    double[] total = new double[byBlock[0].length];
    Arrays.stream(byBlock).forEach(values -> Vectors.add(total, 1, values));
    return total;
  }
}
