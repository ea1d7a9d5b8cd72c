package org.fdaconf.core.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fdaconf.core.Grid;
import org.fdaconf.core.GroupMean;
import org.fdaconf.core.internal.estimate.Covariance;
import org.fdaconf.core.internal.estimate.Eigenpairs;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.KeptCurves;
import org.fdaconf.core.internal.estimate.KeptCurves.Layout;
import org.fdaconf.core.internal.estimate.Origin;
import org.fdaconf.core.internal.estimate.Spectrum;

/**
 * The stored form of an estimate. Any change to it takes a new version and keeps this reader.
 * Version 2 adds the design of the kept curves, and a large covariance whose eigenpairs have not
 * all been needed. Version 3 has notes in place of sentences, and NaN for a residual that was not
 * seen.
 */
public final class StoredEstimate {
  private static final Format FORMAT = new Format("estimate", 3);

  private StoredEstimate() {}

  public static void write(Fit fit, OutputStream target) throws IOException {
    StoredOutput out = new StoredOutput(target, FORMAT);
    out.grid(fit.grid());
    out.numbers(fit.centre());
    out.numbers(fit.spectrum().standardError());
    if (!fit.spectrum().lend(covariance -> writeUndecomposed(covariance, out))) {
      out.matrix(fit.spectrum().eigenfunctions());
      out.numbers(fit.spectrum().eigenvalues());
    }
    out.number(fit.degreesOfFreedom().orElse(0));
    writeOrigin(fit.origin(), out);
    var supplier = fit.kept();
    KeptCurves kept =
        supplier == null ? new KeptCurves(List.of(), Optional.empty()) : supplier.get();
    out.list(kept.samples(), out::matrix);
    out.list(kept.layout().stream().toList(), layout -> writeLayout(layout, out));
    out.finish();
  }

  public static Fit read(InputStream source) throws IOException {
    return StoredInput.read(source, FORMAT, StoredEstimate::readFit);
  }

  private static Fit readFit(StoredInput in) throws IOException {
    Grid grid = in.grid();
    double[] centre = in.numbers(grid.size());
    Spectrum spectrum = readSpectrum(in, grid);
    double df = in.number();
    in.require(df >= 0, "its degrees of freedom are negative");
    Origin origin = readOrigin(in, grid.size());
    List<double[][]> residuals = in.list(sample -> in.partialMatrix(grid.size()));
    in.require(
        residuals.stream().allMatch(sample -> sample.length >= 2 && df > 0),
        "it has too few curves");
    KeptCurves kept =
        in.version() == 1
            ? KeptCurves.ofRelease1(residuals, origin.groups(), df)
            : new KeptCurves(
                residuals, in.list(layout -> readLayout(in, residuals)).stream().findFirst());
    return new Fit(
        grid,
        centre,
        spectrum,
        df == 0 ? OptionalDouble.empty() : OptionalDouble.of(df),
        origin,
        residuals.isEmpty() ? null : () -> kept);
  }

  private static void writeLayout(Layout layout, StoredOutput out) throws IOException {
    out.numbers(Arrays.stream(layout.cells()).asDoubleStream().toArray());
    out.matrix(layout.covariates());
    out.numbers(layout.weights());
    out.numbers(Arrays.stream(layout.order()).asDoubleStream().toArray());
  }

  private static Layout readLayout(StoredInput in, List<double[][]> samples) throws IOException {
    int count = samples.stream().mapToInt(sample -> sample.length).sum();
    return new Layout(
        readIndices(in, count), in.matrix(count), in.numbers(count), readIndices(in, count));
  }

  private static int[] readIndices(StoredInput in, int count) throws IOException {
    int[] indices = Arrays.stream(in.numbers(count)).mapToInt(index -> (int) index).toArray();
    in.require(
        Arrays.stream(indices).allMatch(i -> i >= 0 && i < count), "its design is impossible");
    return indices;
  }

  /** No eigenpairs, and then the weighted covariance: 1 and its factor, or 0 and the matrix. */
  private static void writeUndecomposed(Covariance covariance, StoredOutput out)
      throws IOException {
    out.matrix(new double[0][]);
    out.numbers(new double[0]);
    out.integer(covariance instanceof Covariance.Factor ? 1 : 0);
    out.matrix(covariance.rows());
  }

  private static Spectrum readSpectrum(StoredInput in, Grid grid) throws IOException {
    int points = grid.size();
    double[] standardError = in.numbers(points);
    double[][] eigenfunctions = in.matrix(points);
    double[] eigenvalues = in.numbers(eigenfunctions.length);
    in.require(
        (eigenvalues.length > 0 || in.version() > 1)
            && Arrays.stream(eigenvalues).allMatch(value -> value > 0)
            && Arrays.stream(standardError).allMatch(value -> value >= 0),
        "its variances are not positive");
    if (eigenvalues.length > 0) {
      return new Spectrum(standardError, new Eigenpairs(eigenvalues, eigenfunctions, true));
    }
    boolean factor = in.integer() == 1;
    double[][] rows = in.matrix(points);
    in.require(
        factor ? rows.length > 0 : rows.length == points, "its covariance has the wrong size");
    return new Spectrum(
        standardError, grid, factor ? new Covariance.Factor(rows) : new Covariance.Matrix(rows));
  }

  private static void writeOrigin(Origin origin, StoredOutput out) throws IOException {
    out.text(origin.label());
    out.text(origin.description());
    out.integer(origin.curveCount());
    out.number(origin.effectiveSampleSize());
    out.list(
        origin.groups(),
        group -> {
          out.text(group.name());
          out.integer(group.count());
          out.numbers(group.mean());
        });
    out.numbers(origin.effectSize());
    out.notes(origin.notes());
  }

  private static Origin readOrigin(StoredInput in, int points) throws IOException {
    Origin origin =
        new Origin(
            in.text(),
            in.text(),
            in.integer(),
            in.number(),
            in.list(group -> new GroupMean(in.text(), in.integer(), in.numbers(points))),
            in.numbers(),
            in.notes(3));
    int effectSizes = origin.effectSize().length;
    in.require(effectSizes == 0 || effectSizes == points, "an array has the wrong length");
    return origin;
  }
}
