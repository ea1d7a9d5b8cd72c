package org.fdaconf.core.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.SymmetricEigen;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Ranges;
import org.fdaconf.core.support.Text;

/** The user's own estimate. {@code covariance} is that of the estimate, and symmetric. */
public record SuppliedDesign(
    Grid grid,
    double[] centre,
    double[][] covariance,
    int curves,
    OptionalDouble degreesOfFreedom) {

  /** A negative eigenvalue up to this share of the largest may be a table's rounded digits. */
  private static final double ROUNDED_DIGITS = 1e-3;

  private static final double ASYMMETRY = 1e-6;
  private static final double ARITHMETIC = 1e-10;

  private static final NoteKind ROUNDED =
      NoteKind.warning(
          "negative-eigenvalues",
          "The covariance has slightly negative eigenvalues (down to %s times the largest), as rounded numbers cause. They were set to zero.");

  /** Checks the covariance, and takes a copy that is divided by {@code curves}. */
  public static SuppliedDesign of(
      Grid grid, double[] centre, double[][] covariance, int curves, OptionalDouble df) {
    if (covariance.length != grid.size()) {
      throw new InvalidInputException(
          "The covariance has %s rows, but the grid has %s. Give one row and one column for each point."
              .formatted(covariance.length, grid));
    }
    if (curves < 1) {
      throw new InvalidInputException("The number of curves is " + curves + ". Give 1 or more.");
    }
    Ranges.requireDegreesOfFreedom(df);
    Limits.requireEstimable(grid.size(), grid.size());
    Limits.requireDecomposable(grid.size(), grid.size(), grid.size());
    return new SuppliedDesign(
        grid, centre.clone(), symmetrised(grid, covariance, curves), curves, df);
  }

  public Fit fit(Progress progress) {
    double[] estimate = centre.clone();
    double[] standardError = new double[grid.size()];
    Arrays.setAll(standardError, i -> Math.sqrt(Math.max(0, covariance[i][i])));
    var notes = new Notes();
    Agreement.settle(grid, estimate, standardError, new double[grid.size()], notes);
    double[][] copy = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    double[] roots = Covariance.rootWeights(grid, standardError);
    SymmetricEigen eigen =
        SymmetricEigen.of(Covariance.Matrix.weighted(copy, roots).rows(), progress);
    requireSemiDefinite(eigen.values(), notes);
    double[] effectSize = new double[curves > 1 ? grid.size() : 0];
    Arrays.setAll(
        effectSize,
        i -> standardError[i] == 0 ? 0 : estimate[i] / (standardError[i] * Math.sqrt(curves)));
    String description =
        "a supplied estimate%s with %s covariance"
            .formatted(
                curves > 1 ? " (n = " + curves + ")" : "",
                degreesOfFreedom.isPresent() ? "an estimated" : "a known");
    Origin origin =
        new Origin(
            "Estimate",
            description,
            curves > 1 ? curves : 0,
            curves,
            List.of(),
            effectSize,
            notes.list());
    return new Fit(
        grid,
        estimate,
        new Spectrum(standardError, Eigenpairs.of(eigen, roots, true)),
        degreesOfFreedom,
        origin,
        null);
  }

  private static double[][] symmetrised(Grid grid, double[][] covariance, int curves) {
    double largest = 0;
    for (int i = 0; i < covariance.length; i++) {
      largest = Math.max(largest, Math.abs(covariance[i][i]));
    }
    double[][] result = new double[covariance.length][covariance.length];
    for (int i = 0; i < result.length; i++) {
      if (covariance[i][i] < -ARITHMETIC * largest) {
        throw new InvalidInputException(
            "The covariance is not positive semi-definite: the variance at %s is %s. Check that the table is a covariance matrix."
                .formatted(grid.describe(i), Text.number(covariance[i][i], 6)));
      }
      for (int j = 0; j < result.length; j++) {
        if (Math.abs(covariance[i][j] - covariance[j][i]) > ASYMMETRY * largest) {
          throw new InvalidInputException(
              "The covariance is not symmetric: between %s and %s it is %s one way and %s the other. Check that its rows are in the order of its columns."
                  .formatted(
                      grid.describe(i),
                      grid.describe(j),
                      Text.number(covariance[i][j], 8),
                      Text.number(covariance[j][i], 8)));
        }
        if (covariance[i][i] <= 0 && Math.abs(covariance[i][j]) > ROUNDED_DIGITS * largest) {
          throw new InvalidInputException(
              "The covariance is not positive semi-definite: %s has no variance, yet a covariance with %s. Check that the table is a covariance matrix."
                  .formatted(grid.describe(i), grid.describe(j)));
        }
        result[i][j] = (covariance[i][j] + covariance[j][i]) / (2.0 * curves);
      }
    }
    return result;
  }

  private static void requireSemiDefinite(double[] eigenvalues, Notes notes) {
    double ratio = eigenvalues[eigenvalues.length - 1] / eigenvalues[0];
    if (ratio < -ROUNDED_DIGITS) {
      throw new InvalidInputException(
          "The covariance is not positive semi-definite: one eigenvalue is %s times the largest. Check that the table is a covariance matrix, and give it with all its digits."
              .formatted(Text.number(ratio, 2)));
    }
    if (ratio < -ARITHMETIC) {
      notes.add(ROUNDED.with(Text.number(ratio, 2)));
    }
  }
}
