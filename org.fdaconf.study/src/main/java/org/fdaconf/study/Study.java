package org.fdaconf.study;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.jspecify.annotations.Nullable;

/** Runs the chosen parts, and writes their tables as Markdown. */
public final class Study {
  /** {@code samples} is the number of simulated samples behind each figure. */
  public record Settings(Set<Part> parts, int samples, long seed) {
    public static final Settings DEFAULTS = new Settings(EnumSet.allOf(Part.class), 10_000, 1);

    public Settings {
      parts = Set.copyOf(parts);
      if (parts.isEmpty()) {
        throw new InvalidInputException("No part of the study is chosen. Choose at least one.");
      }
      if (samples < 10) {
        throw new InvalidInputException(
            "The number of samples is " + samples + ". Give 10 or more; the paper has 10000.");
      }
    }
  }

  private Study() {}

  /** With the built-in kinds of curve alone. */
  public static List<Note> run(
      Settings settings, @Nullable Table dti, Progress progress, Consumer<String> markdown) {
    return run(settings, dti, Map.of(), progress, markdown);
  }

  /**
   * Hands over each part's Markdown as soon as it is ready, and returns the notes.
   *
   * @param dti one tract profile a row, with a column "group" of "case" and "control"
   * @param addedKinds tables of curves by name, whose covariances join the battery in that order
   */
  public static List<Note> run(
      Settings settings,
      @Nullable Table dti,
      Map<String, Table> addedKinds,
      Progress progress,
      Consumer<String> markdown) {
    Notes notes = new Notes();
    Set<Part> parts = EnumSet.copyOf(settings.parts());
    if (dti == null && parts.remove(Part.DTI)) {
      if (parts.isEmpty()) {
        throw new InvalidInputException("The part \"dti\" needs the DTI data. Give that file.");
      }
      notes.add(
          NoteKind.warning("no-dti", "The part \"dti\" is left out, because no DTI file is given.")
              .with());
    }
    // Read first, so that a wrong file is refused before the long parts.
    DtiData data = dti != null && parts.contains(Part.DTI) ? DtiData.of(dti, notes) : null;
    List<CurveKind> kinds = new ArrayList<>(CurveKind.builtIn());
    addedKinds.forEach((name, table) -> kinds.add(CurveKind.like(name, table, notes)));
    markdown.accept(
        "# Simulation study\n\n%s samples a figure, seed %s, α = 0.05. Monte Carlo errors are standard errors.\n"
            .formatted(settings.samples(), settings.seed()));
    double total = parts.stream().mapToInt(Part::cost).sum();
    double done = 0;
    for (Part part : parts) {
      Progress stage = progress.part(done / total, (done + part.cost()) / total);
      var simulation = new Simulation(settings.samples(), settings.seed(), stage);
      markdown.accept(
          switch (part) {
            case TYPE_1 -> TypeOneError.report(simulation);
            case POWER -> Power.report(simulation);
            case BANDS -> BandCoverage.report(simulation);
            case DTI -> DtiStudy.report(Objects.requireNonNull(data), simulation);
            case CALIBRATION -> Calibration.ofMeans(simulation);
            case DESIGNS -> Calibration.ofDesigns(simulation);
            case SURVEY -> Calibration.survey(simulation);
            case EQUIVALENCE -> RegionRates.equivalence(kinds, simulation);
            case ONE_SIDED -> RegionRates.oneSided(kinds, simulation);
            case SKEWED -> RegionRates.skewed(kinds, simulation);
            case GUARD -> GuardBattery.report(kinds, simulation);
            case PARTIAL -> RegionRates.partial(kinds, simulation);
            case FLAT_SPECTRA -> RegionRates.flatSpectra(kinds, simulation);
            case BATTERY -> Battery.report("No effect", BatteryDesign.MAIN, kinds, simulation);
            case CHANNELS ->
                Battery.report("Three channels", BatteryDesign.CHANNELS, kinds, simulation);
            case SMALL_GROUPS ->
                Battery.report("Small groups", BatteryDesign.SMALL, kinds, simulation);
            case BESIDE_EFFECTS -> Battery.besideEffects(kinds, simulation);
            case AGREEMENT -> AgreementStudy.report(kinds, simulation);
            case ALIGNMENT -> AlignmentStudy.report(simulation);
            case REFERENCE -> ReferenceStudy.report(kinds, simulation);
            case INCOMPLETE ->
                MixedBattery.report(
                        "Incomplete", MixedDesign.INCOMPLETE, kinds, simulation.stage(0, 2))
                    + MixedBattery.power(kinds, simulation.stage(1, 2));
            case NESTED -> MixedBattery.report("Nested", MixedDesign.NESTED, kinds, simulation);
            case PLANNED -> MixedBattery.report("Planned", MixedDesign.PLANNED, kinds, simulation);
            case BATTERY_POWER -> BatteryPower.report(kinds, simulation, notes);
          });
      done += part.cost();
    }
    progress.report(1);
    return notes.list();
  }
}
