package org.fdaconf.core;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.fdaconf.core.internal.band.MethodCautions;
import org.fdaconf.core.internal.estimate.Eigenpairs;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.note.Wording;

/**
 * A confidence region around θ̂ whose axes are the first J eigenfunctions. In all other directions
 * it is opened up, as the paper's tests have it. Only a {@link ResampledRegion} is not. Immutable.
 *
 * @since 1.0.0
 */
public abstract sealed class Region permits Ellipsoid, Rectangle, ResampledRegion {
  /** The share of ‖θ̂ − h‖² outside the axes up to which h lies in their span, but for rounding. */
  private static final double SPAN_TOLERANCE = 1e-12;

  private final Estimate estimate;
  private final RegionType type;
  private final double level;
  private final Resampling resampling;
  private final double[] eigenvalues;
  private final double[][] eigenfunctions;

  Region(Estimate estimate, RegionType type, RegionOptions options) {
    this.estimate = estimate;
    this.type = type.forEstimate(estimate);
    this.level = options.level();
    this.resampling = options.resampling();
    int components = options.components().resolve(estimate);
    Eigenpairs pairs = estimate.leading(components);
    this.eigenvalues = Arrays.copyOf(pairs.values(), components);
    this.eigenfunctions = Arrays.copyOf(pairs.functions(), components);
  }

  /**
   * With {@link RegionOptions#DEFAULTS}.
   *
   * @throws InvalidInputException if its eigenpairs do not fit into memory
   */
  public static Region of(Estimate estimate, RegionType type) {
    return of(estimate, type, RegionOptions.DEFAULTS);
  }

  /**
   * The region of the type that {@link RegionType#forEstimate} gives.
   *
   * @throws InvalidInputException if its eigenpairs do not fit into memory
   */
  public static Region of(Estimate estimate, RegionType type, RegionOptions options) {
    if (type.forEstimate(estimate) == RegionType.EFLIP) {
      return new ResampledRegion(estimate, options);
    }
    return type.isRectangle()
        ? new Rectangle(estimate, type, options)
        : new Ellipsoid(estimate, type, options);
  }

  public final Estimate estimate() {
    return estimate;
  }

  /** The type that was built: with a known covariance, never a small-sample one. */
  public final RegionType type() {
    return type;
  }

  public final double level() {
    return level;
  }

  /** J. */
  public final int components() {
    return eigenvalues.length;
  }

  /**
   * Why this region cannot keep its level on these curves; usually none.
   *
   * @since 1.2.0
   */
  public final List<String> warnings() {
    return Wording.warnings(
        MethodCautions.of(estimate, List.of(type), components(), resampling, List.of()));
  }

  /** How far the region reaches from θ̂ along each of its J eigenfunctions. */
  public abstract double[] radii();

  /**
   * ⟨θ̂ − θ₀, vⱼ⟩ for each of the J eigenfunctions.
   *
   * @throws InvalidInputException unless the curve has one finite value for each point of the grid
   */
  public final double[] coefficients(double[] nullCurve) {
    double[] deviation = deviation(nullCurve);
    return Arrays.stream(eigenfunctions)
        .mapToDouble(v -> estimate.grid().innerProduct(deviation, v))
        .toArray();
  }

  /**
   * Tests θ = θ₀. The p-value is the α at which the region's edge passes through θ₀.
   *
   * @throws InvalidInputException unless the curve has one finite value for each point of the grid
   */
  public final TestResult test(double[] nullCurve) {
    return judge(nullCurve);
  }

  abstract TestResult judge(double[] nullCurve);

  /**
   * Membership in the opened-up region, which looks along the J eigenfunctions only.
   *
   * @throws InvalidInputException unless the curve has one finite value for each point of the grid
   */
  public final boolean contains(double[] curve) {
    return encloses(curve);
  }

  /**
   * Membership in the closed-off "ghost" region, which lies within θ̂ + span(v₁…v_J).
   *
   * @throws InvalidInputException unless the curve has one finite value for each point of the grid
   */
  public final boolean ghostContains(double[] curve) {
    double[] coefficients = coefficients(curve);
    return unseenShare(curve, coefficients) <= SPAN_TOLERANCE && encloses(curve);
  }

  abstract boolean encloses(double[] curve);

  /** The first J eigenvalues, not to be changed. */
  final double[] eigenvalues() {
    return eigenvalues;
  }

  /** The degrees of freedom that this region uses: none unless it is a small-sample one. */
  final OptionalDouble degreesOfFreedom() {
    return type.isSmallSample() ? estimate.degreesOfFreedom() : OptionalDouble.empty();
  }

  private double[] deviation(double[] curve) {
    estimate.grid().requireCurve(curve, "The null curve");
    double[] deviation = estimate.centre();
    for (int i = 0; i < deviation.length; i++) {
      deviation[i] -= curve[i];
    }
    return deviation;
  }

  final double unseenShare(double[] curve, double[] coefficients) {
    double[] rest = deviation(curve);
    double total = estimate.grid().innerProduct(rest, rest);
    // Subtracting the curves rather than their squared norms keeps a small share accurate.
    for (int j = 0; j < coefficients.length; j++) {
      Kernels.addMultiple(rest, -coefficients[j], eigenfunctions[j], 0, rest.length);
    }
    return total == 0 ? 0 : Math.min(1, estimate.grid().innerProduct(rest, rest) / total);
  }
}
