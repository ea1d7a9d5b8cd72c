package org.fdaconf.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.simulation.MaternProcess;

/** The paper's comparison of bands, and the promises of Bgkf and Bff. */
final class BandCoverage {
  static final List<BandType> COMPARED =
      List.of(
          BandType.BEC,
          BandType.BS,
          BandType.POINTWISE,
          BandType.BECS,
          BandType.BT,
          BandType.BGKF,
          BandType.BFF);

  private static final int PARTS = BandOptions.DEFAULTS.subIntervals();

  private BandCoverage() {}

  static String report(Simulation simulation) {
    return widths(simulation.stage(0, 2)) + fairness(simulation.stage(1, 2));
  }

  private static String widths(Simulation simulation) {
    var table =
        new Markdown(
            "Band widths and coverage, N = 25",
            Coverage.NOTE + simulation.errorNear(0.95),
            List.of("Process", "Band"),
            Coverage.HEADINGS);
    List<Roughness> all = List.of(Roughness.values());
    for (Roughness roughness : all) {
      List<Coverage> found =
          coverage(new PaperCell(25, roughness), simulation.stage(roughness, all));
      for (int i = 0; i < found.size(); i++) {
        table.row(List.of(roughness.label(), COMPARED.get(i).symbol()), found.get(i).cells());
      }
    }
    return table.toString();
  }

  /** Of each band of {@link #COMPARED}. */
  static List<Coverage> coverage(PaperCell cell, Simulation simulation) {
    MaternProcess process = cell.roughness().process();
    double[] zero = new double[process.points()];
    double[] standardError = new double[zero.length];
    Arrays.fill(standardError, process.standardDeviation() / Math.sqrt(cell.curves()));
    LongFunction<Estimate> estimates = cell.estimates();
    double[] means =
        simulation.mean(
            "bands " + cell.name(),
            seed -> {
              Estimate estimate = estimates.apply(seed);
              return COMPARED.stream()
                  .map(type -> Band.of(estimate, type, PaperCell.BANDS.withSeed(seed)))
                  .flatMapToDouble(b -> Arrays.stream(Coverage.measure(b, zero, standardError)))
                  .toArray();
            });
    var figures = new Figures(means);
    return COMPARED.stream().map(type -> Coverage.read(figures, zero.length)).toList();
  }

  private static String fairness(Simulation simulation) {
    List<String> columns = new ArrayList<>(List.of("Bgkf", "Bff"));
    for (int part = 1; part <= PARTS; part++) {
      columns.add("Bff, part " + part);
    }
    var table =
        new Markdown(
            "Errors of Bgkf and Bff",
            "The shares of samples in which the band misses the true curve: at most 0.05 on the whole domain, and for Bff at most %s on each of its %s parts. %s %s"
                .formatted(
                    Markdown.fixed(0.05 / PARTS, 4),
                    PARTS,
                    simulation.errorNear(0.05),
                    simulation.errorNear(0.01)),
            PaperCell.HEADINGS,
            columns);
    List<PaperCell> cells = new ArrayList<>();
    for (int curves : new int[] {10, 25, 100}) {
      Arrays.stream(Roughness.values()).forEach(kind -> cells.add(new PaperCell(curves, kind)));
    }
    for (PaperCell cell : cells) {
      double[] errors = errors(cell, simulation.stage(cell, cells));
      table.row(
          cell.keys(), Arrays.stream(errors).mapToObj(e -> Markdown.shortened(e, 4)).toList());
    }
    return table.toString();
  }

  /** The error rates of Bgkf, of Bff, and of Bff on each sub-interval. */
  static double[] errors(PaperCell cell, Simulation simulation) {
    double[] zero = new double[cell.roughness().process().points()];
    LongFunction<Estimate> estimates = cell.estimates();
    return simulation.mean(
        "fairness " + cell.name(),
        seed -> {
          Estimate estimate = estimates.apply(seed);
          double[] errors = new double[2 + PARTS];
          errors[0] = Band.of(estimate, BandType.BGKF).contains(zero) ? 0 : 1;
          double[] covered = Coverage.covered(Band.of(estimate, BandType.BFF), zero);
          for (int i = 0; i < covered.length; i++) {
            if (covered[i] == 0) {
              errors[1] = 1;
              errors[2 + i * PARTS / covered.length] = 1;
            }
          }
          return errors;
        });
  }
}
