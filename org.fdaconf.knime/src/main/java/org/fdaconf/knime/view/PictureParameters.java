package org.fdaconf.knime.view;

import java.util.function.Function;
import org.fdaconf.core.Progress;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.NumberKey;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.Plot;
import org.fdaconf.report.view.PlotPage;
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
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The lettering, size and format of a plot. */
@LoadDefaultsForAbsentFields
public final class PictureParameters implements NodeParameters {
  /** The view of a node that calls {@link #show}. */
  public static final StepNode.View VIEW = new StepNode.View(PlotPage::html);

  interface FormatField extends ParameterReference<ImageFormat> {}

  static final class IsPng implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(FormatField.class).isOneOf(ImageFormat.PNG);
    }
  }

  static final class WidthKey extends NumberKey.Whole {}

  static final class HeightKey extends NumberKey.Whole {}

  static final class ResolutionKey extends NumberKey.Whole {}

  @Widget(title = "Title", description = "The line above the plot. Leave it empty for none.")
  String title = "";

  @Widget(
      title = "Horizontal axis label",
      description = "Leave it empty for the label that the data gives.")
  String horizontalLabel = "";

  @Widget(
      title = "Vertical axis label",
      description = "Leave it empty for the label that the data gives.")
  String verticalLabel = "";

  @Widget(title = "Image format", description = "The kind of image on the output port.")
  @ValueSwitchWidget
  @ValueReference(FormatField.class)
  ImageFormat format = ImageFormat.PNG;

  @Widget(
      title = "Width (mm)",
      description =
          "The printed width. A journal's page is about 180 mm wide, and one column about 85 mm.")
  @Persistor(WidthKey.class)
  String width = Numbers.text(Appearance.DEFAULTS.width());

  @Widget(title = "Height (mm)", description = "The printed height.")
  @Persistor(HeightKey.class)
  String height = Numbers.text(Appearance.DEFAULTS.height());

  @Widget(
      title = "Resolution (dpi)",
      description = "Pixels per inch of the PNG. Journals ask for 300 to 600.")
  @Effect(predicate = IsPng.class, type = EffectType.SHOW)
  @Persistor(ResolutionKey.class)
  String resolution = Numbers.text(Appearance.DEFAULTS.resolution());

  /** For a node whose picture starts at another height, in millimetres. */
  public static PictureParameters withHeight(int height) {
    var picture = new PictureParameters();
    picture.height = Numbers.text(height);
    return picture;
  }

  public Appearance appearance() {
    return new Appearance(
        Entries.text(title),
        Entries.text(horizontalLabel),
        Entries.text(verticalLabel),
        Numbers.whole(width, "Width"),
        Numbers.whole(height, "Height"),
        format == ImageFormat.PNG
            ? Numbers.whole(resolution, "Resolution")
            : Appearance.MIN_RESOLUTION);
  }

  /** Declares the image on the first port. */
  public void configure(Configuration node) {
    configure(node, 0);
  }

  public void configure(Configuration node, int port) {
    node.output(port, format.spec());
  }

  public void output(Plot plot, Execution node, int port, Progress progress) {
    node.output(port, format.image(plot, progress));
  }

  /** Runs a plot step, puts the image on the first port, and keeps what the view needs. */
  public void show(Function<Progress, Plot> step, Execution node) {
    Plot plot = step.apply(node.progress().part(0, 0.5));
    output(plot, node, 0, node.progress().part(0.5, 1));
    node.keepForView(plot.viewData());
    node.note(plot.notes());
  }
}
