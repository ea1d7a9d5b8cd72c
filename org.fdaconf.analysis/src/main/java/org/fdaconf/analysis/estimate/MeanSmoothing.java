package org.fdaconf.analysis.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.estimate.EstimateCovariance.DesignType;
import org.fdaconf.analysis.estimate.EstimateCovariance.Settings;
import org.fdaconf.analysis.estimate.EstimateCovariance.Smoothing;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.smoothing.CurvaturePenalty;
import org.fdaconf.core.smoothing.Smoother;
import org.jspecify.annotations.Nullable;

/** The curvature penalty of a design, if any. On every curve, it carries the covariance through. */
record MeanSmoothing(@Nullable Smoother smoother) {
  static MeanSmoothing of(Settings settings, Grid grid, List<Group> groups, Progress progress) {
    if (settings.smoothing() == Smoothing.NONE) {
      return new MeanSmoothing(null);
    }
    Axis axis = grid.axes().get(0);
    if (settings.penalty().isPresent()) {
      return new MeanSmoothing(CurvaturePenalty.of(axis, settings.penalty().getAsDouble()));
    }
    List<List<double[]>> samples = groups.stream().map(Group::held).toList();
    if (settings.design() == DesignType.PAIRED) {
      samples = List.of(differences(samples.get(0), samples.get(1)));
    }
    return new MeanSmoothing(CurvaturePenalty.crossValidated(axis, samples, progress));
  }

  double[] apply(double[] curve) {
    return smoother == null ? curve : smoother.apply(curve);
  }

  String description() {
    return smoother == null ? "" : ", smoothed with " + smoother.describe();
  }

  static List<double[]> differences(List<double[]> a, List<double[]> b) {
    return IntStream.range(0, a.size())
        .mapToObj(
            pair -> {
              double[] difference = new double[a.get(pair).length];
              Arrays.setAll(difference, i -> a.get(pair)[i] - b.get(pair)[i]);
              return difference;
            })
        .toList();
  }
}
