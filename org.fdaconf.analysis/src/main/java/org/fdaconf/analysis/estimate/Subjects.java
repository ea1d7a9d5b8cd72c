package org.fdaconf.analysis.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fdaconf.analysis.estimate.Group.Unit;
import org.fdaconf.analysis.input.Levels;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;

/** Subjects that have more than one curve: the point of a paired design, and a fault in others. */
final class Subjects {
  private Subjects() {}

  /** Keeps the subjects that are in both groups, in one order, and names the others. */
  static void pair(Group first, Group second, List<String> warnings) {
    List<Unit> firsts = new ArrayList<>();
    List<Unit> seconds = new ArrayList<>();
    Tally alone = new Tally();
    bySubject(List.of(first, second))
        .forEach(
            (subject, units) -> {
              if (units.size() == 2) {
                firsts.add(units.get(0));
                seconds.add(units.get(1));
              } else {
                alone.add(subject);
              }
            });
    String both = Text.quote(first.name()) + " and " + Text.quote(second.name());
    if (firsts.size() < 2) {
      throw new InvalidInputException(
          "%s can be matched between %s; at least 2 are needed. Check the subject column, or compare the groups as independent samples."
              .formatted(Text.count(firsts.size(), "subject"), both));
    }
    alone.report(warnings, "subject", "dropped for not being in both " + both);
    first.keepOnly(firsts);
    second.keepOnly(seconds);
  }

  static void warnOfRepeats(List<Group> groups, List<String> warnings) {
    Tally repeated = new Tally();
    bySubject(groups)
        .forEach(
            (subject, units) -> {
              if (units.size() > 1) {
                repeated.add(subject);
              }
            });
    repeated.report(
        warnings,
        "subject",
        "found under several conditions, although this design takes all curves as independent (consider the paired design)");
  }

  private static Map<String, List<Unit>> bySubject(List<Group> groups) {
    Map<String, List<Unit>> units = new TreeMap<>(Levels.ORDER);
    for (Group group : groups) {
      for (Unit unit : group.units()) {
        units.computeIfAbsent(unit.subject, subject -> new ArrayList<>()).add(unit);
      }
    }
    return units;
  }
}
