package org.fdaconf.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.simulation.MaternProcess;
import org.fdaconf.core.simulation.Method;

/** The paper's two tables of type I error, with known and with estimated covariance. */
final class TypeOneError {
  static final List<String> KNOWN = List.of("Enorm", "Epc", "Bs", "Ec", "Rz", "Rzs", "BEc");
  static final List<String> ESTIMATED =
      List.of("Enorm", "Epc", "Epc(3)", "Bs", "Ec", "Rz", "Rzs", "BEc");

  /** The paper's figures, a row for each of {@link PaperCell#ALL}. */
  static final double[][] PAPER_KNOWN = {
    {.048, .049, .049, .049, .048, .049, .000},
    {.051, .051, .053, .050, .051, .049, .025},
    {.051, .049, .052, .051, .050, .050, .000},
    {.050, .049, .047, .049, .049, .049, .023}
  };

  static final double[][] PAPER_ESTIMATED = {
    {.057, .162, .069, .087, .071, .069, .041, .013},
    {.061, .132, .090, .071, .068, .068, .047, .039},
    {.052, .255, .056, .058, .060, .059, .050, .001},
    {.052, .066, .057, .054, .053, .053, .049, .026}
  };

  private static final int[] PAPER_COMPONENTS = {21, 5, 53, 5};
  private static final RegionOptions EVERY_COMPONENT =
      RegionOptions.DEFAULTS.withComponents(Components.all());

  /** Rejection rates in the order of {@link #KNOWN} and {@link #ESTIMATED}. */
  record Rates(double[] known, double[] estimated, int medianComponents) {}

  private TypeOneError() {}

  static String report(Simulation simulation) {
    String note =
        "Ours, with the paper's in brackets; bold where they differ by more than 0.01 (0.02 for Epc). "
            + simulation.errorNear(0.05);
    List<String> columns = new ArrayList<>(ESTIMATED);
    columns.add("Median J");
    var known = new Markdown("Type I error, known covariance", note, PaperCell.HEADINGS, KNOWN);
    var estimated =
        new Markdown("Type I error, estimated covariance", note, PaperCell.HEADINGS, columns);
    for (int row = 0; row < PaperCell.ALL.size(); row++) {
      PaperCell cell = PaperCell.ALL.get(row);
      Rates rates = rates(cell, simulation.stage(cell, PaperCell.ALL));
      known.row(cell.keys(), compare(KNOWN, rates.known(), PAPER_KNOWN[row]));
      List<String> cells = compare(ESTIMATED, rates.estimated(), PAPER_ESTIMATED[row]);
      cells.add(rates.medianComponents() + " (" + PAPER_COMPONENTS[row] + ")");
      estimated.row(cell.keys(), cells);
    }
    return known.toString() + estimated;
  }

  static Rates rates(PaperCell cell, Simulation simulation) {
    MaternProcess process = cell.roughness().process();
    int points = process.points();
    double[] zero = new double[points];
    double[][] covariance = process.covariance(Progress.NONE);
    Estimate truth =
        Estimate.of(
            Design.supplied(
                process.grid(), zero, covariance, cell.curves(), OptionalDouble.empty()));
    List<Predicate<Estimate>> known =
        KNOWN.stream().map(name -> coversWithKnown(name, truth, simulation.seed())).toList();
    List<Method> methods = ESTIMATED.stream().map(PaperCell::method).toList();
    LongFunction<Estimate> estimates = cell.estimates();
    double[] means =
        simulation.mean(
            "type I error " + cell.name(),
            seed -> {
              Estimate estimate = estimates.apply(seed);
              return Figures.join(
                  known.stream().mapToDouble(covers -> covers.test(estimate) ? 0 : 1).toArray(),
                  Method.rejections(methods, estimate, List.of(zero), seed, Progress.NONE),
                  Figures.tally(PaperCell.REGIONS.components().resolve(estimate), points));
            });
    var figures = new Figures(means);
    return new Rates(
        figures.next(KNOWN.size()), figures.next(ESTIMATED.size()), figures.nextMedian(points));
  }

  /** A region of known shape around θ̂ holds θ just when that around θ holds θ̂: build it once. */
  private static Predicate<Estimate> coversWithKnown(String name, Estimate truth, long seed) {
    if (name.equals("Rzs")) {
      return estimate ->
          Region.of(estimate.withKnownEigenfunctions(truth), RegionType.RZS, EVERY_COMPONENT)
              .contains(truth.centre());
    }
    if (name.startsWith("B")) {
      var options = BandOptions.DEFAULTS.withDraws(100_000).withSeed(seed);
      Band band = Band.of(truth, BandType.ofSymbol(name), options);
      return estimate -> band.contains(estimate.centre());
    }
    Region region = Region.of(truth, RegionType.ofSymbol(name), EVERY_COMPONENT);
    return estimate -> region.contains(estimate.centre());
  }

  private static List<String> compare(List<String> methods, double[] ours, double[] paper) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < ours.length; i++) {
      cells.add(Markdown.beside(ours[i], paper[i], 3, methods.get(i).equals("Epc") ? 0.02 : 0.01));
    }
    return cells;
  }
}
