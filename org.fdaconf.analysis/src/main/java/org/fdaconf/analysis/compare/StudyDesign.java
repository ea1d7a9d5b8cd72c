package org.fdaconf.analysis.compare;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fdaconf.analysis.curves.ChannelRows;
import org.fdaconf.analysis.curves.Covariate;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.note.Notes;

/** Makes the design of a comparison from the curves' labels. */
final class StudyDesign {
  private StudyDesign() {}

  /** {@code spelling} is applied to the levels and subjects. */
  static Factorial of(
      LabelledCurves curves,
      CompareCurves.Settings settings,
      UnaryOperator<String> spelling,
      Notes notes) {
    Roles roles = settings.study();
    Function<String, List<String>> labels =
        column -> curves.labels(column).stream().map(spelling).toList();
    Factorial design =
        Factorial.of(curves.list().size())
            .withCurveNames(curves.names())
            .withVariances(settings.variances());
    for (String factor : roles.factors()) {
      design = design.withFactor(factor, labels.apply(factor));
    }
    for (String name : roles.covariates()) {
      List<String> cells = curves.labels(name);
      Covariate covariate = curves.scan().covariate(name, false, cells, cells.size());
      design =
          covariate.isNumber()
              ? design.withCovariate(
                  name, cells.stream().mapToDouble(Double::parseDouble).toArray())
              : design.withTextCovariate(name, cells);
    }
    if (!roles.channel().isEmpty()) {
      design = design.withChannels(labels.apply(roles.channel()));
    }
    if (!roles.subject().isEmpty()) {
      return design.withSubjects(labels.apply(roles.subject()));
    }
    return roles.channel().isEmpty()
        ? design
        : design.withSubjects(ChannelRows.curves(curves, roles, notes));
  }
}
