package org.fdaconf.report.reference;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.reference.CurveScorer;
import org.fdaconf.analysis.reference.ReferenceTables;
import org.fdaconf.analysis.reference.ShownCurves.Shown;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.core.referenceset.ReferenceSet.Member;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.Plot;

/** Reference bands, one panel a group, with scored curves over them. */
public final class ReferencePlot {
  private static final int MOST_PANELS = 6;
  private static final int MOST_FINDINGS = 20;

  private static final NoteKind NO_ROOM =
      NoteKind.warning("panels-left-out", "The figure shows the first %s of %s panels.")
          .remedy("For others, choose fewer curves or groups.");

  private ReferencePlot() {}

  /** The bands alone. */
  public static Plot of(ReferenceSet reference, Appearance appearance) {
    List<Note> warnings = new ArrayList<>();
    List<Panel> panels = panels(reference, List.of(), appearance, List.of(), warnings);
    return new Plot(new Figure(appearance.title(), panels, List.of()), appearance, warnings);
  }

  /** With the curves that the scorer kept for drawing. */
  public static Plot of(CurveScorer scorer, Appearance appearance) {
    ReferenceSet reference = scorer.reference();
    List<Shown> shown = scorer.shown().curves();
    List<String> notes = new ArrayList<>();
    if (!shown.isEmpty() && shown.size() < scorer.shown().candidates()) {
      notes.add(
          "The %s most unusual of %s curves are drawn."
              .formatted(shown.size(), scorer.shown().candidates()));
    }
    List<Note> warnings = new ArrayList<>();
    List<Panel> panels = panels(reference, shown, appearance, notes, warnings);
    List<String> findings = new ArrayList<>(List.of(scorer.sentence()));
    shown.stream()
        .filter(one -> one.score().isOutside())
        .limit(MOST_FINDINGS)
        .map(one -> label(one) + ": " + ReferenceTables.where(one.score(), reference.grid()) + ".")
        .forEach(findings::add);
    if (scorer.outside() > findings.size() - 1) {
      findings.add("The table of scores lists all curves that are outside.");
    }
    return new Plot(new Figure(appearance.title(), panels, findings), appearance, warnings);
  }

  /** "p17 (p = 0.03)". */
  static String label(Shown shown) {
    return shown.curve().name() + " (p = " + Text.number(shown.score().p(), 2) + ")";
  }

  private static List<Panel> panels(
      ReferenceSet reference,
      List<Shown> shown,
      Appearance appearance,
      List<String> notes,
      List<Note> warnings) {
    List<Panel> panels = new ArrayList<>();
    int wanted = 0;
    boolean surface = reference.grid().isSurface();
    for (Member member : reference.members()) {
      List<Shown> own =
          shown.stream().filter(s -> member.group().equals(s.curve().group())).toList();
      if (own.isEmpty() && !shown.isEmpty()) {
        continue;
      }
      String title = reference.isGrouped() ? reference.groupedBy() + ": " + member.group() : "";
      wanted += !surface ? 1 : own.isEmpty() ? 2 : own.size();
      int room = MOST_PANELS - panels.size();
      if (room > 0 && surface) {
        panels.addAll(ScoredSurfaces.of(member.band(), title, own, room, appearance));
      } else if (room > 0) {
        panels.add(new ScoredPanel(own).over(member.band(), title, notes, appearance));
      }
    }
    if (panels.size() < wanted) {
      warnings.add(NO_ROOM.with(panels.size(), wanted));
    }
    return panels;
  }
}
