package org.fdaconf.knime.dialog;

import org.fdaconf.core.simulation.MaternProcess;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** How simulated curves vary when no estimate says so: a Matérn process. */
@LoadDefaultsForAbsentFields
public final class ProcessParameters implements NodeParameters {
  @Widget(
      title = "Smoothness",
      description =
          """
          0.5 gives jagged curves, 1.5 smooth ones, and more still smoother ones (ν of the \
          Matérn process).""")
  @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
  double smoothness = MaternProcess.DEFAULTS.smoothness();

  @Widget(
      title = "Standard deviation",
      description = "How far a curve typically lies from the mean.")
  @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
  double standardDeviation = MaternProcess.DEFAULTS.standardDeviation();

  @Widget(title = "Number of points", description = "They are evenly spaced between 0 and 1.")
  @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
  int points = MaternProcess.DEFAULTS.points();

  @Widget(
      title = "Correlation range",
      description =
          """
          The distance along the axis over which values become unrelated. A smaller one gives \
          more ups and downs.""",
      advanced = true)
  @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
  double range = MaternProcess.DEFAULTS.range();

  @Widget(
      title = "Warp (1: none)",
      description =
          """
          Above 1, curves are calm at the start and restless at the end. The paper's warped \
          process has 10.""",
      advanced = true)
  @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
  double warp = MaternProcess.DEFAULTS.warp();

  public MaternProcess process() {
    return new MaternProcess(smoothness, standardDeviation, range, warp, points);
  }
}
