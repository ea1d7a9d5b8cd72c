package org.fdaconf.core.internal.band;

import java.util.List;
import java.util.Optional;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.TestResult;
import org.fdaconf.core.support.Exclusions;

/** A band's half-widths and, if it was simulated, the sorted maxima that they were taken from. */
public record ComputedBand(
    Estimate estimate, BandType type, double level, double[] halfWidth, double[] maxima)
    implements Band {

  @Override
  public double[] halfWidth() {
    return halfWidth.clone();
  }

  @Override
  public double[] lower() {
    return edge(-1);
  }

  @Override
  public double[] upper() {
    return edge(1);
  }

  @Override
  public List<Exclusion> exclusions(double[] nullCurve) {
    estimate.grid().requireCurve(nullCurve, "The null curve");
    return Exclusions.find(estimate.grid(), lower(), upper(), estimate.centre(), nullCurve);
  }

  @Override
  public Optional<TestResult> test(double[] nullCurve) {
    double observed = largestStudentisedDifference(nullCurve);
    return BandMethod.BEHIND.of(type).log10p(estimate, maxima, observed).stream()
        .mapToObj(log10p -> new TestResult(observed, log10p, 0))
        .findFirst();
  }

  /** Points at which all curves agree are left out, as they are of the critical value. */
  private double largestStudentisedDifference(double[] nullCurve) {
    estimate.grid().requireCurve(nullCurve, "The null curve");
    double[] centre = estimate.centre();
    double[] standardError = estimate.standardError();
    double largest = 0;
    for (int i = 0; i < centre.length; i++) {
      if (standardError[i] > 0) {
        largest = Math.max(largest, Math.abs(centre[i] - nullCurve[i]) / standardError[i]);
      }
    }
    return largest;
  }

  private double[] edge(int side) {
    double[] edge = estimate.centre();
    for (int i = 0; i < edge.length; i++) {
      edge[i] += side * halfWidth[i];
    }
    return edge;
  }
}
