package org.fdaconf.core.simulation;

import java.util.List;
import java.util.function.Predicate;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.ResampledRegion;

/** A region or band used as a test: it rejects the null curves that it does not contain. */
public sealed interface Method {
  String name();

  /** Builds the region or band once, for use on so many null curves. */
  Predicate<double[]> rejects(Estimate estimate, int nullCurves, long seed, Progress progress);

  static Method of(RegionType type, RegionOptions options) {
    return new OfRegion(type.symbol(), type, options);
  }

  static Method of(BandType type, BandOptions options) {
    return new OfBand(type.symbol(), type, options);
  }

  /** 1 or 0 at {@code method * nullCurves.size() + curve}, as that method rejects that curve. */
  static double[] rejections(
      List<Method> methods,
      Estimate estimate,
      List<double[]> nullCurves,
      long seed,
      Progress progress) {
    double[] rejections = new double[methods.size() * nullCurves.size()];
    int at = 0;
    for (Method method : methods) {
      Predicate<double[]> rejects = method.rejects(estimate, nullCurves.size(), seed, progress);
      for (double[] nullCurve : nullCurves) {
        rejections[at++] = rejects.test(nullCurve) ? 1 : 0;
      }
    }
    return rejections;
  }

  /** A region. One that resamples gets new draws for every sample. */
  record OfRegion(String name, RegionType type, RegionOptions options) implements Method {
    /** A critical value costs about as much as this many p-values. */
    private static final int FEW = 3;

    @Override
    public Predicate<double[]> rejects(
        Estimate estimate, int nullCurves, long seed, Progress progress) {
      Region region =
          Region.of(estimate, type, options.withDraws(options.randomDraws().withSeed(seed)));
      if (region instanceof ResampledRegion resampled) {
        return curve -> !resampled.accepts(resampled.test(curve, progress));
      }
      double log10Alpha = Math.log10(1 - options.level());
      return nullCurves < FEW
          ? curve -> region.test(curve).log10p() < log10Alpha
          : curve -> !region.contains(curve);
    }
  }

  /** A band. One that simulates gets new draws for every sample. */
  record OfBand(String name, BandType type, BandOptions options) implements Method {
    @Override
    public Predicate<double[]> rejects(
        Estimate estimate, int nullCurves, long seed, Progress progress) {
      Band band = Band.of(estimate, type, options.withSeed(seed), progress);
      return curve -> !band.contains(curve);
    }
  }
}
