package org.fdaconf.knime.node.transformcurves;

import org.fdaconf.analysis.transform.TransformKind;
import org.fdaconf.analysis.transform.Transformation;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.knime.dialog.Columns;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.Numbers;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;

/** One step of the list. Only the fields of its kind show. */
@LoadDefaultsForAbsentFields
final class StepFields implements NodeParameters {
  private static final String FROM = "Baseline from (empty: the start)";
  private static final String TO = "Baseline up to (empty: the end)";
  private static final String OFFSET = "Offset";
  private static final String STIFFNESS = "Stiffness (empty: automatic)";
  private static final String CUT_OFF = "Cut-off frequency";
  private static final String POINTS = "Points in the window";
  private static final String DEGREE = "Degree";
  private static final String DERIVATIVE = "Derivative (0: none)";

  enum Kind {
    @Label(
        value = "Subtract a baseline window",
        description = "The curve minus its mean in a window, such as before a stimulus.")
    BASELINE,
    @Label(
        value = "Divide by a baseline window",
        description = "The curve as a multiple of its mean in a window: the fold change.")
    RELATIVE,
    @Label(value = "Divide by a column", description = "Such as body mass.")
    PER,
    @Label(
        value = "Divide by the peak",
        description = "The curve's largest absolute value becomes 1.")
    PER_PEAK,
    @Label(
        value = "Divide by the area",
        description = "The area between the curve and zero becomes 1.")
    PER_AREA,
    @Label(
        value = "Logarithm",
        description =
            "The natural one. For growth and concentrations, whose spread rises with their level.")
    LOG,
    @Label(value = "Square root", description = "For counts.")
    SQRT,
    @Label(value = "Rectify", description = "Absolute values, as for muscle activity.")
    ABS,
    @Label(
        value = "Scatter correction (SNV)",
        description = "The curve minus its own mean, over its own standard deviation.")
    SNV,
    @Label(
        value = "Remove a spectrum's baseline",
        description =
            "Takes out the smooth background beneath upward peaks, by asymmetric least squares.")
    ALS,
    @Label(
        value = "Low-pass filter",
        description =
            "Takes out noise. Butterworth of order 2, forwards and backwards, so nothing is shifted.")
    LOWPASS,
    @Label(value = "High-pass filter", description = "Takes out drift, by the same kind of filter.")
    HIGHPASS,
    @Label(
        value = "Savitzky–Golay",
        description = "Smooths or differentiates by a polynomial through a moving window.")
    SAVGOL
  }

  interface KindField extends ParameterReference<Kind> {}

  private abstract static class Is implements EffectPredicateProvider {
    private final Kind[] kinds;

    Is(Kind... kinds) {
      this.kinds = kinds;
    }

    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(KindField.class).isOneOf(kinds);
    }
  }

  static final class HasWindow extends Is {
    HasWindow() {
      super(Kind.BASELINE, Kind.RELATIVE);
    }
  }

  static final class IsPer extends Is {
    IsPer() {
      super(Kind.PER);
    }
  }

  static final class IsLog extends Is {
    IsLog() {
      super(Kind.LOG);
    }
  }

  static final class IsAls extends Is {
    IsAls() {
      super(Kind.ALS);
    }
  }

  static final class IsFilter extends Is {
    IsFilter() {
      super(Kind.LOWPASS, Kind.HIGHPASS);
    }
  }

  static final class IsSavgol extends Is {
    IsSavgol() {
      super(Kind.SAVGOL);
    }
  }

  @Widget(title = "Transformation", description = "What is done to each curve.")
  @ValueReference(KindField.class)
  Kind kind = Kind.BASELINE;

  @Widget(title = FROM, description = "A position on the curves' axis.")
  @Effect(predicate = HasWindow.class, type = EffectType.SHOW)
  String from = "";

  @Widget(title = TO, description = "The same position as above takes that one value.")
  @Effect(predicate = HasWindow.class, type = EffectType.SHOW)
  String to = "";

  @Widget(title = "Column", description = "It holds a number for each curve.")
  @ChoicesProvider(Columns.Scalar.class)
  @Effect(predicate = IsPer.class, type = EffectType.SHOW)
  String column = "";

  @Widget(title = OFFSET, description = "Added first, for curves that reach zero.")
  @Effect(predicate = IsLog.class, type = EffectType.SHOW)
  String offset = "0";

  @Widget(
      title = STIFFNESS,
      description =
          "λ. Raise it tenfold if the baseline cuts into broad peaks, and lower it if background remains. Automatic is 1e6 for 1,000 points.")
  @Effect(predicate = IsAls.class, type = EffectType.SHOW)
  String stiffness = "";

  @Widget(
      title = CUT_OFF,
      description =
          "In cycles per unit of the axis: Hz for seconds, and 0.004 for 4 Hz on an axis in milliseconds.")
  @Effect(predicate = IsFilter.class, type = EffectType.SHOW)
  String cutOff = "";

  @Widget(title = POINTS, description = "An odd number. More give a smoother curve.")
  @Effect(predicate = IsSavgol.class, type = EffectType.SHOW)
  String points = "11";

  @Widget(title = DEGREE, description = "Of the polynomial. 2 or 3 is usual.")
  @Effect(predicate = IsSavgol.class, type = EffectType.SHOW)
  String degree = "2";

  @Widget(title = DERIVATIVE, description = "1 gives the slope, and 2 the curvature.")
  @Effect(predicate = IsSavgol.class, type = EffectType.SHOW)
  String derivative = "0";

  Transformation transformation() {
    String arguments =
        switch (kind) {
          case BASELINE, RELATIVE -> optional(from, FROM) + ":" + optional(to, TO);
          case PER -> chosenColumn();
          case LOG -> optional(offset, OFFSET);
          case ALS -> optional(stiffness, STIFFNESS);
          case LOWPASS, HIGHPASS -> Numbers.text(Numbers.decimal(cutOff, CUT_OFF));
          case SAVGOL ->
              "%s:%s:%s"
                  .formatted(
                      Numbers.whole(points, POINTS),
                      Numbers.whole(degree, DEGREE),
                      Numbers.whole(derivative, DERIVATIVE));
          default -> "";
        };
    return Entries.same(kind, TransformKind.class).with(arguments);
  }

  private String chosenColumn() {
    if (Entries.text(column).isEmpty()) {
      throw new InvalidInputException("Choose the column to divide by.");
    }
    return column;
  }

  private static String optional(String entry, String title) {
    return Entries.text(entry).isBlank() ? "" : Numbers.text(Numbers.decimal(entry, title));
  }
}
