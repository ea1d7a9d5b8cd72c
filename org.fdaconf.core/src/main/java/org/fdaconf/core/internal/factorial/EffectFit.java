package org.fdaconf.core.internal.factorial;

import java.util.List;
import java.util.Optional;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.internal.guard.Findings;

/** The content of an {@link org.fdaconf.core.Effect}. Its arrays are shared and never changed. */
public record EffectFit(
    String name,
    List<String> factors,
    Optional<String> covariate,
    int effectDf,
    int errorDf,
    double p,
    double monteCarloError,
    double[] statistic,
    double threshold,
    double[] adjustedP,
    double[] effectSize,
    List<Exclusion> intervals,
    List<ContrastFit> contrasts,
    List<ContrastFit> products,
    Findings findings) {
  public boolean skewed() {
    return findings.skewed();
  }
}
