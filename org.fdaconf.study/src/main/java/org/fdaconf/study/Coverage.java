package org.fdaconf.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Band;

/**
 * How a band does over many samples.
 *
 * @param halfWidth averaged over the domain, in true standard errors
 */
record Coverage(double halfWidth, double simultaneous, double[] pointwise) {
  static final List<String> HEADINGS =
      List.of("Half-width", "Whole curve", "Worst point", "Start", "¼", "½", "¾", "End");

  static final String NOTE =
      "The half-width is the average over the domain, in true standard errors. Then come the shares of samples in which the band covers the whole true curve, and single points of it. ";

  /** One sample's figures, whose means {@link #read} takes. */
  static double[] measure(Band band, double[] truth, double[] standardError) {
    double[] halfWidth = band.halfWidth();
    double width =
        IntStream.range(0, truth.length).mapToDouble(i -> halfWidth[i] / standardError[i]).sum();
    return Figures.join(
        new double[] {width / truth.length, band.contains(truth) ? 1 : 0}, covered(band, truth));
  }

  /** 1 at the points where the band covers the truth, and else 0. */
  static double[] covered(Band band, double[] truth) {
    double[] lower = band.lower();
    double[] upper = band.upper();
    double[] covered = new double[truth.length];
    Arrays.setAll(covered, i -> lower[i] <= truth[i] && truth[i] <= upper[i] ? 1 : 0);
    return covered;
  }

  static Coverage read(Figures figures, int points) {
    return new Coverage(figures.next(), figures.next(), figures.next(points));
  }

  List<String> cells() {
    List<String> cells = new ArrayList<>();
    cells.add(Markdown.fixed(halfWidth, 2));
    cells.add(Markdown.rate(simultaneous));
    cells.add(Markdown.rate(Arrays.stream(pointwise).min().orElseThrow()));
    for (int quarter = 0; quarter <= 4; quarter++) {
      cells.add(Markdown.rate(pointwise[quarter * (pointwise.length - 1) / 4]));
    }
    return cells;
  }
}
