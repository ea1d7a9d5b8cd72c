package org.fdaconf.analysis.estimate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.estimate.EstimateCovariance.DesignType;
import org.fdaconf.analysis.estimate.EstimateCovariance.Settings;
import org.fdaconf.analysis.estimate.EstimateCovariance.Smoothing;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.input.LikelyGroups;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Which column of a curve table plays which part in a design, and their cells. */
final class Roles {
  /** The group, or subject, of every row where no column gives one. */
  static final String UNNAMED = "curves";

  private record Covariate(int index, Column column, boolean categorical) {}

  private final int group;
  private final int subject;
  private final int likelySubject;
  private final List<Covariate> covariates = new ArrayList<>();
  private final CurveColumns curves;
  private final CurveNames names;
  private final LikelyGroups likelyGroups;
  private final Set<String> used;

  Roles(List<Column> columns, Settings settings) {
    group = settings.hasGroups() ? find(columns, settings.groups().column(), "group column") : -1;
    boolean needsSubject =
        settings.design() == DesignType.PAIRED || !settings.subjectColumn().isEmpty();
    subject = needsSubject ? find(columns, settings.subjectColumn(), "subject column") : -1;
    if (group >= 0 && group == subject) {
      throw new InvalidInputException(
          "The column %s is both the group and the subject. Choose two different columns."
              .formatted(Text.quote(settings.subjectColumn())));
    }
    if (settings.design() == DesignType.REGRESSION) {
      requireAmongCovariates(settings.regression().categorical(), settings.covariates());
    }
    for (String name : settings.covariates()) {
      int index = find(columns, name, "covariate");
      Column column = columns.get(index);
      boolean categorical =
          !column.isNumeric() || settings.regression().categorical().contains(name);
      covariates.add(new Covariate(index, column, categorical));
    }
    curves = CurveColumns.of(columns, settings.curveColumns(), settings.reserved());
    if (settings.smoothing() != Smoothing.NONE && curves.grid().isSurface()) {
      throw new InvalidInputException(
          "The curvature penalty is for curves, not surfaces. Switch smoothing off.");
    }
    used = new HashSet<>(curves.names());
    used.addAll(settings.reserved());
    names = CurveNames.of(columns, used);
    likelySubject =
        IntStream.range(0, needsSubject ? 0 : columns.size())
            .filter(i -> !used.contains(columns.get(i).name()))
            .filter(i -> CurveNames.isSubjectLike(columns.get(i).name()))
            .findFirst()
            .orElse(-1);
    likelyGroups =
        new LikelyGroups(settings.design() == DesignType.ONE_SAMPLE ? columns : List.of(), used);
    used.addAll(likelyGroups.columns());
    used.add(names.column());
    if (likelySubject >= 0) {
      used.add(columns.get(likelySubject).name());
    }
  }

  /** All columns whose cells are read. */
  Set<String> used() {
    return used;
  }

  LikelyGroups likelyGroups() {
    return likelyGroups;
  }

  CurveColumns curves() {
    return curves;
  }

  boolean hasSubjects() {
    return subject >= 0;
  }

  String name(Row row) {
    return names.name(row);
  }

  @Nullable String group(Row row) {
    return group < 0 ? UNNAMED : row.category(group);
  }

  @Nullable String subject(Row row) {
    return subject < 0 ? UNNAMED : row.category(subject);
  }

  /** The cell of a column that is named like a subject column, where none was chosen. */
  @Nullable String likelySubject(Row row) {
    return likelySubject < 0 ? null : row.category(likelySubject);
  }

  /** A Double for each numeric covariate and a String for each other; null if one is missing. */
  @Nullable List<Object> covariates(Row row) {
    List<Object> values = new ArrayList<>(covariates.size());
    for (Covariate covariate : covariates) {
      Object value =
          covariate.categorical() ? row.category(covariate.index()) : number(row, covariate);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return List.copyOf(values);
  }

  private @Nullable Double number(Row row, Covariate covariate) {
    double value =
        Cells.finiteOrMissing(
            row.number(covariate.index()),
            () ->
                "In the curve %s, the covariate %s"
                    .formatted(Text.quote(name(row)), Text.quote(covariate.column().name())));
    return Double.isNaN(value) ? null : Double.valueOf(value);
  }

  private static void requireAmongCovariates(List<String> categorical, List<String> covariates) {
    List<String> unused = categorical.stream().filter(name -> !covariates.contains(name)).toList();
    if (!unused.isEmpty()) {
      throw new InvalidInputException(
          "Marked as categories, but not in the regression: %s. Adjust for these columns too, or unmark them."
              .formatted(Text.names(unused)));
    }
  }

  private static int find(List<Column> columns, String name, String role) {
    if (name.isEmpty()) {
      throw new InvalidInputException("This design needs a " + role + ". Choose one.");
    }
    return Table.requireScalar(columns, name, role);
  }
}
