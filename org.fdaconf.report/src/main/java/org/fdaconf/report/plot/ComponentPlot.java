package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Rectangle;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.Panel;

/** The step of Component Plot: a rectangle's intervals, and one of them as a band. */
public final class ComponentPlot {
  /** Which panels the picture has. */
  public enum Content {
    BOTH,
    INTERVALS,
    BAND
  }

  /** What the interval chart shows. */
  public enum Scale {
    /** |⟨θ̂, vⱼ⟩|, which shows how much each component matters. */
    COEFFICIENTS,
    /** |⟨θ̂, vⱼ⟩|/√λⱼ, which keeps the later components visible. */
    SCORES
  }

  /**
   * The choices of Component Plot. The axis labels are those of the band, if it is drawn.
   *
   * @param shownComponents how many the interval chart shows at most
   * @param component the one that the band follows, from 1
   */
  public record Settings(
      Appearance appearance, Content content, Scale scale, int shownComponents, int component) {
    public static final Settings DEFAULTS =
        new Settings(Appearance.DEFAULTS, Content.BOTH, Scale.COEFFICIENTS, 10, 1);

    public Settings {
      if (shownComponents < 1) {
        throw new InvalidInputException(
            "The number of components to show is " + shownComponents + ". Choose 1 or more.");
      }
      if (component < 1) {
        throw new InvalidInputException(
            "The component for the band is " + component + ". Choose 1 or more.");
      }
    }
  }

  private static final NoteKind FIRST_ONLY =
      NoteKind.warning(
          "first-rectangle-drawn",
          "The region has several rectangles or levels. The picture shows the first: %s at %s.");

  private ComponentPlot() {}

  public static Plot run(RegionSet regions, Settings settings, Progress progress) {
    progress.report(0);
    Rectangle rectangle = regions.rectangle();
    if (settings.content() != Content.INTERVALS && settings.component() > rectangle.components()) {
      throw new InvalidInputException(
          "Component %s is chosen for the band, but the region has only %s. Choose one of them, or use more components in Build Region."
              .formatted(settings.component(), Text.count(rectangle.components(), "component")));
    }
    ComponentPanels components = new ComponentPanels(rectangle);
    Appearance appearance = settings.appearance();
    List<Panel> panels = new ArrayList<>();
    if (settings.content() != Content.BAND) {
      Appearance labels = settings.content() == Content.BOTH ? Appearance.DEFAULTS : appearance;
      panels.add(components.intervals(settings.scale(), settings.shownComponents(), labels));
    }
    if (settings.content() != Content.INTERVALS) {
      panels.add(components.band(settings.component() - 1, appearance));
    }
    List<Note> notes =
        regions.rectangles().size() > 1
            ? List.of(FIRST_ONLY.with(rectangle.type().symbol(), Text.percent(rectangle.level())))
            : List.of();
    progress.report(1);
    return new Plot(
        new Figure(appearance.title(), panels, List.of(components.finding())), appearance, notes);
  }
}
