package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/**
 * The columns that describe a study. An empty name means "none".
 *
 * @param factors with none, the mean curve is tested
 * @param subject the independent unit; without one, each row is a unit
 * @param covariates numbers, or texts that are categories
 * @param channel rows that differ only here are channels of one curve
 * @param by each of its values is analysed separately
 */
public record StudyColumns(
    List<String> factors, String subject, List<String> covariates, String channel, String by) {
  public static final StudyColumns NONE = new StudyColumns(List.of(), "", List.of(), "", "");

  private static final int MOST_NAMED_FACTORS = 6;

  public StudyColumns {
    factors = factors.stream().filter(name -> !name.isEmpty()).toList();
    covariates = covariates.stream().filter(name -> !name.isEmpty()).toList();
    roles(factors, subject, covariates, channel, by);
  }

  /** All the names. */
  public Set<String> reserved() {
    return roles(factors, subject, covariates, channel, by).keySet();
  }

  /** The effects of the factors, as the results will name them; none if they are very many. */
  public List<String> effectNames() {
    if (factors.isEmpty()) {
      return List.of("mean");
    }
    List<String> names = new ArrayList<>();
    for (String factor : factors.size() <= MOST_NAMED_FACTORS ? factors : List.<String>of()) {
      names.addAll(names.stream().map(earlier -> earlier + ":" + factor).toList());
      names.add(factor);
    }
    return names;
  }

  /** Refuses a column that is absent, or that holds lists. */
  void requireIn(List<Column> columns) {
    roles(factors, subject, covariates, channel, by)
        .forEach((name, role) -> Table.requireScalar(columns, name, role));
  }

  /** Each column's role in words. Refuses a column that has two. */
  private static Map<String, String> roles(
      List<String> factors, String subject, List<String> covariates, String channel, String by) {
    Map<String, String> roles = new LinkedHashMap<>();
    factors.forEach(name -> assign(roles, name, "factor"));
    assign(roles, subject, "subject column");
    covariates.forEach(name -> assign(roles, name, "covariate"));
    assign(roles, channel, "channel column");
    assign(roles, by, "column to analyse separately by");
    return roles;
  }

  StudyColumns withoutBy() {
    return new StudyColumns(factors, subject, covariates, channel, "");
  }

  private static void assign(Map<String, String> roles, String name, String role) {
    String earlier = name.isEmpty() ? null : roles.put(name, role);
    if (earlier != null) {
      throw new InvalidInputException(
          earlier.equals(role)
              ? "The %s %s is named twice. Name it once.".formatted(role, Text.quote(name))
              : "The column %s is chosen both as %s and as %s. Give it one role."
                  .formatted(Text.quote(name), earlier, role));
    }
  }
}
