package org.fdaconf.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that a command's own options name. None of them is taken for a point of the curves.
 * Empty names are ignored.
 *
 * @param labels tell curves apart, as subject and group do; in a long table they identify a curve
 * @param categories other columns whose numbers are names
 * @param covariates numbers or categories, as their cells decide
 * @param by the column by which the command splits the table before it asks for the curves
 */
record ColumnRoles(
    List<String> labels, List<String> categories, List<String> covariates, String by) {
  static final ColumnRoles NONE = new ColumnRoles(List.of(), List.of(), List.of(), "");

  ColumnRoles {
    labels = given(labels);
    categories = given(categories);
    covariates = given(covariates);
  }

  /** All but the {@code by} column, which the parts no longer have. */
  Set<String> reserved() {
    return Stream.of(labels, categories, covariates)
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }

  private static List<String> given(List<String> names) {
    return names.stream().filter(name -> !name.isEmpty()).toList();
  }
}
