package org.fdaconf.knime.node.curvereader;

import java.util.Optional;
import org.fdaconf.analysis.prepare.LayoutRules;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Repeats;
import org.fdaconf.files.read.ReadCurves;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.GridChoices;
import org.fdaconf.knime.dialog.MissingChoice;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.dialog.RepeatChoice;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.message.TextMessage;

@LoadDefaultsForAbsentFields
final class CurveReaderParameters implements StepParameters {
  static final String REPEATS = "If a position comes twice";
  static final String PERIOD = "Unwrap angles with a full turn of";

  static final class PointsKey extends NumberKey.Whole {}

  static final class PeriodKey extends NumberKey.OptionalDecimal {}

  @Section(title = "Files")
  interface FilesSection {}

  @After(FilesSection.class)
  interface FindingsSection {}

  @Section(title = "Curves in a file")
  @After(FindingsSection.class)
  interface TableSection {}

  @Section(title = "Common positions and gaps")
  @After(TableSection.class)
  @Effect(predicate = Choices.IsRecording.class, type = EffectType.HIDE)
  interface GridSection {}

  @Section(title = "File format")
  @After(GridSection.class)
  @Advanced
  interface FormatSection {}

  @Layout(FilesSection.class)
  @ValueReference(Detection.FilesField.class)
  FileFields files = new FileFields();

  @Layout(FindingsSection.class)
  @TextMessage(Detection.Findings.class)
  @Nullable Void detected;

  @Layout(TableSection.class)
  @ValueReference(Detection.TableField.class)
  TableFields table = new TableFields();

  @Layout(FormatSection.class)
  @ValueReference(Detection.FormatField.class)
  FormatFields format = new FormatFields();

  @Widget(
      title = "Alignment",
      description = "All curves of the output share their positions. This says how they come to.")
  @Layout(GridSection.class)
  @ValueSwitchWidget
  @ValueReference(GridChoices.AlignmentField.class)
  GridChoices.AlignmentMethod alignment = GridChoices.AlignmentMethod.NONE;

  @Widget(
      title = "Number of points (0: automatic)",
      description = "Automatic is 101 for normalised time, and otherwise that of the median curve.")
  @Layout(GridSection.class)
  @Effect(predicate = GridChoices.HasNewGrid.class, type = EffectType.SHOW)
  @Persistor(PointsKey.class)
  @ValueReference(Detection.PointsField.class)
  String points = "0";

  @Widget(title = "Count positions from", description = "The zero of the axis.", advanced = true)
  @Layout(GridSection.class)
  @ValueReference(Detection.OriginField.class)
  GridChoices.Origin origin = GridChoices.Origin.COMMON;

  @Widget(
      title = "Windows to keep (empty: all)",
      description = "Stretches of the axis, as in <i>400:</i> or <i>900:1100; 1400:1700</i>.")
  @Layout(GridSection.class)
  @ValueReference(Detection.WindowsField.class)
  String windows = "";

  @Widget(
      title = PERIOD,
      description =
          "For angles that jump at the end of their range: 360 for degrees, 6.283185307 for radians.",
      advanced = true)
  @Layout(GridSection.class)
  @Persistor(PeriodKey.class)
  @ValueReference(Detection.PeriodField.class)
  Optional<String> period = Optional.empty();

  @Widget(title = "If a value is missing", description = "What happens to an incomplete curve.")
  @Layout(GridSection.class)
  @ValueSwitchWidget
  @ValueReference(Detection.MissingField.class)
  MissingChoice missingValues = MissingChoice.KEEP;

  @Widget(
      title = REPEATS,
      description = "What happens where a curve has several values at one position.")
  @Layout(GridSection.class)
  @ValueSwitchWidget
  @ValueReference(Detection.RepeatsField.class)
  RepeatChoice repeats = Entries.same(LayoutRules.DEFAULTS.repeats(), RepeatChoice.class);

  @Widget(
      title = "Keep incomplete curves",
      description =
          "A curve that would be dropped stays, with missing cells, so that a later node decides.",
      advanced = true)
  @Layout(GridSection.class)
  @ValueReference(Detection.KeepIncompleteField.class)
  boolean keepIncomplete;

  @Override
  public void check() {
    FieldNames.inRefusalOf(this::settings);
  }

  ReadCurves.Settings settings() {
    ReadCurves.Settings read = table.settings(files, format, Entries.same(repeats, Repeats.class));
    PrepareCurves.Settings prepare =
        read.prepare()
            .with(GridChoices.alignment(alignment, points, origin, GridChoices.windows(windows)))
            .with(missingValues.value())
            .withPeriod(Numbers.optionalDecimal(period, PERIOD));
    return read.with(keepIncomplete ? prepare.keepingAll() : prepare);
  }
}
