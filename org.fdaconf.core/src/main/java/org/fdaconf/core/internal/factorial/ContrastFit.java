package org.fdaconf.core.internal.factorial;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Progress;

/** The content of a {@link org.fdaconf.core.Contrast}. Its arrays are shared and never changed. */
public record ContrastFit(
    String name,
    Optional<String> channel,
    double[] estimate,
    double[] standardError,
    double[] lower,
    double[] upper,
    double p,
    List<Exclusion> exclusions,
    boolean slope,
    Supplier<double[]> effectSize,
    Function<Progress, Estimate> estimator) {}
