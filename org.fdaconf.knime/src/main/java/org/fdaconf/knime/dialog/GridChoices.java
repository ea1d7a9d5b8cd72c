package org.fdaconf.knime.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.analysis.prepare.Regridding;
import org.fdaconf.analysis.prepare.Window;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** The choices of an {@link Regridding}, in a dialog's words. */
public final class GridChoices {
  private GridChoices() {}

  public enum AlignmentMethod {
    @Label(value = "Keep positions", description = "The curves share their positions already.")
    NONE,
    @Label(
        value = "Resample",
        description =
            """
            Each curve is read off at evenly spaced positions, along straight lines between its \
            values, over the stretch that all curves cover, or over the whole where gaps are kept.""")
    RESAMPLE,
    @Label(
        value = "Normalise time",
        description =
            "Each curve is stretched to run from 0% at its first value to 100% at its last. That suits cycles such as strides. It erases differences in duration and speed, so resample growth curves instead.")
    NORMALISE_TIME
  }

  public enum Origin {
    @Label(
        value = "The same for all curves",
        description =
            "Numbers stay as they are. Dates and times count from the earliest in the table.")
    COMMON,
    @Label(
        value = "Each curve's first value",
        description = "For curves that start at different times, such as days since admission.")
    CURVE_START
  }

  public interface AlignmentField extends ParameterReference<AlignmentMethod> {}

  public static final class HasNewGrid implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields
          .getEnum(AlignmentField.class)
          .isOneOf(AlignmentMethod.RESAMPLE, AlignmentMethod.NORMALISE_TIME);
    }
  }

  /** Stretches that are typed like 900:1100; 1400:1700. */
  public static List<Window> windows(@Nullable String entry) {
    return Stream.of(Entries.text(entry).split(";", -1))
        .filter(window -> !window.isBlank())
        .map(Window::parse)
        .toList();
  }

  public static Regridding alignment(
      AlignmentMethod method, @Nullable String points, Origin origin, List<Window> windows) {
    return new Regridding(
        Entries.same(method, Regridding.Method.class),
        Numbers.whole(points, "Number of points"),
        Entries.same(origin, Regridding.Origin.class),
        windows);
  }
}
