package org.fdaconf.core.internal.band;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.Side;
import org.fdaconf.core.TestResult;
import org.fdaconf.core.internal.band.BandMethod.Extremes;
import org.fdaconf.core.internal.band.BandMethod.Limit;
import org.fdaconf.core.internal.band.BandMethod.Limits;
import org.fdaconf.core.internal.store.StoredInput;
import org.fdaconf.core.internal.store.StoredOutput;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Exclusions;
import org.fdaconf.core.support.Symbols;

/** A band as numbers, so that it reopens unchanged whatever becomes of its method. */
public record ComputedBand(Estimate estimate, BandType type, double level, Side side, Limits limits)
    implements Band {

  @Override
  public double[] halfWidth() {
    double[] halfWidth = limits.below().distance().clone();
    double[] above = limits.above().distance();
    Arrays.setAll(halfWidth, i -> halfWidth[i] + (above[i] - halfWidth[i]) / 2);
    return halfWidth;
  }

  @Override
  public double[] lower() {
    return edge(-1, limits.below(), side == Side.UPPER);
  }

  @Override
  public double[] upper() {
    return edge(1, limits.above(), side == Side.LOWER);
  }

  @Override
  public List<Exclusion> exclusions(double[] nullCurve) {
    estimate.grid().requireCurve(nullCurve, "The null curve");
    return Exclusions.find(estimate.grid(), lower(), upper(), estimate.centre(), nullCurve);
  }

  @Override
  public Optional<TestResult> test(double[] nullCurve) {
    Extremes observed = extremes(nullCurve);
    return BandMethod.BEHIND.of(type).log10p(this, observed).stream()
        .mapToObj(log10p -> new TestResult(observed.judgedBy(side), log10p, 0))
        .findFirst();
  }

  @Override
  public List<String> warnings() {
    return Wording.warnings(
        MethodCautions.of(estimate, List.of(), 0, Resampling.FLIPS, List.of(this)));
  }

  @Override
  public Optional<Calibration> calibration() {
    return Optional.of(limits.calibration())
        .filter(used -> type == BandType.BT || used != Calibration.FLIPS);
  }

  /** Points at which all curves agree are left out, as they are of the critical value. */
  private Extremes extremes(double[] nullCurve) {
    estimate.grid().requireCurve(nullCurve, "The null curve");
    double[] centre = estimate.centre();
    double[] standardError = estimate.standardError();
    double excess = 0;
    double shortfall = 0;
    for (int i = 0; i < centre.length; i++) {
      if (standardError[i] > 0) {
        double t = (centre[i] - nullCurve[i]) / standardError[i];
        excess = Math.max(excess, t);
        shortfall = Math.max(shortfall, -t);
      }
    }
    return new Extremes(excess, shortfall);
  }

  private double[] edge(int sign, Limit limit, boolean open) {
    double[] edge = estimate.centre();
    for (int i = 0; i < edge.length; i++) {
      edge[i] += sign * (open ? Double.POSITIVE_INFINITY : limit.distance()[i]);
    }
    return edge;
  }

  /** As a part of the stored region. */
  public void writeTo(StoredOutput out) throws IOException {
    out.text(type.symbol());
    out.number(level);
    out.text(side.symbol());
    out.text(limits.calibration().symbol());
    out.list(
        limits.below().equals(limits.above())
            ? List.of(limits.below())
            : List.of(limits.below(), limits.above()),
        limit -> {
          out.numbers(limit.distance());
          out.numbers(limit.maxima());
        });
  }

  /** Version 1 of the stored region has only symmetric bands with two sides. */
  public static Band read(StoredInput in, Estimate estimate) throws IOException {
    BandType type = BandType.ofSymbol(in.text());
    double level = RegionOptions.DEFAULTS.withLevel(in.number()).level();
    int points = estimate.grid().size();
    if (in.version() == 1) {
      return new ComputedBand(
          estimate, type, level, Side.BOTH, Limits.of(in.numbers(points), in.numbers()));
    }
    Side side = Symbols.find(Side.values(), Side::symbol, in.text(), "side");
    Calibration calibration =
        in.version() < 3
            ? Calibration.FLIPS
            : Symbols.find(Calibration.values(), Calibration::symbol, in.text(), "calibration");
    List<Limit> limits = in.list(limit -> new Limit(in.numbers(points), in.numbers()));
    in.require(limits.size() == 1 || limits.size() == 2, "a band has neither one limit nor two");
    return new ComputedBand(
        estimate,
        type,
        level,
        side,
        new Limits(limits.get(0), limits.get(limits.size() - 1), calibration));
  }
}
