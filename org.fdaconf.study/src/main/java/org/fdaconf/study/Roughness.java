package org.fdaconf.study;

import java.util.Locale;
import org.fdaconf.core.Progress;
import org.fdaconf.core.simulation.MaternProcess;
import org.fdaconf.core.simulation.Sampling;
import org.fdaconf.core.simulation.Scores;

/** The paper's three processes. */
enum Roughness {
  ROUGH(0.5, 1),
  SMOOTH(1.5, 1),
  WARPED(0.5, 10);

  private final double smoothness;
  private final double warp;

  Roughness(double smoothness, double warp) {
    this.smoothness = smoothness;
    this.warp = warp;
  }

  MaternProcess process() {
    return MaternProcess.ofPaper(smoothness, warp);
  }

  Sampling sampling(Scores scores) {
    return new Sampling(process().noise(scores, Progress.NONE), scores);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
