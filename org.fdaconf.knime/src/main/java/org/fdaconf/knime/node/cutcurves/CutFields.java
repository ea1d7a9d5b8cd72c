package org.fdaconf.knime.node.cutcurves;

import java.util.List;
import org.fdaconf.analysis.cut.AtEvents;
import org.fdaconf.analysis.cut.AtThreshold;
import org.fdaconf.analysis.cut.ByPeriod;
import org.fdaconf.analysis.cut.Cuts;
import org.fdaconf.analysis.cut.Length;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** Where the recording is cut. */
@LoadDefaultsForAbsentFields
final class CutFields implements NodeParameters {
  private static final String THRESHOLD = "Threshold";

  enum Method {
    @Label(
        value = "At a threshold",
        description =
            "A curve starts where a signal rises through a value, as the force under a foot does at heel strike. Brief or slight crossings do not count.")
    THRESHOLD,
    @Label(
        value = "At events",
        description =
            "A curve starts at each row of the second input, and gets its other columns as labels.")
    EVENTS,
    @Label(value = "By period", description = "One curve for each day, hour or other period.")
    PERIOD
  }

  enum Until {
    @Label(value = "The next rise", description = "Whole cycles, such as strides.")
    NEXT,
    @Label(value = "The fall", description = "The time above the threshold, such as the stance.")
    FALL
  }

  interface MethodField extends ParameterReference<Method> {}

  static final class IsThreshold implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(MethodField.class).isOneOf(Method.THRESHOLD);
    }
  }

  static final class IsEvents implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(MethodField.class).isOneOf(Method.EVENTS);
    }
  }

  static final class IsPeriod implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(MethodField.class).isOneOf(Method.PERIOD);
    }
  }

  static final class ThresholdKey extends NumberKey.Decimal {}

  @Widget(title = "Cut", description = "What starts a curve.")
  @ValueSwitchWidget
  @ValueReference(MethodField.class)
  Method method = Method.THRESHOLD;

  @Widget(title = "Column with the threshold", description = "It need not be one of the signals.")
  @ChoicesProvider(Columns.Numeric.class)
  @Effect(predicate = IsThreshold.class, type = EffectType.SHOW)
  String thresholdColumn = "";

  @Widget(
      title = THRESHOLD,
      description = "In that column's unit. For heel strikes, 20 to 50 N is usual.")
  @Effect(predicate = IsThreshold.class, type = EffectType.SHOW)
  @Persistor(ThresholdKey.class)
  String threshold = "20";

  @Widget(title = "A curve ends at", description = "How far a curve runs from its rise.")
  @ValueSwitchWidget
  @Effect(predicate = IsThreshold.class, type = EffectType.SHOW)
  Until until = Until.NEXT;

  @Widget(
      title = "Time column of the events (none: automatic)",
      description =
          "Automatic takes the one that is named as the recording's, or the only likely one.")
  @ChoicesProvider(Columns.SecondScalarOrAutomatic.class)
  @Effect(predicate = IsEvents.class, type = EffectType.SHOW)
  String eventTimeColumn = "";

  @Widget(
      title = "Start at events with (empty: all)",
      description = "Such as <i>Context=Left, Label=Foot Strike</i>.")
  @Effect(predicate = IsEvents.class, type = EffectType.SHOW)
  String startEvents = "";

  @Widget(
      title = "End at events with (empty: the next start)",
      description = "Such as <i>Context=Left, Label=Foot Off</i>.")
  @Effect(predicate = IsEvents.class, type = EffectType.SHOW)
  String endEvents = "";

  @Widget(
      title = "Or a fixed window around each event",
      description =
          "Such as <i>-0.2:1</i> in the unit of the time column, or <i>-15 min:2 h</i>. The event then lies at 0.")
  @Effect(predicate = IsEvents.class, type = EffectType.SHOW)
  String window = "";

  @Widget(
      title = "Period",
      description =
          "Such as <i>1 day</i> or <i>15 min</i>, or a number in the unit of the time column.")
  @Effect(predicate = IsPeriod.class, type = EffectType.SHOW)
  String period = "1 day";

  @Widget(
      title = "Count from each recording's first row",
      description = "Otherwise periods count from zero, or from midnight.")
  @Effect(predicate = IsPeriod.class, type = EffectType.SHOW)
  boolean fromStart;

  Cuts cuts() {
    return switch (method) {
      case THRESHOLD ->
          new AtThreshold(
              Entries.text(thresholdColumn),
              Numbers.decimal(threshold, THRESHOLD),
              Entries.same(until, AtThreshold.Until.class));
      case EVENTS ->
          new AtEvents(
              Entries.text(eventTimeColumn),
              Entries.text(startEvents),
              Entries.text(endEvents),
              Entries.text(window).isBlank() ? List.of() : Length.window(window));
      case PERIOD -> new ByPeriod(Length.parse(Entries.text(period)), fromStart);
    };
  }
}
