package org.fdaconf.knime.node.curvereader;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.fdaconf.analysis.prepare.LayoutRules;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Repeats;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.files.read.ReadCurves;
import org.fdaconf.knime.dialog.Entries;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** What overrides the guesses about where a file keeps its curves. */
@LoadDefaultsForAbsentFields
final class TableFields implements NodeParameters {
  static final String LAYOUT = "Layout";
  static final String POSITION = "Position column";
  static final String COLUMNS = "Curve columns";
  private static final String IDS = "Columns that identify a curve";
  private static final String VALUE = "Value column";

  @Widget(title = LAYOUT, description = "How each file holds its curves.")
  @RadioButtonsWidget
  @ValueReference(Choices.LayoutField.class)
  Choices.FileLayout layout = Choices.FileLayout.AUTO;

  @Widget(
      title = IDS,
      description =
          """
          Rows that agree in all these columns form one curve, for example subject, condition and \
          trial. Include <i>File</i> if each file has curves of its own.""")
  @ChoicesProvider(Detection.LabelColumns.class)
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "Identifying")
  @Effect(predicate = Choices.IsLong.class, type = EffectType.SHOW)
  String[] idColumns = {};

  @Widget(
      title = POSITION,
      description =
          """
          The time, wavelength or other position of each value. With one curve a column and none \
          chosen, the rows count as 1, 2, 3 and so on.""")
  @ChoicesProvider(Detection.ColumnOrNone.class)
  @Effect(predicate = Choices.HasPositionColumn.class, type = EffectType.SHOW)
  String positionColumn = "";

  @Widget(
      title = "Second position column (surfaces)",
      description = "For values over a plane: the position along the second axis.",
      advanced = true)
  @ChoicesProvider(Detection.ColumnOrNone.class)
  @Effect(predicate = Choices.HasPositionColumn.class, type = EffectType.SHOW)
  String secondPositionColumn = "";

  @Widget(title = VALUE, description = "The measured values.")
  @ChoicesProvider(Detection.ColumnOrNone.class)
  @Effect(predicate = Choices.IsLong.class, type = EffectType.SHOW)
  String valueColumn = "";

  @Widget(
      title = COLUMNS + " (empty: detect)",
      description =
          "The columns that hold values: a range such as <i>t_0:t_100</i>, or names such as <i>A,B,C</i>.")
  @Effect(predicate = Choices.HasNoCurveColumns.class, type = EffectType.HIDE)
  String columns = "";

  @Widget(
      title = "Group curves by the stems of their names",
      description =
          """
          With one curve a column or a file, the column <i>Group</i> holds <i>dry</i> for \
          <i>dry_3</i> and for <i>dry_3.txt</i>.""",
      advanced = true)
  @Effect(predicate = Choices.HasNoCurveColumns.class, type = EffectType.HIDE)
  boolean groupFromNames = true;

  @Widget(
      title = "Keep all rows and columns",
      description =
          """
          Rows and columns such as Mean, SD or a temperature are otherwise left out, and named in a \
          warning.""",
      advanced = true)
  boolean keepAll;

  /** How the files are read. The curves stay on their own positions. */
  ReadCurves.Settings settings(FileFields files, FormatFields format, Repeats repeats) {
    LayoutRules rules = new LayoutRules(OptionalInt.empty(), keepAll, groupFromNames, repeats);
    boolean hasColumns =
        layout != Choices.FileLayout.LONG && layout != Choices.FileLayout.RECORDING;
    return new ReadCurves.Settings(
        format.settings(keepAll),
        files.folderSettings(),
        switch (layout) {
          case AUTO -> ReadCurves.Layout.DETECTED;
          case RECORDING -> ReadCurves.Layout.RECORDING;
          default -> ReadCurves.Layout.AS_GIVEN;
        },
        hasColumns ? Entries.text(columns).strip() : "",
        PrepareCurves.Settings.of(source().with(rules)));
  }

  /** The titles of the empty fields that the layout cannot do without. */
  List<String> unfilled() {
    if (layout != Choices.FileLayout.LONG) {
      return List.of();
    }
    List<String> titles = new ArrayList<>();
    if (Entries.names(idColumns).isEmpty()) {
      titles.add(IDS);
    }
    if (Entries.text(positionColumn).isEmpty()) {
      titles.add(POSITION);
    }
    if (Entries.text(valueColumn).isEmpty()) {
      titles.add(VALUE);
    }
    return titles;
  }

  private Source source() {
    String position = Entries.text(positionColumn);
    String second = Entries.text(secondPositionColumn);
    return switch (layout) {
      case AUTO, ROWS, RECORDING -> Source.DEFAULTS;
      case COLUMNS -> Source.columns(position, List.of()).withSecondArgument(second);
      case LONG ->
          Source.longForm(Entries.names(idColumns), position, Entries.text(valueColumn))
              .withSecondArgument(second);
    };
  }
}
