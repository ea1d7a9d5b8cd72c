package org.fdaconf.analysis.reference;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.input.GivenCurves;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.prepare.Angles;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.CurveScore;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Scores rows one by one, in memory that does not grow with them. One for each pass and thread. */
public final class CurveScorer {
  private static final NoteKind WITH_GAPS =
      NoteKind.warning(
          "scored-with-gaps",
          "{count curve} with gaps judged on the remaining points, without p-values for shape: {names}.");
  private static final NoteKind UNDECIDED =
      NoteKind.warning(
          "scored-undecided",
          "{count curve} within the band where measured, but with too few points to be called inside: {names}.");
  private static final NoteKind EMPTY =
      NoteKind.warning("scored-empty", "{count curve} not scored for lack of values: {names}.");
  private static final NoteKind UNMATCHED =
      NoteKind.warning(
          "scored-unmatched",
          "{count curve} not scored for a group that is missing or has no band: {names}.");

  /** One point outside the band settles the verdict; "inside" takes this share of them. */
  private static final double LEAST_SHARE_INSIDE = 0.5;

  /** What happens to a curve whose group has no reference. */
  public enum UnknownGroups {
    FAIL,
    MARK
  }

  /**
   * The choices of Curve Scorer.
   *
   * @param curveColumns empty for those of the reference, or else a guess
   * @param nameColumn identifies a curve; empty for a guess
   */
  public record Settings(
      List<String> curveColumns,
      String nameColumn,
      UnknownGroups unknownGroups,
      ShownCurves.Choice shown) {
    public static final Settings DEFAULTS =
        new Settings(List.of(), "", UnknownGroups.FAIL, ShownCurves.Choice.DEFAULTS);
  }

  private final ReferenceSet reference;
  private final UnknownGroups unknownGroups;
  private final Map<String, ReferenceSet.Member> bands = new LinkedHashMap<>();
  private final ReferenceColumns columns;
  private final CurveNames naming;
  private final int nameColumn;
  private final int groupColumn;
  private final int unitColumn;
  private final ShownCurves shown;
  private final Tally withGaps = new Tally();
  private final Tally undecided = new Tally();
  private final Tally empty = new Tally();
  private final Tally unmatched = new Tally();
  private OptionalDouble period = OptionalDouble.empty();
  private long scored;
  private long outside;
  private long notScored;

  /** Refuses columns that do not suit the reference. */
  public CurveScorer(ReferenceSet reference, List<Column> input, Settings settings) {
    this.reference = reference;
    unknownGroups = settings.unknownGroups();
    reference.members().forEach(member -> bands.put(member.group(), member));
    unitColumn = Table.find(input, ValueUnit.COLUMN);
    groupColumn = check(reference.groupedBy(), input, settings);
    columns = new ReferenceColumns(reference, input, settings.curveColumns());
    naming =
        CurveNames.of(
            input,
            Stream.concat(columns.names().stream(), Stream.of(reference.groupedBy())).toList());
    nameColumn = settings.nameColumn().isEmpty() ? -1 : Table.find(input, settings.nameColumn());
    shown = new ShownCurves(settings.shown(), reference.grid().size());
  }

  /** What can be checked before the reference is learnt. Returns the group's column, or -1. */
  public static int check(String groupedBy, List<Column> input, Settings settings) {
    if (!settings.nameColumn().isEmpty()) {
      Table.requireScalar(input, settings.nameColumn(), "name column");
    }
    if (groupedBy.isEmpty()) {
      return -1;
    }
    if (Table.find(input, groupedBy) < 0) {
      throw new InvalidInputException(
          "The reference has a band for each %s, but the curves have no such column. Add it, or learn one band for all."
              .formatted(Text.quote(groupedBy)));
    }
    return Table.requireScalar(input, groupedBy, "group column");
  }

  public ScoredCurve score(Row row) {
    String place = naming.name(row);
    String given = nameColumn < 0 ? naming.id(row) : row.text(nameColumn);
    String name = given == null ? row.key() : given;
    String group = groupColumn < 0 ? "" : row.text(groupColumn);
    ReferenceSet.Member member = bands.get(group);
    if (member == null) {
      String note = withoutReference(place, group);
      unmatched.add(place);
      notScored++;
      return new ScoredCurve(row.key(), name, group, null, false, note);
    }
    requireUnit(row, place, member.unit());
    ReferenceBand band = member.band();
    double[] values = columns.read(row, place);
    boolean complete = Gaps.first(values) < 0;
    if (!complete && Arrays.stream(values).allMatch(Double::isNaN)) {
      empty.add(place);
      notScored++;
      return new ScoredCurve(row.key(), name, group, null, false, "It has no usable values.");
    }
    period.ifPresent(turn -> Angles.moveTowards(values, band.centre(), turn));
    CurveScore score = band.score(values);
    boolean decided = score.isOutside() || score.points() >= LEAST_SHARE_INSIDE * values.length;
    if (!complete) {
      (decided ? withGaps : undecided).add(place);
    }
    String note =
        complete ? "" : "Judged on " + score.points() + " of " + values.length + " points.";
    scored += decided ? 1 : 0;
    notScored += decided ? 0 : 1;
    outside += score.isOutside() ? 1 : 0;
    ScoredCurve curve = new ScoredCurve(row.key(), name, group, score, decided, note);
    shown.offer(new ShownCurves.Shown(curve, score, values));
    return curve;
  }

  private void requireUnit(Row row, String place, String wanted) {
    String unit = unitColumn < 0 ? null : row.category(unitColumn);
    if (unit != null && GivenCurves.differ(unit, wanted)) {
      throw new InvalidInputException(
          "The curve %s has the unit %s, but the reference has %s. Convert the values; if the two are one unit, write it alike in the column %s."
              .formatted(
                  Text.quote(place),
                  Text.quote(unit),
                  Text.quote(wanted),
                  Text.quote(ValueUnit.COLUMN)));
    }
  }

  private String withoutReference(String place, @Nullable String group) {
    String column = Text.quote(reference.groupedBy());
    if (group == null) {
      return "Its " + column + " is missing.";
    }
    if (unknownGroups == UnknownGroups.FAIL) {
      throw new InvalidInputException(
          "The curve %s has the %s %s, for which there is no reference band; there is one for %s. Add enough reference curves of that group, or choose to mark such curves as not scored."
              .formatted(Text.quote(place), column, Text.quote(group), Text.names(bands.keySet())));
    }
    return "Its " + column + " has no reference band.";
  }

  /** For unwrapped angles, which may lie whole turns from a reference that was unwrapped apart. */
  public void takeAsAngles(double fullTurn) {
    period = OptionalDouble.of(fullTurn);
  }

  public ReferenceSet reference() {
    return reference;
  }

  public ShownCurves shown() {
    return shown;
  }

  public long scored() {
    return scored;
  }

  public long outside() {
    return outside;
  }

  public long notScored() {
    return notScored;
  }

  /** The outcome so far, beside what chance alone would give. */
  public String sentence() {
    if (scored == 0) {
      return "No curve was scored.";
    }
    return "%s of %s (%s%%) %s outside the %s reference band, which up to about %s of normal curves leave.%s"
        .formatted(
            outside,
            Text.count(scored, "curve"),
            Text.number(100.0 * outside / scored, 3),
            outside == 1 ? "is" : "are",
            Text.percent(reference.level()),
            Text.percent(1 - reference.level()),
            notScored == 0 ? "" : " " + notScored + " more could not be scored.");
  }

  /** About the rows so far. */
  public List<Note> notes() {
    Notes notes = new Notes().addAll(columns.notes());
    withGaps.report(notes, WITH_GAPS);
    undecided.report(notes, UNDECIDED);
    empty.report(notes, EMPTY);
    unmatched.report(notes, UNMATCHED);
    shown.report(notes);
    return notes.list();
  }
}
