package org.fdaconf.report.internal.paint;

import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fdaconf.core.Progress;

/** Encodes an image with its resolution, so that a word processor places it at its true size. */
final class PngFile {
  private static final String METADATA = "javax_imageio_png_1.0";

  /** The size is not known beforehand; at this one, the progress shows as half done. */
  private static final double TYPICAL_BYTES = 50_000;

  private PngFile() {}

  static byte[] of(RenderedImage image, double dotsPerMillimetre, Progress progress) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    // The writer hands over each chunk as it is done, which is the moment to notice a cancellation.
    var bytes =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] chunk, int start, int length) {
            progress.report(size() / (size() + TYPICAL_BYTES));
            super.write(chunk, start, length);
          }
        };
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(METADATA, resolution(dotsPerMillimetre));

      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static IIOMetadataNode resolution(double dotsPerMillimetre) {
    String dotsPerMetre = Long.toString(Math.round(1000 * dotsPerMillimetre));
    IIOMetadataNode chunk = new IIOMetadataNode("pHYs");
    chunk.setAttribute("pixelsPerUnitXAxis", dotsPerMetre);
    chunk.setAttribute("pixelsPerUnitYAxis", dotsPerMetre);
    chunk.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    root.appendChild(chunk);
    return root;
  }
}
