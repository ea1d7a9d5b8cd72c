package org.fdaconf.analysis.reference;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.curves.CurveScan;
import org.fdaconf.analysis.curves.LabelledCurve;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Purpose;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.core.referenceset.ReferenceSet.Member;

/** From a curve table to a reference band, or one for each group. An empty text means "none". */
public final class LearnReference {
  private static final NoteKind FAR_DROPPED =
      NoteKind.warning(
              "far-out-dropped",
              "{count reference curve} left out for lying far from the rest: {names}.")
          .exclusion();
  private static final NoteKind FAR_KEPT =
      NoteKind.warning(
          "far-out-kept",
          "{count reference curve} far from the rest, and kept; check for a fault, which would widen the band: {names}.");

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
      if (missing == MissingValues.KEEP) {
        throw new InvalidInputException(
            "A reference band needs complete curves. Choose to drop those with gaps, or to fill the gaps (--missing interpolate).");
      }
      Roles.of(groupColumn, subjectColumn);
    }
  }

  private record Learnt(ReferenceBand band, List<String> farOut, String unit, List<Note> notes) {}

  private LearnReference() {}

  /** Checks the settings against the input's columns. */
  public static CurveColumns check(List<Column> input, Settings settings) {
    Roles roles = Roles.of(settings.groupColumn(), settings.subjectColumn());
    return new CurveScan(
            input, settings.curveColumns(), roles, settings.missing(), Purpose.REFERENCE)
        .columns();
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
                  return new Member(
                      groups.values().get(i), learnt.band(), learnt.farOut(), learnt.unit());
                })
            .toList();
    Set<String> unused = CurveColumns.namedLike(table.columns(), columns.names());
    columns.names().forEach(unused::remove);
    List<Note> notes =
        new Notes().addAll(columns.notes()).addAll(groups.notes(Learnt::notes)).list();
    return new ReferenceSet(
        settings.groupColumn(), members, columns.names(), List.copyOf(unused), notes);
  }

  private static Learnt learn(
      Table part, List<String> pointNames, Settings settings, Progress progress) {
    Roles roles = Roles.of("", settings.subjectColumn());
    LabelledCurves curves =
        LabelledCurves.read(
            part, pointNames, roles, settings.missing(), Purpose.REFERENCE, progress.part(0, 0.2));
    Notes notes = new Notes().addAll(curves.scan().notes());
    boolean drops = settings.farOut() == FarOut.DROP;
    ReferenceBand band = band(curves, settings, notes, progress.part(0.2, drops ? 0.6 : 1));
    List<LabelledCurve> farOut = band.farOut().stream().map(curves.list()::get).toList();
    List<String> names = farOut.stream().map(LabelledCurve::name).toList();
    notes.addIfAny(drops ? FAR_DROPPED : FAR_KEPT, names);
    if (drops && !farOut.isEmpty()) {
      List<LabelledCurve> rest = curves.list().stream().filter(c -> !farOut.contains(c)).toList();
      band = band(new LabelledCurves(curves.scan(), rest), settings, notes, progress.part(0.6, 1));
    }
    return new Learnt(
        band, names, ValueUnit.of(part), notes.addAll(ApiNotes.REFERENCE.of(band)).list());
  }

  private static ReferenceBand band(
      LabelledCurves curves, Settings settings, Notes before, Progress progress) {
    String subject = settings.subjectColumn();
    try {
      List<String> subjects = subject.isEmpty() ? List.of() : curves.labels(subject);
      return ReferenceBand.of(curves.curves(), subjects, settings.level(), progress);
    } catch (InvalidInputException refusal) {
      throw CurveScan.explained(refusal, before.list());
    }
  }
}
