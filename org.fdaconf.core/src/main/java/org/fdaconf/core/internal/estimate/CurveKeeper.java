package org.fdaconf.core.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.estimate.KeptCurves.Layout;

/**
 * Gives a fit's {@link KeptCurves} on request. It holds on to no stream, which may be large.
 *
 * @param ranks each curve's place among the subjects, where its values do not give it; else empty
 */
record CurveKeeper(List<Part> parts, boolean pooled, int[] ranks) implements Supplier<KeptCurves> {
  /** What is needed of one {@link Block}. */
  record Part(
      double[][] basis, double loading, LeastSquares fit, Supplier<List<double[]>> curves) {}

  private record Entry(int part, int index, double[] curve) {}

  @Override
  public KeptCurves get() {
    List<Entry> entries = new ArrayList<>();
    List<double[][]> samples = new ArrayList<>();
    for (int k = 0; k < parts.size(); k++) {
      List<Entry> own = sorted(k);
      LeastSquares fit = parts.get(k).fit();
      samples.add(
          own.stream().map(e -> fit.residual(e.curve(), e.index())).toArray(double[][]::new));
      entries.addAll(own);
    }
    var apart = new KeptCurves(samples, Optional.of(layout(entries)));
    return pooled ? new KeptCurves(List.<double[][]>of(apart.residuals()), apart.layout()) : apart;
  }

  /** By value, so that the seeded draws meet the same curves in any order of rows. */
  private List<Entry> sorted(int part) {
    List<double[]> curves = parts.get(part).curves().get();
    return IntStream.range(0, curves.size())
        .mapToObj(i -> new Entry(part, i, curves.get(i)))
        .sorted(Comparator.comparing(Entry::curve, Arrays::compare))
        .toList();
  }

  private Layout layout(List<Entry> entries) {
    int[] cells = entries.stream().mapToInt(Entry::part).toArray();
    double[] weights =
        entries.stream()
            .mapToDouble(
                e -> parts.get(e.part()).loading() * parts.get(e.part()).basis()[0][e.index()])
            .toArray();
    double[][] covariates =
        besideTheConstant(parts.get(0).basis()).stream()
            .map(row -> entries.stream().mapToDouble(e -> row[e.index()]).toArray())
            .toArray(double[][]::new);
    Comparator<Integer> byPlace =
        ranks.length > 0
            ? Comparator.comparingInt(i -> ranks[entries.get(i).index()])
            : Comparator.comparing(i -> entries.get(i).curve(), Arrays::compare);
    int[] order =
        IntStream.range(0, cells.length)
            .boxed()
            .sorted(byPlace.thenComparingInt(i -> cells[i]).thenComparingDouble(i -> weights[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Layout(cells, covariates, weights, order);
  }

  /** The constant takes the place of the row that is most like it. Only a lone part has others. */
  static List<double[]> besideTheConstant(double[][] basis) {
    return Arrays.stream(basis)
        .sorted(Comparator.comparingDouble(row -> -Math.abs(Arrays.stream(row).sum())))
        .skip(1)
        .toList();
  }
}
