package org.fdaconf.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.fdaconf.analysis.result.CurveCounts;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.plot.EstimatePlot;
import org.fdaconf.report.view.Summary.Section;

/** The view of an estimate port. */
public final class EstimatePage {
  private static final int LISTED_SHARES = 5;

  private EstimatePage() {}

  public static String html(Estimate estimate) {
    return summary(estimate).html(EstimatePlot.of(estimate), EstimatePlot.CAPTION);
  }

  public static String text(Estimate estimate) {
    return summary(estimate).text();
  }

  static Section facts(Estimate estimate) {
    List<List<String>> facts = new ArrayList<>();
    facts.add(List.of("Design", estimate.description()));
    if (estimate.curveCount() > 0) {
      facts.add(List.of("Curves used", CurveCounts.describe(estimate)));
    }
    OptionalDouble df = estimate.degreesOfFreedom();
    facts.add(
        List.of(
            "Degrees of freedom",
            df.isPresent()
                ? Text.number(Math.rint(100 * df.getAsDouble()) / 100)
                : "none: the covariance is taken as known"));
    for (Axis axis : estimate.grid().axes()) {
      facts.add(List.of("Grid", axis.name() + ", " + axis));
    }
    facts.add(List.of("Principal components", components(estimate)));
    return new Section("Estimate", facts);
  }

  private static Summary summary(Estimate estimate) {
    return new Summary(estimate.label(), estimate.warnings(), List.of(facts(estimate)));
  }

  private static String components(Estimate estimate) {
    double[] eigenvalues = estimate.eigenvalues(LISTED_SHARES + 1);
    double total = estimate.totalVariance();
    String shares =
        Arrays.stream(eigenvalues)
            .limit(LISTED_SHARES)
            .mapToObj(value -> Text.number(100 * value / total, 3) + "%")
            .collect(Collectors.joining(", "));
    String more = eigenvalues.length > LISTED_SHARES ? ", …" : "";
    return EstimatePlot.componentCount(estimate) + ", with " + shares + more + " of the variance";
  }
}
