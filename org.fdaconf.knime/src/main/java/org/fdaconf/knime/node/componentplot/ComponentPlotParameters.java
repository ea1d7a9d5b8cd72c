package org.fdaconf.knime.node.componentplot;

import org.fdaconf.knime.bridge.StepParameters;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.view.PictureParameters;
import org.fdaconf.report.plot.ComponentPlot;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

@LoadDefaultsForAbsentFields
final class ComponentPlotParameters implements StepParameters {
  enum Content {
    @Label(value = "Both", description = "The two panels together.")
    BOTH,
    @Label(value = "Intervals", description = "A confidence interval for each component.")
    INTERVALS,
    @Label(value = "One component", description = "The band along one component, as a curve.")
    BAND
  }

  enum Scale {
    @Label(value = "Coefficients", description = "In the units of the data, to compare sizes.")
    COEFFICIENTS,
    @Label(
        value = "Scores",
        description = "In standard errors (the paper's z*), to compare evidence.")
    SCORES
  }

  static final class ShownComponentsKey extends NumberKey.Whole {}

  static final class ComponentKey extends NumberKey.Whole {}

  @Section(title = "Components")
  interface ComponentSection {}

  @Section(title = "Picture")
  @After(ComponentSection.class)
  interface PictureSection {}

  interface ContentField extends ParameterReference<Content> {}

  static final class HasIntervals implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(ContentField.class).isOneOf(Content.BOTH, Content.INTERVALS);
    }
  }

  static final class HasBand implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(ContentField.class).isOneOf(Content.BOTH, Content.BAND);
    }
  }

  @Widget(title = "Show", description = "The panels of the plot.")
  @Layout(ComponentSection.class)
  @ValueSwitchWidget
  @ValueReference(ContentField.class)
  Content content = Content.BOTH;

  @Widget(title = "Scale of the intervals", description = "The unit of the interval chart.")
  @Layout(ComponentSection.class)
  @ValueSwitchWidget
  @Effect(predicate = HasIntervals.class, type = EffectType.SHOW)
  Scale scale = Scale.COEFFICIENTS;

  @Widget(
      title = "Most intervals to draw",
      description = "The chart starts at the first component, which varies most.")
  @Layout(ComponentSection.class)
  @Effect(predicate = HasIntervals.class, type = EffectType.SHOW)
  @Persistor(ShownComponentsKey.class)
  String shownComponents = Numbers.text(ComponentPlot.Settings.DEFAULTS.shownComponents());

  @Widget(title = "Component to draw as a band", description = "Its number, from 1.")
  @Layout(ComponentSection.class)
  @Effect(predicate = HasBand.class, type = EffectType.SHOW)
  @Persistor(ComponentKey.class)
  String component = Numbers.text(ComponentPlot.Settings.DEFAULTS.component());

  @Layout(PictureSection.class)
  PictureParameters picture = new PictureParameters();

  @Override
  public void check() {
    settings();
  }

  ComponentPlot.Settings settings() {
    return new ComponentPlot.Settings(
        picture.appearance(),
        Entries.same(content, ComponentPlot.Content.class),
        Entries.same(scale, ComponentPlot.Scale.class),
        Numbers.whole(shownComponents, "Most intervals to draw"),
        Numbers.whole(component, "Component to draw as a band"));
  }
}
