package org.fdaconf.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.analysis.result.Places;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.core.referenceset.ReferenceSet.Member;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.Plot;
import org.fdaconf.report.reference.ReferencePlot;
import org.fdaconf.report.view.Summary.Section;

/** The view of a reference port. */
public final class ReferencePage {
  private ReferencePage() {}

  public static String html(ReferenceSet reference) {
    Plot plot = ReferencePlot.of(reference, Appearance.DEFAULTS);
    return summary(reference, plot.warnings())
        .html(plot.figure().panels(), "The reference band around its mean.");
  }

  public static String text(ReferenceSet reference) {
    return summary(reference, List.of()).text();
  }

  private static Summary summary(ReferenceSet reference, List<String> moreWarnings) {
    return new Summary(
        Text.percent(reference.level()) + " reference band for one new curve",
        Stream.concat(reference.warnings().stream(), moreWarnings.stream()).toList(),
        reference.members().stream().map(member -> section(reference, member)).toList());
  }

  private static Section section(ReferenceSet reference, Member member) {
    ReferenceBand band = member.band();
    boolean trials = band.subjectCount() < band.curveCount();
    List<List<String>> facts = new ArrayList<>();
    facts.add(
        List.of(
            "Learnt from",
            Text.count(band.curveCount(), "curve")
                + (trials
                    ? " of " + band.subjectCount() + " subjects; the band is for one trial"
                    : "")));
    facts.add(List.of("Grid", Places.whole(band.grid())));
    facts.add(
        List.of("Band", "mean ± " + Text.number(band.multiplier(), 3) + " standard deviations"));
    facts.add(List.of("Smallest possible p", Text.number(1.0 / (band.subjectCount() + 1), 2)));
    facts.add(List.of("Components for shape", Integer.toString(band.components())));
    facts.add(
        List.of(
            "Far from the rest",
            member.farOut().isEmpty() ? "none" : String.join(", ", member.farOut())));
    return new Section(
        reference.isGrouped() ? reference.groupedBy() + ": " + member.group() : "Reference", facts);
  }
}
