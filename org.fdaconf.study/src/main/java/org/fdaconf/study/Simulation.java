package org.fdaconf.study;

import java.util.List;
import java.util.function.LongFunction;
import org.fdaconf.core.Progress;
import org.fdaconf.core.simulation.Repetitions;
import org.fdaconf.core.simulation.Scores;

/** How many samples a figure rests on, and where they come from. */
record Simulation(int samples, long seed, Progress progress) {
  /** The mean of a trial's figures. Cells of different names have independent samples. */
  double[] mean(String cell, LongFunction<double[]> trial) {
    return Repetitions.mean(samples, Scores.seedOf(seed, cell.hashCode()), trial, progress);
  }

  Simulation fifth() {
    return new Simulation(samples / 5, seed, progress);
  }

  /** With the progress of one of equally long stages. */
  Simulation stage(int index, int count) {
    return new Simulation(
        samples, seed, progress.part((double) index / count, (index + 1.0) / count));
  }

  <T> Simulation stage(T cell, List<T> cells) {
    return stage(cells.indexOf(cell), cells.size());
  }

  /** The sentence that gives a table's Monte Carlo error, near one rate. */
  String errorNear(double rate) {
    return "The Monte Carlo error of a rate near %s is ±%s."
        .formatted(
            Markdown.fixed(rate, 2), Markdown.fixed(Repetitions.standardError(rate, samples), 4));
  }
}
