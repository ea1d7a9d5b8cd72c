package org.fdaconf.core.internal.band;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.KeptCurves;
import org.fdaconf.core.internal.estimate.KeptCurves.Stratum;
import org.fdaconf.core.internal.model.Skewness;

/** Whether an estimate's kept curves show that θ̂ itself is skewed. */
public final class Skew {
  /** With more curves, no ordinary skewness is left in their mean. */
  private static final int MOST_CURVES = 1_000;

  private Skew() {}

  public static boolean shows(Estimate estimate) {
    var supplier = Fit.of(estimate).kept();
    if (supplier == null || estimate.curveCount() > MOST_CURVES) {
      return false;
    }
    KeptCurves kept = supplier.get();
    List<Stratum> strata = kept.layout().map(kept::strata).orElse(List.of());
    if (strata.isEmpty()) {
      return false;
    }
    double[] standardError = estimate.standardError();
    int[] varying =
        IntStream.range(0, standardError.length).filter(t -> standardError[t] > 0).toArray();
    int[] points = Skewness.sample(varying);
    return Skewness.shows(strata.stream().map(stratum -> part(stratum, points)).toList(), 1);
  }

  private static Skewness.Part part(Stratum stratum, int[] points) {
    double[][] columns = new double[points.length][];
    Arrays.setAll(
        columns,
        i -> Arrays.stream(stratum.residuals()).mapToDouble(curve -> curve[points[i]]).toArray());
    return new Skewness.Part(columns, stratum.weights());
  }
}
