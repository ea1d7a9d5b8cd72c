package org.fdaconf.analysis.curves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.fdaconf.core.support.Limits;

/** Averages each subject's trials within each group, and matches subjects across the groups. */
public final class SubjectMeans {
  /**
   * One subject in one group.
   *
   * @param key that of its first row
   * @param covariates those of each trial
   */
  public record Unit(String key, RunningMean mean, List<List<String>> covariates) {}

  private final Roles roles;
  private final Map<String, Map<String, Unit>> groups = new TreeMap<>(Levels.ORDER);
  private long held;

  public SubjectMeans(Roles roles) {
    this.roles = roles;
  }

  public void add(String group, LabelledCurve curve) {
    int points = curve.values().length;
    Unit unit =
        groups
            .computeIfAbsent(group, first -> new LinkedHashMap<>())
            .computeIfAbsent(
                curve.label(roles.subject()),
                first -> {
                  Limits.requireHeld(++held, points);
                  return new Unit(curve.key(), new RunningMean(points), new ArrayList<>(1));
                });
    unit.mean().add(curve.values());
    unit.covariates().add(curve.labels(roles.covariates()));
  }

  /** Removing a name removes its group. */
  public Set<String> groups() {
    return groups.keySet();
  }

  /** In the order of their first rows. */
  public List<Unit> units(String group) {
    return List.copyOf(groups.getOrDefault(group, Map.of()).values());
  }

  /** The group's subjects that are in every group, in an order that all groups share. */
  public List<Unit> matched(String group) {
    Map<String, Unit> own = groups.getOrDefault(group, Map.of());
    return subjects(true).stream().map(own::get).filter(Objects::nonNull).toList();
  }

  /** Those that are in every group, or else those that are not. */
  public List<String> subjects(boolean inEvery) {
    return groups.values().stream()
        .flatMap(units -> units.keySet().stream())
        .distinct()
        .filter(name -> inEvery == groups.values().stream().allMatch(g -> g.containsKey(name)))
        .sorted(Levels.ORDER)
        .toList();
  }
}
