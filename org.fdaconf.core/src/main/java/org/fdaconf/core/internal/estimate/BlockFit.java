package org.fdaconf.core.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdaconf.core.Grid;
import org.fdaconf.core.GroupMean;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;

/** Of complete curves, which may be streamed. */
final class BlockFit implements FittedBlocks {
  private static final int CURVES_PER_REPORT = 64;

  private static final NoteKind NOT_KEPT =
      NoteKind.warning(
          "curves-not-kept",
          "The %s curves are too many to keep (over %s values), so the bootstrap bands Bt and Bskew and the test Eflip are not available. All other tests and bands are.");

  private final Grid grid;
  private final List<Block> blocks;
  private final List<LeastSquares> fits = new ArrayList<>();
  private final List<Supplier<List<double[]>>> keptCurves = new ArrayList<>();
  private final ResidualProducts products;
  private final Progress progress;
  private final int curveCount;
  private final boolean keepsCurves;
  private final double[] magnitude;
  private volatile int curvesRead;
  private int[] ranks = new int[0];

  private BlockFit(List<Block> blocks, Progress progress) {
    this.blocks = blocks;
    this.progress = progress;
    grid = blocks.get(0).sample().grid();
    curveCount = blocks.stream().mapToInt(block -> block.sample().count()).sum();
    Limits.requireEstimable(curveCount, grid.size());
    keepsCurves = (long) curveCount * grid.size() <= Limits.MAX_KEPT_VALUES;
    products = new ResidualProducts(grid, curveCount, this::reportReading);
    magnitude = new double[grid.size()];
  }

  static BlockFit read(List<Block> blocks, Progress progress) {
    BlockFit model = new BlockFit(blocks, progress);
    blocks.forEach(model::read);
    return model;
  }

  private void read(Block block) {
    LeastSquares fit = new LeastSquares(block.basis(), grid.size());
    List<double[]> kept = new ArrayList<>();
    PackedCurves packed = block.sample().source() instanceof PackedCurves held ? held : null;
    double scale = Math.sqrt(block.varianceFactor());
    int before = curvesRead;
    block
        .sample()
        .forEach(
            (curve, index) -> {
              if (index % CURVES_PER_REPORT == 0) {
                curvesRead = before + index;
                reportReading();
              }
              products.add(fit.add(curve, index), scale);
              if (keepsCurves && packed == null) {
                kept.add(curve);
              }
            });
    curvesRead = before + block.sample().count();
    fits.add(fit);
    keptCurves.add(packed == null ? () -> kept : packed::list);
    noteMagnitude(fit.shift());
  }

  private void reportReading() {
    progress.report((double) curvesRead / curveCount);
  }

  @Override
  public void noteMagnitude(double[] curve) {
    Arrays.setAll(magnitude, i -> Math.max(magnitude[i], Math.abs(curve[i])));
  }

  /** Resampling takes the curves in the order of these, one for each, and not in their own. */
  void orderBy(List<double[]> keys) {
    List<Integer> order =
        IntStream.range(0, keys.size())
            .boxed()
            .sorted(Comparator.comparing(keys::get, Arrays::compare))
            .toList();
    ranks = new int[order.size()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[order.get(rank)] = rank;
    }
  }

  /** The trace of a block's part of the covariance. */
  private double trace(int block) {
    double[] weights = grid.weights();
    double[] sumOfSquares = fits.get(block).sumOfSquares();
    return blocks.get(block).varianceFactor()
        * IntStream.range(0, weights.length).mapToDouble(i -> weights[i] * sumOfSquares[i]).sum();
  }

  @Override
  public GroupMean mean(int block) {
    Sample sample = blocks.get(block).sample();
    LeastSquares fit = fits.get(block);
    double[] mean = new double[grid.size()];
    double root = Math.sqrt(sample.count());
    Arrays.setAll(mean, i -> fit.shift()[i] + fit.coefficients()[0][i] / root);
    return new GroupMean(sample.name(), sample.count(), mean);
  }

  private int degreesOfFreedom() {
    return blocks.stream().mapToInt(Block::degreesOfFreedom).sum();
  }

  /** Welch and Satterthwaite's degrees of freedom, from the blocks' traces. */
  private double welch() {
    double total = IntStream.range(0, blocks.size()).mapToDouble(this::trace).sum();
    double inverse = 0;
    for (int k = 0; k < blocks.size(); k++) {
      double share = trace(k) / total;
      inverse += share * share / blocks.get(k).degreesOfFreedom();
    }
    return 1 / inverse;
  }

  @Override
  public Fit finish(Summary summary, Variances variances) {
    double[] centre = centre();
    double[] standardError = new double[grid.size()];
    double[] deviation = new double[grid.size()];
    double residualDf = degreesOfFreedom();
    for (int k = 0; k < blocks.size(); k++) {
      addMultiple(standardError, blocks.get(k).varianceFactor(), fits.get(k).sumOfSquares());
      addMultiple(deviation, 1 / residualDf, fits.get(k).sumOfSquares());
    }
    Arrays.setAll(standardError, i -> Math.sqrt(standardError[i]));
    double squaredLoadings = blocks.stream().mapToDouble(b -> b.loading() * b.loading()).sum();
    var notes = new Notes();
    Agreement.settle(grid, centre, standardError, noise(Math.sqrt(squaredLoadings)), notes);
    double[] effectSize = new double[grid.size()];
    Arrays.setAll(
        effectSize,
        i ->
            standardError[i] == 0 ? 0 : summary.effectUnit() * centre[i] / Math.sqrt(deviation[i]));
    if (!keepsCurves) {

      notes.add(
          NOT_KEPT.with(
              String.format(Locale.ROOT, "%,d", curveCount),
              String.format(Locale.ROOT, "%,d", Limits.MAX_KEPT_VALUES)));
    }
    Origin origin =
        new Origin(
            summary.label(),
            summary.description(),
            summary.curveCount(),
            1 / squaredLoadings,
            summary.groups(),
            effectSize,
            notes.list());
    return new Fit(
        grid,
        centre,
        products.spectrum(standardError),
        OptionalDouble.of(variances == Variances.WELCH ? welch() : residualDf),
        origin,
        keepsCurves ? keeper(variances == Variances.POOLED) : null);
  }

  /** The shifts meet first, so that a common offset cancels before anything is added to it. */
  private double[] centre() {
    double[] centre = new double[grid.size()];
    for (int k = 0; k < blocks.size(); k++) {
      addMultiple(centre, blocks.get(k).constantWeight(), fits.get(k).shift());
    }
    for (int k = 0; k < blocks.size(); k++) {
      addMultiple(centre, blocks.get(k).loading(), fits.get(k).coefficients()[0]);
    }
    return centre;
  }

  /** The standard error that rounding alone would give: of the input, and of a perfect fit. */
  private double[] noise(double loading) {
    double[] noise = new double[grid.size()];
    Arrays.setAll(noise, i -> magnitude[i] == 0 ? 0 : 4 * loading * Math.ulp(magnitude[i]));
    double share = 1e-13 * loading / Math.sqrt(curveCount);
    for (LeastSquares fit : fits) {
      for (double[] coefficient : fit.coefficients()) {
        Arrays.setAll(noise, i -> noise[i] + share * Math.abs(coefficient[i]));
      }
    }
    return noise;
  }

  private CurveKeeper keeper(boolean pooled) {
    return new CurveKeeper(
        IntStream.range(0, blocks.size())
            .mapToObj(
                k ->
                    new CurveKeeper.Part(
                        blocks.get(k).basis(),
                        blocks.get(k).loading(),
                        fits.get(k),
                        keptCurves.get(k)))
            .toList(),
        pooled,
        ranks);
  }

  private static void addMultiple(double[] sum, double factor, double[] values) {
    Kernels.addMultiple(sum, factor, values, 0, sum.length);
  }
}
