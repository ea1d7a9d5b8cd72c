package org.fdaconf.knime.node.preparecurves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fdaconf.analysis.prepare.LayoutRules;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.prepare.Regridding;
import org.fdaconf.analysis.prepare.Repeats;
import org.fdaconf.analysis.prepare.Smoothing;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.prepare.Window;
import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.CurveColumnChoice;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.GridChoices;
import org.fdaconf.knime.dialog.GridChoices.AlignmentField;
import org.fdaconf.knime.dialog.GridChoices.AlignmentMethod;
import org.fdaconf.knime.dialog.GridChoices.HasNewGrid;
import org.fdaconf.knime.dialog.GridChoices.Origin;
import org.fdaconf.knime.dialog.MissingChoice;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.dialog.OffInOlderNodes;
import org.fdaconf.knime.dialog.RepeatChoice;
import org.fdaconf.knime.node.preparecurves.Choices.HasPositionColumn;
import org.fdaconf.knime.node.preparecurves.Choices.IsInColumns;
import org.fdaconf.knime.node.preparecurves.Choices.IsLists;
import org.fdaconf.knime.node.preparecurves.Choices.IsLong;
import org.fdaconf.knime.node.preparecurves.Choices.IsSmoothed;
import org.fdaconf.knime.node.preparecurves.Choices.IsWide;
import org.fdaconf.knime.node.preparecurves.Choices.LayoutField;
import org.fdaconf.knime.node.preparecurves.Choices.ListColumns;
import org.fdaconf.knime.node.preparecurves.Choices.SmoothingField;
import org.fdaconf.knime.node.preparecurves.Choices.SmoothingMethod;
import org.fdaconf.knime.node.preparecurves.Choices.TableLayout;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

@LoadDefaultsForAbsentFields
final class PrepareCurvesParameters implements StepParameters {
  private static final String PERIOD = "Unwrap angles with a full turn of";

  static final class ListStartKey extends NumberKey.Decimal {}

  static final class ListStepKey extends NumberKey.Decimal {}

  static final class PointsKey extends NumberKey.Whole {}

  static final class FromKey extends NumberKey.OptionalDecimal {}

  static final class ToKey extends NumberKey.OptionalDecimal {}

  static final class BasisSizeKey extends NumberKey.Whole {}

  static final class PeriodKey extends NumberKey.OptionalDecimal {}

  static final class DegreeKey extends NumberKey.Whole {}

  static final class DerivativeKey extends NumberKey.Whole {}

  @Section(title = "Input")
  interface InputSection {}

  @Section(title = "Curves")
  @After(InputSection.class)
  @Effect(predicate = IsWide.class, type = EffectType.SHOW)
  interface CurvesSection {}

  @Section(title = "Common positions")
  @After(CurvesSection.class)
  interface GridSection {}

  @Section(title = "Cleaning")
  @After(GridSection.class)
  interface CleaningSection {}

  @Widget(title = "Table layout", description = "How the input table holds its curves.")
  @Layout(InputSection.class)
  @RadioButtonsWidget
  @ValueReference(LayoutField.class)
  TableLayout layout = TableLayout.ROWS;

  @Widget(
      title = "Columns that identify a curve",
      description =
          """
          Rows that agree in all these columns form one curve, for example subject, condition \
          and trial.""")
  @Layout(InputSection.class)
  @ChoicesProvider(Columns.Scalar.class)
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "Identifying")
  @Effect(predicate = IsLong.class, type = EffectType.SHOW)
  String[] idColumns = {};

  @Widget(
      title = "Position column",
      description =
          """
          The time, age, wavelength or other position of each value: numbers, dates or times. \
          With one curve a column it may stay empty, and the rows then count as 1, 2, 3 and so \
          on.""")
  @Layout(InputSection.class)
  @ChoicesProvider(Columns.ScalarOrNone.class)
  @Effect(predicate = HasPositionColumn.class, type = EffectType.SHOW)
  String positionColumn = "";

  @Widget(
      title = "Second position column (surfaces)",
      description =
          "For values over a plane, such as a pressure map: the position along the second axis.",
      advanced = true)
  @Layout(InputSection.class)
  @ChoicesProvider(Columns.Scalar.class)
  @Effect(predicate = HasPositionColumn.class, type = EffectType.SHOW)
  Optional<String> secondPositionColumn = Optional.empty();

  @Widget(
      title = "If a position comes twice",
      description = "What happens where a curve has several values at one position.",
      advanced = true)
  @Layout(InputSection.class)
  @ValueSwitchWidget
  @Effect(predicate = HasPositionColumn.class, type = EffectType.SHOW)
  RepeatChoice repeats = Entries.same(LayoutRules.DEFAULTS.repeats(), RepeatChoice.class);

  @Widget(title = "Value column", description = "The measured values.")
  @Layout(InputSection.class)
  @ChoicesProvider(Columns.Scalar.class)
  @Effect(predicate = IsLong.class, type = EffectType.SHOW)
  String valueColumn = "";

  @Widget(
      title = "List column",
      description =
          """
          The lists or vectors of numbers. If the table has only one such column, this may stay \
          empty.""")
  @Layout(InputSection.class)
  @ChoicesProvider(ListColumns.class)
  @Effect(predicate = IsLists.class, type = EffectType.SHOW)
  String listColumn = "";

  @Widget(title = "First position", description = "The position of each list's first element.")
  @Layout(InputSection.class)
  @Effect(predicate = IsLists.class, type = EffectType.SHOW)
  @Persistor(ListStartKey.class)
  String listStart = Numbers.text(Source.DEFAULTS.start());

  @Widget(
      title = "Step",
      description =
          "The distance from one element to the next. It is negative for a descending axis.")
  @Layout(InputSection.class)
  @Effect(predicate = IsLists.class, type = EffectType.SHOW)
  @Persistor(ListStepKey.class)
  String listStep = Numbers.text(Source.DEFAULTS.step());

  @Layout(CurvesSection.class)
  CurveColumnChoice.First curves = new CurveColumnChoice.First();

  @Widget(
      title = "Add the column Group from the names",
      description =
          """
          Each curve gets the stem of its column's name: <i>dry</i> for <i>dry_3</i>, and \
          <i>B</i> for <i>B12</i>. Later nodes can compare these groups.""")
  @Layout(CurvesSection.class)
  @Effect(predicate = IsInColumns.class, type = EffectType.SHOW)
  @Migration(OffInOlderNodes.class)
  boolean groupFromNames = true;

  @Widget(
      title = "Label rows (empty: automatic)",
      description =
          """
          How many of the table's first rows belong to its header, and hold labels or units. With \
          one curve a column, each becomes a column of the curve table. Automatic takes the first \
          rows that have text where the others have numbers.""",
      advanced = true)
  @Layout(CurvesSection.class)
  String labelRows = "";

  @Widget(
      title = "Keep all rows and columns",
      description =
          """
          Otherwise a row or column that is no curve is left out and named in a warning: a \
          summary such as <i>Mean</i> or <i>SD</i>, a temperature, or the positions once more. \
          Summary and temperature columns that you choose stay in any case.""",
      advanced = true)
  @Layout(CurvesSection.class)
  boolean keepAll = false;

  @Widget(title = "Positions", description = "How the curves come to share their positions.")
  @Layout(GridSection.class)
  @ValueSwitchWidget
  @ValueReference(AlignmentField.class)
  AlignmentMethod alignment = AlignmentMethod.NONE;

  @Widget(
      title = "Number of points (0: automatic)",
      description =
          """
          The points of the new grid. Automatic means 101 for normalised time, and for \
          resampling as many as the median curve has.""")
  @Layout(GridSection.class)
  @Effect(predicate = HasNewGrid.class, type = EffectType.SHOW)
  @Persistor(PointsKey.class)
  String points = Numbers.text(Regridding.DEFAULTS.points());

  @Widget(
      title = "Count positions from",
      description = "Where the axis has its zero.",
      advanced = true)
  @Layout(GridSection.class)
  Origin origin = Origin.COMMON;

  @Widget(
      title = "Keep only positions from",
      description =
          "Cuts off the start of every curve. After time is normalised, this is in percent.")
  @Layout(GridSection.class)
  @Persistor(FromKey.class)
  Optional<String> from = Optional.empty();

  @Widget(
      title = "Keep only positions up to",
      description =
          "Cuts off the end of every curve. After time is normalised, this is in percent.")
  @Layout(GridSection.class)
  @Persistor(ToKey.class)
  Optional<String> to = Optional.empty();

  @Widget(
      title = "Windows to keep",
      description =
          """
          Several stretches, as in <i>900:1100; 1400:1700</i>. One that is set above is kept too. \
          Nothing between the windows is analysed, and each is smoothed by itself.""",
      advanced = true)
  @Layout(GridSection.class)
  String windows = "";

  @Widget(title = "If a value is missing", description = "What happens to an incomplete curve.")
  @Layout(CleaningSection.class)
  @ValueSwitchWidget
  MissingChoice missingValues = MissingChoice.KEEP;

  @Widget(
      title = PERIOD,
      description =
          """
          For angles that jump at the end of a turn, as from 359° to 1°: 360, or 6.283185307 for \
          radians. The jumps are taken out along each curve and between the curves.""")
  @Layout(CleaningSection.class)
  @Persistor(PeriodKey.class)
  Optional<String> period = Optional.empty();

  @Widget(
      title = "Smoothing",
      description =
          """
          Smoothing takes noise out of each curve. The tests and bands do not need it, but \
          derivatives do.""")
  @Layout(CleaningSection.class)
  @ValueSwitchWidget
  @ValueReference(SmoothingField.class)
  SmoothingMethod smoothing = SmoothingMethod.NONE;

  @Widget(
      title = "Number of B-splines (0: automatic)",
      description =
          """
          Fewer give a smoother curve. Automatic chooses the number by cross-validation, and \
          reports it.""")
  @Layout(CleaningSection.class)
  @Effect(predicate = IsSmoothed.class, type = EffectType.SHOW)
  @Persistor(BasisSizeKey.class)
  String basisSize = Numbers.text(Smoothing.DEFAULTS.basisSize());

  @Widget(
      title = "Degree of the B-splines",
      description = "3, cubic, is usual. Take 5 for a smooth second derivative.",
      advanced = true)
  @Layout(CleaningSection.class)
  @Effect(predicate = IsSmoothed.class, type = EffectType.SHOW)
  @Persistor(DegreeKey.class)
  String degree = Numbers.text(Smoothing.DEFAULTS.degree());

  @Widget(
      title = "Derivative (0: none)",
      description =
          "0 gives the smoothed curve, 1 its slope (velocity), and 2 its curvature (acceleration).")
  @Layout(CleaningSection.class)
  @Effect(predicate = IsSmoothed.class, type = EffectType.SHOW)
  @Persistor(DerivativeKey.class)
  String derivative = Numbers.text(Smoothing.DEFAULTS.derivative());

  PrepareCurvesParameters() {}

  PrepareCurvesParameters(NodeParametersInput input) {
    curves = new CurveColumnChoice.First(input);
  }

  @Override
  public void check() {
    settings(List.of());
  }

  PrepareCurves.Settings settings(DataTableSpec table) {
    boolean wide = layout == TableLayout.ROWS || layout == TableLayout.COLUMNS;
    return settings(wide ? curves.names(table) : List.of());
  }

  private PrepareCurves.Settings settings(List<String> curveColumns) {
    return PrepareCurves.Settings.of(source(curveColumns).with(rules()))
        .with(GridChoices.alignment(alignment, points, origin, windows()))
        .with(missingValues.value())
        .with(
            smoothing == SmoothingMethod.NONE
                ? Smoothing.DEFAULTS
                : new Smoothing(
                    Smoothing.Method.B_SPLINES,
                    Numbers.whole(basisSize, "Number of B-splines"),
                    Numbers.whole(degree, "Degree of the B-splines"),
                    Numbers.whole(derivative, "Derivative")))
        .withPeriod(Numbers.optionalDecimal(period, PERIOD));
  }

  private LayoutRules rules() {
    boolean wide = layout == TableLayout.ROWS || layout == TableLayout.COLUMNS;
    OptionalInt count =
        wide && !Entries.text(labelRows).isBlank()
            ? OptionalInt.of(Numbers.whole(labelRows, "Label rows"))
            : OptionalInt.empty();
    return new LayoutRules(count, keepAll, groupFromNames, Entries.same(repeats, Repeats.class));
  }

  private List<Window> windows() {
    List<Window> kept = new ArrayList<>();
    if (from.isPresent() || to.isPresent()) {
      kept.add(
          Window.of(
              Numbers.optionalDecimal(from, "Keep only positions from"),
              Numbers.optionalDecimal(to, "Keep only positions up to")));
    }
    kept.addAll(GridChoices.windows(windows));
    return kept;
  }

  private Source source(List<String> curveColumns) {
    String position = Entries.text(positionColumn);
    return switch (layout) {
      case ROWS -> Source.rows(curveColumns);
      case COLUMNS -> Source.columns(position, curveColumns).withSecondArgument(secondPosition());
      case LONG ->
          Source.longForm(Entries.names(idColumns), position, Entries.text(valueColumn))
              .withSecondArgument(secondPosition());
      case LISTS ->
          Source.lists(
              Entries.text(listColumn),
              Numbers.decimal(listStart, "First position"),
              Numbers.decimal(listStep, "Step"));
    };
  }

  private String secondPosition() {
    return Entries.ticked(secondPositionColumn, "second position column");
  }
}
