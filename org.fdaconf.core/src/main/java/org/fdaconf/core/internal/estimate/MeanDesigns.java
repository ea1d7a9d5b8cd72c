package org.fdaconf.core.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.GroupMean;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.internal.estimate.FittedBlocks.Summary;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** One mean, the difference of two, and the mean of paired differences. */
public final class MeanDesigns {
  /** Beyond this, pairs are resampled in the order of their differences, which takes no copy. */
  private static final long MOST_ORDERED_VALUES = 2_000_000;

  private MeanDesigns() {}

  public static Fit oneSample(Sample sample, Progress progress) {
    FittedBlocks model = FittedBlocks.read(List.of(Block.ownVariance(sample, 1)), progress);
    return model.finish(
        new Summary(
            "Mean of " + sample.name(),
            "the mean of " + sample.count() + " curves",
            sample.count(),
            List.of(model.mean(0)),
            1),
        Variances.POOLED);
  }

  public static Fit twoSample(Sample a, Sample b, Variances variances, Progress progress) {
    requireSameGrid(a, b);
    List<Block> blocks = List.of(Block.ownVariance(a, 1), Block.ownVariance(b, -1));
    if (variances == Variances.POOLED) {
      double factor = (1.0 / a.count() + 1.0 / b.count()) / (a.count() + b.count() - 2.0);
      blocks = List.of(Block.mean(a, 1, factor), Block.mean(b, -1, factor));
    }
    FittedBlocks model = FittedBlocks.read(blocks, progress);
    String description =
        "the difference between the means of two independent groups, %s (n = %s) minus %s (n = %s), with %s"
            .formatted(
                a.name(),
                a.count(),
                b.name(),
                b.count(),
                variances == Variances.POOLED ? "a pooled covariance" : "unequal covariances");
    Summary summary =
        new Summary(
            difference(a, b),
            description,
            a.count() + b.count(),
            List.of(model.mean(0), model.mean(1)),
            1);
    return model.finish(summary, variances);
  }

  public static Fit paired(Sample a, Sample b, Progress progress) {
    requireSameGrid(a, b);
    if (a.count() != b.count()) {
      throw new InvalidInputException(
          "%s has %s curves and %s has %s. Give each curve its partner, in the same order."
              .formatted(Text.quote(a.name()), a.count(), Text.quote(b.name()), b.count()));
    }
    if (a.count() < 2) {
      throw new InvalidInputException(
          "There is only %s. At least 2 are needed.".formatted(Text.count(a.count(), "pair")));
    }
    Limits.requireCopy(a.count(), a.grid().size());
    if (a.isPartial() || b.isPartial()) {
      return partlyPaired(a, b, progress);
    }
    double[] meanA = new double[a.grid().size()];
    double[] meanB = new double[a.grid().size()];
    List<double[]> differences = new ArrayList<>();
    // A comparison orders subjects by the lesser of their curves. The same order gives the same p.
    List<double[]> lesser = new ArrayList<>();
    boolean ordered = (long) a.count() * a.grid().size() <= MOST_ORDERED_VALUES;
    a.forEach((curve, index) -> differences.add(curve.clone()));
    b.forEach(
        (curve, index) -> {
          progress.report(0);
          double[] difference = differences.get(index);
          if (ordered) {
            lesser.add((Arrays.compare(difference, curve) < 0 ? difference : curve).clone());
          }
          for (int i = 0; i < curve.length; i++) {
            meanA[i] += (difference[i] - meanA[i]) / (index + 1);
            meanB[i] += (curve[i] - meanB[i]) / (index + 1);
            difference[i] -= curve[i];
          }
        });
    Sample sample = new Sample(difference(a, b), a.grid(), a.count(), differences::forEach);
    BlockFit model = BlockFit.read(List.of(Block.ownVariance(sample, 1)), progress);
    model.orderBy(lesser);
    return finishPaired(model, a, meanA, b, meanB);
  }

  /** A pair counts at the points that both its curves have. */
  private static Fit partlyPaired(Sample a, Sample b, Progress progress) {
    List<double[]> first = List.of(a.hold(() -> progress.report(0)));
    List<double[]> second = List.of(b.hold(() -> progress.report(0)));
    var sample =
        new Sample(
            difference(a, b), a.grid(), a.count(), new PartialCurves(plus(first, -1, second)));
    // Adding 0 times the partner's curve adds only its gaps.
    return finishPaired(
        FittedBlocks.read(List.of(Block.ownVariance(sample, 1)), progress),
        a,
        PartialCurves.mean(plus(first, 0, second)),
        b,
        PartialCurves.mean(plus(second, 0, first)));
  }

  private static List<double[]> plus(List<double[]> curves, double factor, List<double[]> others) {
    List<double[]> sums = curves.stream().map(double[]::clone).toList();
    IntStream.range(0, sums.size()).forEach(i -> Vectors.add(sums.get(i), factor, others.get(i)));
    return sums;
  }

  private static Fit finishPaired(
      FittedBlocks model, Sample a, double[] meanA, Sample b, double[] meanB) {
    model.noteMagnitude(meanA);
    model.noteMagnitude(meanB);
    return model.finish(
        new Summary(
            difference(a, b),
            "the mean paired difference, %s minus %s (n = %s pairs)"
                .formatted(a.name(), b.name(), a.count()),
            2 * a.count(),
            List.of(
                new GroupMean(a.name(), a.count(), meanA),
                new GroupMean(b.name(), b.count(), meanB)),
            1),
        Variances.POOLED);
  }

  private static String difference(Sample a, Sample b) {
    return a.name() + " − " + b.name();
  }

  private static void requireSameGrid(Sample a, Sample b) {
    if (!a.grid().matches(b.grid())) {
      throw new InvalidInputException(
          "The groups lie on different grids: %s has %s, and %s has %s. Resample them to a common grid."
              .formatted(Text.quote(a.name()), a.grid(), Text.quote(b.name()), b.grid()));
    }
  }
}
