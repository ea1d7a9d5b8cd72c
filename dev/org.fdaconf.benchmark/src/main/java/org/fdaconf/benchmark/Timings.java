package org.fdaconf.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.TestResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The JMH benchmark: one job on one shape of table. Making the input is not timed. */
@State(Scope.Benchmark)
public class Timings {
  /** What is timed. */
  public enum Job {
    /** From an array of rows to the estimate and the Ec test. */
    TEST,
    /** The same on white noise, whose spectrum is flat. */
    FLAT_TEST,
    /** The same with all eigenpairs asked for at once, so that no search for a few is tried. */
    FLAT_DENSE_TEST,
    /** From an array of rows to the estimate, the Ec test and the BEc band. */
    ANALYSIS,
    /** The same with Ecs and BEcs. */
    DEFAULTS,
    /** The same as the analysis, on streamed curves. */
    STREAMED,
    /** Three Ec tests on 22 components: in the body of the distribution, near 5% and far out. */
    CHI_SQUARE_TAILS,
    /** The same with Ecs. */
    F_TAILS,
    /** The band of that name from a given estimate, with 10,000 draws. */
    BS,
    BT,
    /** The same with ten times the draws. */
    BS_TENFOLD,
    BT_TENFOLD
  }

  /** The distances of the tails' null curves from the estimate, in standard errors. */
  static final List<Double> DISTANCES = List.of(1.0, 1.8, 8.0);

  @Param public Job job = Job.ANALYSIS;

  @Param("100x100")
  public String shape = "";

  private Supplier<Object> work = Object::new;

  @Setup
  public void prepare() {
    Shape size = Shape.parse(shape);
    work =
        switch (job) {
          case TEST -> test(size, size.brownian(), false);
          case FLAT_TEST -> test(size, size.whiteNoise(), false);
          case FLAT_DENSE_TEST -> test(size, size.whiteNoise(), true);
          case ANALYSIS -> analysis(size, RegionType.EC, BandType.BEC);
          case DEFAULTS -> analysis(size, RegionType.ECS, BandType.BECS);
          case STREAMED -> streamed(size);
          case CHI_SQUARE_TAILS -> tails(size, RegionType.EC);
          case F_TAILS -> tails(size, RegionType.ECS);
          case BS -> band(size, BandType.BS, 10_000);
          case BT -> band(size, BandType.BT, 10_000);
          case BS_TENFOLD -> band(size, BandType.BS, 100_000);
          case BT_TENFOLD -> band(size, BandType.BT, 100_000);
        };
  }

  @Benchmark
  public Object run() {
    return work.get();
  }

  private static Supplier<Object> test(Shape shape, double[][] rows, boolean dense) {
    Grid grid = shape.grid();
    return () -> {
      Estimate estimate = Estimate.of(Design.oneSample(Curves.of(grid, rows)));
      return List.of(
          dense ? estimate.rank() : 0,
          Region.of(estimate, RegionType.EC).test(new double[grid.size()]));
    };
  }

  private static Supplier<Object> analysis(Shape shape, RegionType region, BandType band) {
    Grid grid = shape.grid();
    double[][] rows = shape.brownian();
    return () -> analyse(Curves.of(grid, rows), region, band);
  }

  private static Supplier<Object> streamed(Shape shape) {
    Curves curves = shape.streamed();
    return () -> analyse(curves, RegionType.EC, BandType.BEC);
  }

  private static Object analyse(Curves curves, RegionType region, BandType type) {
    Estimate estimate = Estimate.of(Design.oneSample(curves));
    double[] zero = new double[curves.grid().size()];
    // The test first, which is the slower order: its leading eigenpairs do not help the band.
    TestResult result = Region.of(estimate, region).test(zero);
    Band band = Band.of(estimate, type);
    return List.of(result, band.lower(), band.upper());
  }

  private static Supplier<Object> tails(Shape shape, RegionType type) {
    Estimate estimate = Estimate.of(Design.oneSample(shape.streamed()));
    var options = RegionOptions.DEFAULTS.withComponents(Components.count(22));
    List<double[]> nulls = DISTANCES.stream().map(distance -> shifted(estimate, distance)).toList();
    // A new region for each test, so that no tail profits from the one before.
    return () ->
        nulls.stream().map(curve -> Region.of(estimate, type, options).test(curve)).toList();
  }

  private static double[] shifted(Estimate estimate, double distance) {
    double[] centre = estimate.centre();
    double[] error = estimate.standardError();
    Arrays.setAll(centre, t -> centre[t] + distance * error[t]);
    return centre;
  }

  private static Supplier<Object> band(Shape shape, BandType type, int draws) {
    Estimate estimate = Estimate.of(Design.oneSample(shape.streamed()));
    return () -> Band.of(estimate, type, BandOptions.DEFAULTS.withDraws(draws)).halfWidth();
  }
}
