package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.fdaconf.tests.harness.Project;

/** The reference values, computed with NumPy and mpmath, that the core's tests also use. */
final class Reference {
  private Reference() {}

  static Path file(String name) {
    return Project.file("org.fdaconf.core/src/test/resources/reference/" + name);
  }

  /** The cells of each line of a file, its header included. */
  static List<String[]> lines(String name) {
    try {
      return Files.readAllLines(file(name)).stream().map(line -> line.split(",")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A region's p-value for the null curve 0, with the components for 99% of the variance. */
  static double p(String dataSet, String region) {
    return lines("p-values.csv").stream()
        .filter(cells -> cells[0].equals(dataSet) && cells[2].equals(region))
        .mapToDouble(cells -> Double.parseDouble(cells[4]))
        .findFirst()
        .orElseThrow();
  }

  /** The promised accuracy of a p-value: 1e-4 for a small-sample ellipsoid, else 1e-6. */
  static Percentage accuracy(String region) {
    return Percentage.withPercentage(region.matches("E.*s") ? 1e-2 : 1e-4);
  }

  /** A column of band-half-widths.csv: t, estimate, standard_error, BEc, pointwise and more. */
  static double[] curve(String dataSet, String column) {
    List<String[]> lines = lines("band-half-widths.csv");
    int index = Arrays.asList(lines.get(0)).indexOf(column);
    return lines.stream()
        .filter(cells -> cells[0].equals(dataSet))
        .mapToDouble(cells -> Double.parseDouble(cells[index]))
        .toArray();
  }

  /** A curve is a column of band-half-widths.csv, to a millionth of its largest value. */
  static void assertCurve(double[] actual, String dataSet, String column) {
    double[] expected = curve(dataSet, column);
    double scale = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(actual).as(column).containsExactly(expected, within(1e-6 * scale));
  }

  /** The positions of the simulated data set "synthetic". */
  static double[] syntheticGrid() {
    return values(lines("synthetic.csv").get(0));
  }

  /** The curves of group a or b of "synthetic". */
  static double[][] syntheticCurves(String group) {
    return lines("synthetic.csv").stream()
        .filter(cells -> cells[1].equals(group))
        .map(Reference::values)
        .toArray(double[][]::new);
  }

  private static double[] values(String[] cells) {
    return Arrays.stream(cells).skip(2).mapToDouble(Double::parseDouble).toArray();
  }
}
