package org.fdaconf.knime.view;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.report.plot.Plot;
import org.knime.base.data.xml.SvgCell;
import org.knime.base.data.xml.SvgImageContent;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.parameters.widget.choices.Label;

/** What a plot node puts on its image port. */
enum ImageFormat {
  @Label(value = "PNG", description = "Pixels, at the chosen resolution.")
  PNG,
  @Label(
      value = "SVG",
      description =
          """
          A vector drawing that stays sharp at any size. It needs the extension KNIME SVG \
          Support.""")
  SVG;

  ImagePortObjectSpec spec() {
    if (this == PNG) {
      return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }
    try {
      return Svg.spec();
    } catch (NoClassDefFoundError e) {
      throw new InvalidInputException(
          "SVG images need the extension KNIME SVG Support. Install it, or choose PNG. The node's view can also download the plot as SVG.",
          e);
    }
  }

  ImagePortObject image(Plot plot, Progress progress) {
    ImagePortObjectSpec spec = spec();
    return this == PNG
        ? new ImagePortObject(new PNGImageContent(plot.png(progress)), spec)
        : Svg.image(plot.svg());
  }

  /** Loaded only when SVG is chosen, since its bundle is optional. */
  private static final class Svg {
    static ImagePortObjectSpec spec() {
      return new ImagePortObjectSpec(SvgCell.TYPE);
    }

    static ImagePortObject image(String svg) {
      try {
        byte[] bytes = svg.getBytes(StandardCharsets.UTF_8);
        return new ImagePortObject(new SvgImageContent(new ByteArrayInputStream(bytes)), spec());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
