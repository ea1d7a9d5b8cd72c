package org.fdaconf.knime.dialog;

import org.fdaconf.analysis.compare.ModelChoices;
import org.fdaconf.core.Resampling;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The choices of a comparison's model that a simple study never needs. */
@LoadDefaultsForAbsentFields
public final class ModelFields implements NodeParameters {
  enum Order {
    @Label(value = "Natural", description = "Numbers in names count by size: week 2, week 10.")
    NATURAL,
    @Label(value = "Alphabetical", description = "Week 10 comes before week 2.")
    ALPHABETICAL
  }

  enum Calibration {
    @Label(
        value = "Guarded",
        description =
            "Keeps the error rate for skewed curves, and where few subjects decide a slope.")
    GUARDED,
    @Label(value = "Sign flips alone", description = "The numbers of release 1.1.0.")
    FLIPS
  }

  /** For a node that was saved before these choices existed. */
  public static final class Released implements DefaultProvider<ModelFields> {
    @Override
    public ModelFields getDefault() {
      ModelFields released = new ModelFields();
      released.levelOrder = Order.ALPHABETICAL;
      released.resampling = Calibration.FLIPS;
      return released;
    }
  }

  /** For the message that shows the design. */
  public interface PlansField extends ParameterReference<PlanFields[]> {}

  @Widget(
      title = "Planned contrasts and order of levels",
      description =
          """
          Without a plan, every pair of a factor's levels is compared. Fewer contrasts, chosen \
          before seeing the data, have narrower bands.""")
  @ArrayWidget(elementTitle = "Plan", addButtonText = "Add a plan for a factor")
  @ValueReference(PlansField.class)
  PlanFields[] plans = {};

  @Widget(title = "Order of other levels", description = "Where no plan gives one.")
  @ValueSwitchWidget
  Order levelOrder = Order.NATURAL;

  @Widget(title = "Resampling", description = "How the p-values and bands are calibrated.")
  @ValueSwitchWidget
  Calibration resampling = Calibration.GUARDED;

  public ModelChoices choices() {
    return new ModelChoices(
        Entries.same(resampling, Resampling.class),
        levelOrder == Order.NATURAL,
        PlanFields.plans(plans));
  }
}
