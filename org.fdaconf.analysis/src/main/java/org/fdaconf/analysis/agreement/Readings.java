package org.fdaconf.analysis.agreement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fdaconf.analysis.curves.LabelledCurve;
import org.fdaconf.analysis.curves.LabelledCurves;
import org.fdaconf.analysis.curves.Levels;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.curves.SubjectMeans;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.agreement.AgreementLimits;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/**
 * The curves that every device has measured.
 *
 * @param curves for each subject and matched trial, one curve of each device. Without matching, a
 *     subject has one trial: the mean of its own
 */
record Readings(List<String> devices, List<double[][][]> curves) {
  private static final int FEWEST_SUBJECTS = 3;
  private static final int MOST_DEVICES = 12;

  private static final NoteKind INCOMPLETE =
      NoteKind.warning(
              "subjects-incomplete",
              "{count subject} left out for lacking a curve of some %s: {names}.")
          .exclusion();
  private static final NoteKind UNMATCHED =
      NoteKind.warning(
              "trials-unmatched", "{count trial} left out for lacking a curve of some %s: {names}.")
          .exclusion();
  private static final NoteKind AVERAGED =
      NoteKind.information(
              "agreement-of-means",
              "Curves that agree in {names} were averaged, so the results hold for such means, and single trials differ by more.")
          .remedy("If a column matches the single trials, choose it (--pair).");

  static Readings of(LabelledCurves rows, MeasureAgreement.Settings settings, Notes notes) {
    List<String> devices =
        rows.labels(settings.across()).stream().distinct().sorted(Levels.ORDER).toList();
    if (!rows.list().isEmpty() && (devices.size() < 2 || devices.size() > MOST_DEVICES)) {
      throw new InvalidInputException(
          "The column %s has %s: %s. Choose the column that tells 2 to %s devices, raters or days apart."
              .formatted(
                  Text.quote(settings.across()),
                  Text.count(devices.size(), "value"),
                  Text.names(devices),
                  MOST_DEVICES));
    }
    Map<String, SubjectMeans> subjects = new TreeMap<>(Levels.ORDER);
    for (LabelledCurve curve : rows.list()) {
      subjects
          .computeIfAbsent(
              curve.label(settings.subject()),
              first -> new SubjectMeans(Roles.of("", settings.pair())))
          .add(curve.label(settings.across()), curve);
    }
    List<double[][][]> curves = new ArrayList<>();
    List<String> incomplete = new ArrayList<>();
    List<String> unmatched = new ArrayList<>();
    subjects.forEach(
        (name, own) -> {
          if (own.groups().size() < devices.size() || own.subjects(true).isEmpty()) {
            incomplete.add(name);
            return;
          }
          own.subjects(false)
              .forEach(
                  trial ->
                      unmatched.add(
                          "%s %s, %s %s"
                              .formatted(settings.subject(), name, settings.pair(), trial)));
          List<List<SubjectMeans.Unit>> units = devices.stream().map(own::matched).toList();
          if (units.stream().flatMap(List::stream).anyMatch(unit -> unit.mean().count() > 1)) {
            notes.add(AVERAGED.about(settings.roles().withoutBy().reserved()));
          }
          curves.add(
              IntStream.range(0, units.get(0).size())
                  .mapToObj(
                      trial ->
                          units.stream()
                              .map(all -> all.get(trial).mean().values())
                              .toArray(double[][]::new))
                  .toArray(double[][][]::new));
        });
    notes.addIfAny(INCOMPLETE, incomplete, Text.quote(settings.across()));
    notes.addIfAny(UNMATCHED, unmatched, Text.quote(settings.across()));
    if (curves.size() < FEWEST_SUBJECTS) {
      throw new InvalidInputException(
          "Agreement needs at least %s subjects that have a curve of every %s%s, but there are %s. Check the columns, or give more subjects."
              .formatted(
                  FEWEST_SUBJECTS,
                  Text.quote(settings.across()),
                  settings.pair().isEmpty() ? "" : " with the same " + Text.quote(settings.pair()),
                  curves.size()));
    }
    return new Readings(devices, curves);
  }

  /** For each subject and device, the mean of the trials. */
  double[][][] means() {
    double[][][] means = new double[curves.size()][devices.size()][];
    for (int subject = 0; subject < means.length; subject++) {
      double[][][] trials = curves.get(subject);
      Arrays.setAll(
          means[subject],
          d ->
              AgreementLimits.mean(
                  Arrays.stream(trials).map(trial -> trial[d]).toArray(double[][]::new)));
    }
    return means;
  }

  /** For each subject, those of its trials. */
  List<double[][]> differences(int first, int second) {
    return curves.stream()
        .map(
            trials ->
                Arrays.stream(trials)
                    .map(trial -> AgreementLimits.minus(trial[first], trial[second]))
                    .toArray(double[][]::new))
        .toList();
  }
}
