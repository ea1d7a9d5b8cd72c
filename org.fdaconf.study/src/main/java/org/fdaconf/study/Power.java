package org.fdaconf.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.simulation.Alternative;
import org.fdaconf.core.simulation.MeanCurve;
import org.fdaconf.core.simulation.Method;

/** The paper's power tables: nine methods against three alternatives of ten sizes. */
final class Power {
  static final List<String> METHODS =
      List.of("Enorm", "Epc(3)", "Ec1", "Ec", "Rz1", "Rz", "Rz1s", "Rzs", "Bs");

  static final List<Alternative> ALTERNATIVES = List.of(Alternative.values());
  private static final int SIZES = 10;

  private Power() {}

  static String report(Simulation simulation) {
    var averages =
        new Markdown(
            "Average power",
            "Over the ten sizes Δ. Ours, with the paper's in brackets; bold where they differ by more than 0.02. "
                + simulation.errorNear(0.5),
            List.of("N", "Process", "Alternative"),
            METHODS);
    var details = new StringBuilder();
    for (PaperCell cell : PaperCell.ALL) {
      double[][][] powers = powers(cell, simulation.stage(cell, PaperCell.ALL));
      var detail =
          new Markdown(
              "Power, N = " + cell.name(),
              "At each Δ; bold where the paper's differs by more than 0.03. "
                  + simulation.errorNear(0.5),
              List.of("Alternative", "Method"),
              Arrays.stream(deltas(cell)).mapToObj(delta -> Markdown.fixed(delta, 2)).toList());
      for (Alternative alternative : ALTERNATIVES) {
        String label = alternative.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        List<String> cells = new ArrayList<>(List.of(label));
        for (int method = 0; method < METHODS.size(); method++) {
          double[] ours = powers[method][ALTERNATIVES.indexOf(alternative)];
          PaperPower paper = PaperPower.of(cell, alternative, METHODS.get(method));
          double average = Arrays.stream(ours).sum() / SIZES;
          cells.add(Markdown.beside(average, paper.average(), paper.decimals(), 0.02));
          detail.row(
              List.of(label, METHODS.get(method)),
              IntStream.range(0, SIZES)
                  .mapToObj(k -> Markdown.beside(ours[k], paper.powers()[k], 2, 0.03))
                  .toList());
        }
        averages.row(cell.keys(), cells);
      }
      details.append(detail);
    }
    return averages.toString() + details;
  }

  /** By method, alternative and Δ. One sample of mean 0 serves all, tested against θ₀ − θ. */
  static double[][][] powers(PaperCell cell, Simulation simulation) {
    Grid grid = cell.roughness().process().grid();
    List<double[]> nullCurves = new ArrayList<>();
    for (Alternative alternative : ALTERNATIVES) {
      for (double delta : deltas(cell)) {
        double[] effect = alternative.effect(grid, MeanCurve.POLYNOMIAL.on(grid), delta);
        nullCurves.add(Arrays.stream(effect).map(value -> -value).toArray());
      }
    }
    List<Method> methods = METHODS.stream().map(PaperCell::method).toList();
    LongFunction<Estimate> estimates = cell.estimates();
    var figures =
        new Figures(
            simulation.mean(
                "power " + cell.name(),
                seed ->
                    Method.rejections(
                        methods, estimates.apply(seed), nullCurves, seed, Progress.NONE)));
    double[][][] powers = new double[METHODS.size()][ALTERNATIVES.size()][];
    for (double[][] ofMethod : powers) {
      Arrays.setAll(ofMethod, alternative -> figures.next(SIZES));
    }
    return powers;
  }

  /** Steps of 0.02 for 25 curves, and of 0.01 for 100. */
  private static double[] deltas(PaperCell cell) {
    double step = 0.1 / Math.sqrt(cell.curves());
    return IntStream.rangeClosed(1, SIZES).mapToDouble(k -> k * step).toArray();
  }
}
