package org.fdaconf.analysis.compare;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fdaconf.analysis.curves.ChannelRows;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Levels;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** Makes the design of a comparison from the curves' labels and the user's choices. */
final class StudyDesign {
  private static final NoteKind ABSENT_LEVELS =
      NoteKind.warning("order-absent", "The order of %s names levels that have no curve: {names}.");

  private final LabelledCurves curves;
  private final Roles roles;
  private final ModelChoices model;
  private final UnaryOperator<String> spelling;
  private final Notes notes;

  /** {@code spelling} is applied to every label. */
  StudyDesign(
      LabelledCurves curves,
      Roles roles,
      ModelChoices model,
      UnaryOperator<String> spelling,
      Notes notes) {
    this.curves = curves;
    this.roles = roles;
    this.model = model;
    this.spelling = spelling;
    this.notes = notes;
  }

  Factorial factorial() {
    Factorial design =
        Factorial.of(curves.list().size())
            .withCurveNames(curves.names())
            .withResampling(model.resampling())
            .withIncomplete(model.incomplete());
    for (String factor : roles.factors()) {
      design = planned(design.withFactor(factor, labels(factor)), factor);
    }
    for (String covariate : roles.covariates()) {
      design = withCovariate(design, covariate);
    }
    design = model.terms(roles).map(design::withInteractions).orElse(design);
    if (!roles.cluster().isEmpty()) {
      design = design.withClusters(labels(roles.cluster()));
    }
    if (!roles.channel().isEmpty()) {
      design = design.withChannels(labels(roles.channel()));
    }
    if (!roles.subject().isEmpty()) {
      return design.withSubjects(labels(roles.subject()));
    }
    return roles.channel().isEmpty()
        ? design
        : design.withSubjects(ChannelRows.curves(curves, roles, notes));
  }

  private Factorial withCovariate(Factorial design, String name) {
    List<String> cells = curves.labels(name);
    if (!curves.scan().covariate(name, false, cells, cells.size()).isNumber()) {
      return planned(design.withTextCovariate(name, labels(name)), name);
    }
    if (!model.plan(name).equals(FactorPlan.of(name))) {
      throw new InvalidInputException(
          "The covariate %s is a number, so it has a slope and no levels to order or compare. Make it a factor, or remove that choice."
              .formatted(Text.quote(name)));
    }
    return design.withCovariate(name, cells.stream().mapToDouble(Double::parseDouble).toArray());
  }

  private Factorial planned(Factorial design, String factor) {
    FactorPlan plan = model.plan(factor);
    List<String> present =
        labels(factor).stream()
            .distinct()
            .sorted(model.naturalOrder() ? Levels.NATURAL : Levels.ORDER)
            .toList();
    // One part of a split table may lack a level that the others have.
    List<String> absent =
        plan.order().stream()
            .filter(
                level ->
                    !roles.by().isEmpty()
                        && present.stream().noneMatch(p -> Levels.names(level, p)))
            .toList();
    notes.addIfAny(ABSENT_LEVELS, absent, Text.quote(factor));
    Stream<String> first =
        plan.order().stream()
            .filter(level -> !absent.contains(level))
            .map(level -> Levels.find(level, factor, present));
    List<String> levels = Stream.concat(first, present.stream()).distinct().toList();
    Factorial ordered = design.withLevelOrder(factor, levels);
    return plan.contrasts() == FactorPlan.Contrasts.PAIRS
        ? ordered
        : ordered.withContrasts(factor, plan.planned(levels));
  }

  private List<String> labels(String column) {
    return curves.labels(column).stream().map(spelling).toList();
  }
}
