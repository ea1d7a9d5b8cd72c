package org.fdaconf.analysis.agreement;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.analysis.table.History;
import org.fdaconf.core.Grid;
import org.fdaconf.core.agreement.AgreementLimits;
import org.fdaconf.core.agreement.MeanSquares;
import org.fdaconf.core.agreement.Reliability;
import org.fdaconf.core.note.Note;

/**
 * The result of Measure Agreement for one table, or one part of it.
 *
 * @param quantity what the curves measure
 * @param means each device's mean curve
 * @param changeMultiplier takes the place of z for a change anywhere on the curve
 * @param differences one for each pair of devices
 */
public record Agreement(
    MeasureAgreement.Settings settings,
    Grid grid,
    Quantity quantity,
    List<String> devices,
    List<double[]> means,
    Reliability reliability,
    double changeMultiplier,
    List<Difference> differences,
    History history,
    List<Note> notes) {

  public int subjects() {
    return reliability.overall().n();
  }

  /** A quantity at each point. */
  public double[] along(ToDoubleFunction<MeanSquares> quantity) {
    return reliability.points().stream().mapToDouble(quantity).toArray();
  }

  /** The smallest detectable change, z √2 SEM, at a point that was chosen beforehand. */
  public double change(MeanSquares at) {
    return AgreementLimits.pointwiseMultiplier(settings.level()) * Math.sqrt(2) * at.sem();
  }

  /** The same for a change that is looked for along the whole curve. */
  public double changeAnywhere(MeanSquares at) {
    return changeMultiplier * Math.sqrt(2) * at.sem();
  }
}
