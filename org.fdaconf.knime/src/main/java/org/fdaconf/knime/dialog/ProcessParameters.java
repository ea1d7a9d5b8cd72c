package org.fdaconf.knime.dialog;

import org.fdaconf.core.simulation.MaternProcess;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;

/** How simulated curves vary when no estimate says so: a Matérn process. */
@LoadDefaultsForAbsentFields
public final class ProcessParameters implements NodeParameters {
  static final class SmoothnessKey extends NumberKey.Decimal {}

  static final class StandardDeviationKey extends NumberKey.Decimal {}

  static final class PointsKey extends NumberKey.Whole {}

  static final class RangeKey extends NumberKey.Decimal {}

  static final class WarpKey extends NumberKey.Decimal {}

  @Widget(
      title = "Smoothness",
      description =
          """
          0.5 gives jagged curves, 1.5 smooth ones, and more still smoother ones (ν of the \
          Matérn process).""")
  @Persistor(SmoothnessKey.class)
  String smoothness = Numbers.text(MaternProcess.DEFAULTS.smoothness());

  @Widget(
      title = "Standard deviation",
      description = "How far a curve typically lies from the mean.")
  @Persistor(StandardDeviationKey.class)
  String standardDeviation = Numbers.text(MaternProcess.DEFAULTS.standardDeviation());

  @Widget(title = "Number of points", description = "They are evenly spaced between 0 and 1.")
  @Persistor(PointsKey.class)
  String points = Numbers.text(MaternProcess.DEFAULTS.points());

  @Widget(
      title = "Correlation range",
      description =
          """
          The distance along the axis over which values become unrelated. A smaller one gives \
          more ups and downs.""",
      advanced = true)
  @Persistor(RangeKey.class)
  String range = Numbers.text(MaternProcess.DEFAULTS.range());

  @Widget(
      title = "Warp (1: none)",
      description =
          """
          Above 1, curves are calm at the start and restless at the end. The paper's warped \
          process has 10.""",
      advanced = true)
  @Persistor(WarpKey.class)
  String warp = Numbers.text(MaternProcess.DEFAULTS.warp());

  public MaternProcess process() {
    return new MaternProcess(
        Numbers.decimal(smoothness, "Smoothness"),
        Numbers.decimal(standardDeviation, "Standard deviation"),
        Numbers.decimal(range, "Correlation range"),
        Numbers.decimal(warp, "Warp"),
        Numbers.whole(points, "Number of points"));
  }
}
