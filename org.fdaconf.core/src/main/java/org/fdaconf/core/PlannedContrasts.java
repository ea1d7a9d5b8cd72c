package org.fdaconf.core;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.internal.factorial.Plan;

/**
 * The comparisons among a factor's levels that a study set out to make. The bands hold jointly over
 * just these, so the fewer they are, the narrower. Immutable.
 *
 * @since 1.2.0
 */
public final class PlannedContrasts {
  private final Plan plan;

  private PlannedContrasts(Plan plan) {
    this.plan = plan;
  }

  /** Every pair of levels, as by default. */
  public static PlannedContrasts pairs() {
    return new PlannedContrasts(new Plan.Pairs());
  }

  /** Each other level minus this one. */
  public static PlannedContrasts control(String level) {
    return new PlannedContrasts(new Plan.Control(level));
  }

  /**
   * The slope of the levels' means on their numbers, as in "4" or "week 4"; or on their order, if
   * they have none. Each level counts alike.
   */
  public static PlannedContrasts trend() {
    return new PlannedContrasts(new Plan.Trend());
  }

  /**
   * One weighted sum of the levels' means, with a weight for each level in their order.
   *
   * @throws InvalidInputException unless the weights are finite, add up to 0, and are not all 0
   */
  public static PlannedContrasts weights(double... weights) {
    List<Double> values = Arrays.stream(weights).boxed().toList();
    return new PlannedContrasts(new Plan.Given(values));
  }

  Plan plan() {
    return plan;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PlannedContrasts that && plan.equals(that.plan);
  }

  @Override
  public int hashCode() {
    return plan.hashCode();
  }
}
