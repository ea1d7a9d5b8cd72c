package org.fdaconf.core.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Puts rows of any design under the {@link LinearModel}: each point with the rows that have it,
 * whitened within their units. That is a mixed model at each point.
 */
public final class MixedModel {
  /** More visits have too many covariances to estimate, and share a shift instead. */
  public static final int MOST_VISITS = 30;

  private static final int STRETCHES = 8;
  private static final int SAMPLED_POINTS = 4 * STRETCHES;

  /** Points with the same rows and the same working covariance. */
  public record Section(int[] points, ColumnSpace space, Responses responses) {
    /** Empty unless all these weights of the design's columns can be estimated here. */
    public Optional<Piece> with(List<double[]> weights) {
      List<double[]> contrasts =
          weights.stream().map(space::contrast).flatMap(Optional::stream).toList();
      return Optional.of(new Piece(points, responses, contrasts))
          .filter(p -> contrasts.size() == weights.size());
    }
  }

  private record Point(int index, Pattern pattern) {}

  private final Pattern all;
  private final List<double[]> columns;
  private final int visits;
  private final int channels;
  private final double[] magnitudes;

  /** Those with enough rows. */
  private final List<Point> points = new ArrayList<>();

  private @Nullable List<Section> full;

  /**
   * @param columns the design, with a value for each row
   * @param visits how many have a covariance of their own; 0 for shifts of subjects and clusters
   * @param magnitudes as in {@link Responses}; none to check the design alone
   * @param enough whether a point with the rows at these places is tested
   */
  public MixedModel(
      List<Row> rows,
      List<double[]> columns,
      int visits,
      int channels,
      double[] magnitudes,
      Predicate<int[]> enough,
      Progress progress) {
    all = Pattern.of(rows, IntStream.range(0, rows.size()).toArray());
    this.columns = columns;
    this.visits = visits;
    this.channels = channels;
    this.magnitudes = magnitudes;
    Map<BitSet, Optional<Pattern>> patterns = new HashMap<>();
    for (int t = 0; t < magnitudes.length / channels; t++) {
      progress.report((double) t * channels / magnitudes.length);
      var seen = new BitSet();
      for (int row = 0; row < rows.size(); row++) {
        seen.set(row, rows.get(row).has(t));
      }
      int point = t;
      patterns
          .computeIfAbsent(
              seen,
              key ->
                  Optional.of(key.stream().toArray()).filter(enough).map(p -> Pattern.of(rows, p)))
          .ifPresent(pattern -> points.add(new Point(point, pattern)));
    }
    // Each section holds a few bases of its design.
    long sections = Math.min(points.size(), patterns.size() + STRETCHES);
    Limits.requireMemory((6 * sections * columns.size() + 7L * magnitudes.length) * rows.size());
  }

  /** All rows at no point, as if independent: what the labels alone allow. */
  public Section design() {
    return section(all, WorkingCovariance.INDEPENDENT, new int[0]);
  }

  /** With the covariance that the whole model's residuals show. */
  public synchronized List<Section> full(Progress progress) {
    if (full == null) {
      full = sections(covariances(columns, progress), progress);
    }
    return full;
  }

  /**
   * With the covariance that the residuals show if these contrasts are zero. Flipping those
   * residuals hardly changes it, so the draws need not estimate it again.
   */
  public List<Section> without(List<double[]> contrasts, Progress progress) {
    if (hasIndependentRows()) {
      return full(progress);
    }
    List<double[]> kept = new ArrayList<>();
    for (double[] weights : Vectors.complement(Vectors.orthonormal(contrasts))) {
      double[] column = new double[all.places().length];
      IntStream.range(0, weights.length)
          .forEach(k -> Vectors.add(column, weights[k], columns.get(k)));
      // Columns that follow from each other can cancel.
      if (Vectors.largest(column) > 1e-12) {
        kept.add(column);
      }
    }
    return sections(covariances(kept, progress), progress);
  }

  private boolean hasIndependentRows() {
    return all.units().count() == all.places().length;
  }

  private int stretches() {
    return Math.min(STRETCHES, points.size());
  }

  private int stretchOf(int place) {
    return (int) ((long) place * stretches() / points.size());
  }

  private List<WorkingCovariance> covariances(List<double[]> design, Progress progress) {
    if (hasIndependentRows() || points.isEmpty()) {
      return Collections.nCopies(stretches(), WorkingCovariance.INDEPENDENT);
    }
    List<CovarianceFit.Column> sample = new ArrayList<>();
    int count = Math.min(SAMPLED_POINTS, points.size());
    for (int i = 0; i < count; i++) {
      int place = (int) ((i + 0.5) * points.size() / count);
      Point point = points.get(place);
      for (int channel = 0; channel < channels; channel++) {
        double rounding = 16 * Math.ulp(magnitudes[point.index * channels + channel]);
        sample.add(
            new CovarianceFit.Column(
                stretchOf(place),
                point.pattern,
                point.pattern.values(point.index, channel),
                rounding));
      }
    }
    return new CovarianceFit(design, sample, stretches(), visits, all.subjects().count())
        .fit(progress);
  }

  private List<Section> sections(List<WorkingCovariance> covariances, Progress progress) {
    record Key(int[] places, WorkingCovariance covariance) {}
    Map<Key, List<Point>> groups = new LinkedHashMap<>();
    for (int place = 0; place < points.size(); place++) {
      var key = new Key(points.get(place).pattern.places(), covariances.get(stretchOf(place)));
      groups.computeIfAbsent(key, same -> new ArrayList<>()).add(points.get(place));
    }
    List<Section> sections = new ArrayList<>();
    groups.forEach(
        (key, own) -> {
          progress.report((double) sections.size() / groups.size());
          sections.add(
              section(
                  own.get(0).pattern,
                  key.covariance,
                  own.stream().mapToInt(Point::index).toArray()));
        });
    sections.removeIf(section -> section.responses.model().degreesOfFreedom() < channels);
    return sections;
  }

  private Section section(Pattern pattern, WorkingCovariance covariance, int[] own) {
    var whitening = new Whitening(pattern, covariance);
    ColumnSpace space = whitening.space(columns);
    double[][] values = new double[own.length * channels][];
    Arrays.setAll(values, c -> whitening.apply(pattern.values(own[c / channels], c % channels)));
    double gain = whitening.gain();
    double[] sizes = new double[values.length];
    Arrays.setAll(sizes, c -> gain * magnitudes[own[c / channels] * channels + c % channels]);
    Units runs = pattern.units();
    var units = new Units(runs.starts(), runs.ids(), runs.groups(), whitening.levels());
    return new Section(own, space, new Responses(space.model(), units, channels, values, sizes));
  }
}
