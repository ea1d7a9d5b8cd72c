package org.fdaconf.report.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Estimate;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.figure.Sketch;

/** The picture in a port's view: the estimate beside its scree plot. */
public final class EstimatePlot {

  public static final String CAPTION = "The estimate, and each component's share of the variance.";

  private static final int SCREE_COMPONENTS = 25;
  private static final int COUNTED_COMPONENTS = 1_000;

  private EstimatePlot() {}

  public static List<Panel> of(Estimate estimate) {
    return List.of(centre(estimate), scree(estimate));
  }

  /** How many components there are, or a bound where counting them would keep a view waiting. */
  public static String componentCount(Estimate estimate) {
    boolean large = Math.min(estimate.curveCount(), estimate.grid().size()) > COUNTED_COMPONENTS;
    return large && estimate.eigenvalues(SCREE_COMPONENTS + 1).length > SCREE_COMPONENTS
        ? "more than " + SCREE_COMPONENTS
        : Integer.toString(estimate.rank());
  }

  private static Panel centre(Estimate estimate) {
    double[] centre = estimate.centre();
    if (estimate.grid().isSurface()) {
      SurfaceCells cells = new SurfaceCells(estimate.grid(), 1);
      Mark.Heat heat = cells.heatAround(0, centre, Scale.over("Estimate", centre));
      return cells.panel(estimate.label(), Appearance.DEFAULTS, heat, List.of(), List.of());
    }
    Axis axis = estimate.grid().axes().get(0);
    double[] error = estimate.standardError();
    double[] lower =
        IntStream.range(0, centre.length).mapToDouble(i -> centre[i] - error[i]).toArray();
    double[] upper =
        IntStream.range(0, centre.length).mapToDouble(i -> centre[i] + error[i]).toArray();
    return new Sketch(axis, axis.name())
        .band(
            "± 1 standard error (no confidence band)",
            Pen.solid(Pen.GREY, 0.4).withOpacity(0.15),
            lower,
            upper)
        .line("Estimate", Pen.ESTIMATE, centre)
        .panel(estimate.label(), "Estimate");
  }

  private static Panel scree(Estimate estimate) {
    double[] eigenvalues = estimate.eigenvalues(SCREE_COMPONENTS + 1);
    int shown = Math.min(eigenvalues.length, SCREE_COMPONENTS);
    double total = estimate.totalVariance();
    double[] numbers = IntStream.rangeClosed(1, shown).asDoubleStream().toArray();
    double[] shares = Arrays.stream(eigenvalues, 0, shown).map(v -> 100 * v / total).toArray();
    double[] running = shares.clone();
    Arrays.parallelPrefix(running, Double::sum);
    return new Panel(
        "Scree plot",
        Scale.counting("Principal component", shown),
        new Scale("Share of the variance (%)", -4, 104, List.of()),
        List.of(
            new Series(
                "Up to this component",
                Pen.solid(Pen.VERMILION, 1.2),
                new Mark.Line(numbers, running)),
            new Series(
                "This component",
                Pen.solid(Pen.BLUE, 1),
                new Mark.Intervals(numbers, shares, new double[shown], false))),
        shown < eigenvalues.length
            ? List.of("The first " + shown + " of " + componentCount(estimate) + " components.")
            : List.of());
  }
}
