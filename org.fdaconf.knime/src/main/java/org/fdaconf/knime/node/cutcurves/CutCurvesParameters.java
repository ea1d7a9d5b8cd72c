package org.fdaconf.knime.node.cutcurves;

import java.util.Optional;
import org.fdaconf.analysis.cut.CutCurves;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

@LoadDefaultsForAbsentFields
final class CutCurvesParameters implements StepParameters {
  private static final String TOLERANCE = "Durations may differ from the median by (%)";

  enum Timing {
    @Label(
        value = "Normalise to 0–100%",
        description = "Each cycle is stretched to one length. Its duration stays as a label.")
    NORMALISE,
    @Label(
        value = "Keep",
        description = "Time counts from each cycle's start, and shorter cycles end early.")
    KEEP
  }

  static final class PointsKey extends NumberKey.Whole {}

  static final class ToleranceKey extends NumberKey.OptionalDecimal {}

  @Section(title = "Recording")
  interface RecordingSection {}

  @Section(title = "Cuts")
  @After(RecordingSection.class)
  interface CutSection {}

  @Section(title = "Curves")
  @After(CutSection.class)
  interface CurveSection {}

  @Section(title = "Before cutting")
  @After(CurveSection.class)
  interface CleaningSection {}

  @Widget(title = "Time column", description = "Numbers, clock times or dates.")
  @Layout(RecordingSection.class)
  @ChoicesProvider(Columns.Scalar.class)
  String timeColumn = "";

  @Widget(
      title = "Signals",
      description =
          "Each gives one curve a cycle. Several become channels, which the column <i>Signal</i> names.")
  @Layout(RecordingSection.class)
  @ChoicesProvider(Columns.Numeric.class)
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "Signals")
  String[] signalColumns = {};

  @Widget(
      title = "Columns that identify a recording",
      description =
          "Such as subject and trial, or <i>File</i>. None for a single recording. Events are matched by the columns of the same names.")
  @Layout(RecordingSection.class)
  @ChoicesProvider(Columns.Scalar.class)
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "Identifying")
  String[] idColumns = {};

  @Layout(CutSection.class)
  CutFields cuts = new CutFields();

  @Widget(
      title = "Time within a cycle",
      description = "Windows and periods have one length, and keep their time in any case.")
  @Layout(CurveSection.class)
  @ValueSwitchWidget
  Timing timing = Timing.NORMALISE;

  @Widget(
      title = "Number of points (0: automatic)",
      description = "Automatic is 101, or the recording's own steps where time is kept.")
  @Layout(CurveSection.class)
  @Persistor(PointsKey.class)
  String points = "0";

  @Widget(
      title = TOLERANCE,
      description =
          "Other cycles are left out, since they are mostly a turn or a missed event. Unticked, it is 30%, or three robust standard deviations of the recording's durations where that is more.",
      advanced = true)
  @Layout(CurveSection.class)
  @Persistor(ToleranceKey.class)
  Optional<String> tolerance = Optional.empty();

  @Layout(CleaningSection.class)
  CleaningFields cleaning = new CleaningFields();

  @Override
  public void check() {
    settings();
  }

  CutCurves.Settings settings() {
    return new CutCurves.Settings(
        Entries.text(timeColumn),
        Entries.names(signalColumns),
        Entries.names(idColumns),
        cuts.cuts(),
        cleaning.cleaning(),
        timing == Timing.KEEP,
        Numbers.whole(points, "Number of points"),
        Numbers.optionalDecimal(tolerance, TOLERANCE).stream()
            .map(percent -> percent / 100)
            .findFirst());
  }
}
