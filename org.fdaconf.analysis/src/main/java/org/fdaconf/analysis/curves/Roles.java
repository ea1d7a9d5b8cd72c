package org.fdaconf.analysis.curves;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/**
 * The columns that describe a study's curves. An empty name means "none".
 *
 * @param subject whose curve a row is; without one, each row is a subject
 * @param covariates numbers, or texts that are categories
 * @param channel rows that differ only here are channels of one curve
 * @param by each of its values is analysed separately
 * @param cluster the independent unit above the subject
 */
public record Roles(
    List<String> factors,
    String subject,
    List<String> covariates,
    String channel,
    String by,
    String cluster) {

  public static final Roles NONE = of("", "");

  public Roles {
    factors = factors.stream().filter(name -> !name.isEmpty()).toList();
    covariates = covariates.stream().filter(name -> !name.isEmpty()).toList();
    roles("factor", factors, subject, covariates, channel, by, cluster);
  }

  /** Without clusters. */
  public Roles(
      List<String> factors, String subject, List<String> covariates, String channel, String by) {
    this(factors, subject, covariates, channel, by, "");
  }

  public static Roles of(String group, String subject) {
    if (!group.isEmpty() && group.equals(subject)) {
      throw new InvalidInputException(
          "The column %s is both the group and the subject. Choose two different columns."
              .formatted(Text.quote(group)));
    }
    return new Roles(List.of(group), subject, List.of(), "", "");
  }

  /** Those of one part of the table, which no longer has the column that split it. */
  public Roles withoutBy() {
    return new Roles(factors, subject, covariates, channel, "", cluster);
  }

  /** All the names. */
  public Set<String> reserved() {
    return inWords("factor").keySet();
  }

  /** Each column's role; {@code factor} is what the step calls a factor. */
  Map<String, String> inWords(String factor) {
    return roles(factor, factors, subject, covariates, channel, by, cluster);
  }

  /** Refuses a column that has two. */
  private static Map<String, String> roles(
      String factor,
      List<String> factors,
      String subject,
      List<String> covariates,
      String channel,
      String by,
      String cluster) {
    Map<String, String> roles = new LinkedHashMap<>();
    factors.forEach(name -> assign(roles, name, factor));
    assign(roles, subject, "subject column");
    covariates.forEach(name -> assign(roles, name, "covariate"));
    assign(roles, channel, "channel column");
    assign(roles, by, "column to analyse separately by");
    assign(roles, cluster, "cluster column");
    return roles;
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
