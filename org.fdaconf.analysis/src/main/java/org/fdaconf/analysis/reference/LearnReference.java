package org.fdaconf.analysis.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.core.referenceset.ReferenceSet.Member;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;

/** From a curve table to a reference band, or one for each group. An empty text means "none". */
public final class LearnReference {
  /** What happens to reference curves that lie far from the rest. They are named either way. */
  public enum FarOut {
    KEEP,
    DROP
  }

  /**
   * The choices of Reference Band Learner.
   *
   * @param curveColumns empty for a guess
   * @param subjectColumn a subject's trials are left out together; the band is for one trial
   */
  public record Settings(
      List<String> curveColumns,
      String groupColumn,
      String subjectColumn,
      double level,
      MissingValues missing,
      FarOut farOut) {
    public static final Settings DEFAULTS =
        new Settings(List.of(), "", "", 0.95, MissingValues.DROP, FarOut.KEEP);

    public Settings {
      RegionOptions.DEFAULTS.withLevel(level);
      if (!groupColumn.isEmpty() && groupColumn.equals(subjectColumn)) {
        throw new InvalidInputException(
            "The column %s is both the group and the subject. Choose it for one of the two."
                .formatted(Text.quote(groupColumn)));
      }
    }

    /** The columns that have a role other than holding the curve. */
    public Set<String> reserved() {
      return Stream.of(groupColumn, subjectColumn)
          .filter(name -> !name.isEmpty())
          .collect(Collectors.toSet());
    }
  }

  private record Learnt(ReferenceBand band, List<String> farOut, List<String> warnings) {}

  private LearnReference() {}

  /** Checks the settings against the input's columns. */
  public static CurveColumns check(List<Column> input, Settings settings) {
    if (!settings.groupColumn().isEmpty()) {
      Table.requireScalar(input, settings.groupColumn(), "group column");
    }
    if (!settings.subjectColumn().isEmpty()) {
      Table.requireScalar(input, settings.subjectColumn(), "subject column");
    }
    return CurveColumns.of(input, settings.curveColumns(), settings.reserved());
  }

  /** A group that gives no band is named in a warning, as long as another one does. */
  public static ReferenceSet run(Table table, Settings settings, Progress progress) {
    CurveColumns columns = check(table.columns(), settings);
    if (table.rowCount() == 0) {
      throw new InvalidInputException("The reference has no rows. Give it the normal curves.");
    }
    ByGroup<Learnt> groups =
        ByGroup.run(
            table,
            settings.groupColumn(),
            progress,
            (part, share) -> learn(part, columns.names(), settings, share));
    List<Member> members =
        IntStream.range(0, groups.values().size())
            .mapToObj(
                i -> {
                  Learnt learnt = groups.results().get(i);
                  return new Member(groups.values().get(i), learnt.band(), learnt.farOut());
                })
            .toList();
    Set<String> unused = CurveColumns.namedLike(table.columns(), columns.names());
    columns.names().forEach(unused::remove);
    return new ReferenceSet(
        settings.groupColumn(),
        members,
        columns.names(),
        List.copyOf(unused),
        Stream.concat(columns.warnings().stream(), groups.warnings(Learnt::warnings).stream())
            .toList());
  }

  private static Learnt learn(
      Table part, List<String> pointNames, Settings settings, Progress progress) {
    List<String> warnings = new ArrayList<>();
    ReferenceCurves curves =
        ReferenceCurves.read(part, pointNames, settings, warnings, progress.part(0, 0.2));
    boolean drops = settings.farOut() == FarOut.DROP;
    ReferenceBand band = band(curves, settings, warnings, progress.part(0.2, drops ? 0.6 : 1));
    List<String> farOut = band.farOut().stream().map(curves.names()::get).toList();
    Tally named = new Tally();
    farOut.forEach(named::add);
    if (drops && !farOut.isEmpty()) {
      named.report(warnings, "reference curve", "left out for lying far from the rest");
      band = band(curves.without(band.farOut()), settings, warnings, progress.part(0.6, 1));
    } else {
      named.report(
          warnings,
          "reference curve",
          "far from the rest, and kept; check for a fault, which would widen the band");
    }
    warnings.addAll(band.warnings());
    return new Learnt(band, farOut, warnings);
  }

  /** A refusal also says which curves were lost, since that may be its cause. */
  private static ReferenceBand band(
      ReferenceCurves curves, Settings settings, List<String> losses, Progress progress) {
    try {
      return ReferenceBand.of(curves.curves(), curves.subjects(), settings.level(), progress);
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException(
          (refusal.getMessage() + " " + String.join(" ", losses)).strip(), refusal);
    }
  }
}
