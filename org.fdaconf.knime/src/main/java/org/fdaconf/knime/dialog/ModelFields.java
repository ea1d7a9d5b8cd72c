package org.fdaconf.knime.dialog;

import org.fdaconf.analysis.compare.ModelChoices;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.Resampling;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The choices of a comparison's model that a simple study never needs. */
@LoadDefaultsForAbsentFields
public final class ModelFields implements NodeParameters {
  enum Incomplete {
    @Label(
        value = "Keep",
        description = "The subject counts with the visits or conditions that it has.")
    KEEP,
    @Label(
        value = "Leave out",
        description = "Only complete subjects count; a warning names the others.")
    DROP
  }

  enum Interactions {
    @Label(value = "All", description = "All among the factors.")
    ALL,
    @Label(
        value = "None",
        description = "Main effects alone, as for treatment and period in a crossover.")
    NONE,
    @Label(value = "Chosen", description = "Those that you name, which may hold a covariate.")
    CHOSEN
  }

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
      released.incomplete = Incomplete.DROP;
      released.levelOrder = Order.ALPHABETICAL;
      released.resampling = Calibration.FLIPS;
      return released;
    }
  }

  interface InteractionsField extends ParameterReference<Interactions> {}

  static final class IsChosen implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(InteractionsField.class).isOneOf(Interactions.CHOSEN);
    }
  }

  @Widget(
      title = "Cluster (such as litter, plate or person)",
      description =
          """
          Where subjects come in groups that are more alike, such as the pups of a litter or the \
          two legs of a person. Clusters are then the independent units.""")
  @ChoicesProvider(Columns.ScalarOrNone.class)
  String clusterColumn = "";

  @Widget(
      title = "Subjects that missed a visit",
      description = "Or that lack another level of a repeated factor.")
  @ValueSwitchWidget
  Incomplete incomplete = Incomplete.KEEP;

  @Widget(
      title = "Interactions",
      description = "Whether one factor's effect may depend on another.")
  @ValueSwitchWidget
  @ValueReference(InteractionsField.class)
  Interactions interactions = Interactions.ALL;

  @Widget(
      title = "Chosen interactions (such as arm:week, arm:age)",
      description =
          """
          Factors and covariates joined by colons, with commas between the interactions. With \
          <i>arm:age</i>, each arm has a slope of its own.""")
  @Effect(predicate = IsChosen.class, type = EffectType.SHOW)
  String terms = "";

  @Widget(
      title = "Planned contrasts and order of levels",
      description =
          """
          Without a plan, every pair of a factor's levels is compared. Fewer contrasts, chosen \
          before seeing the data, have narrower bands.""")
  @ArrayWidget(elementTitle = "Plan", addButtonText = "Add a plan for a factor")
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
        PlanFields.plans(plans),
        Entries.same(incomplete, Factorial.Incomplete.class),
        switch (interactions) {
          case ALL -> ModelChoices.ALL;
          case NONE -> ModelChoices.NONE;
          case CHOSEN -> Entries.text(terms);
        });
  }

  public String cluster() {
    return Entries.text(clusterColumn);
  }
}
