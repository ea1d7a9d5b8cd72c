package org.fdaconf.files.c3d;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjLongConsumer;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileFaults;

/**
 * The data section of a C3D file. A frame has four words for each point, and then the analog
 * channels once for each of its samples.
 *
 * @param first the number of the first frame, from 0
 * @param scale of points that are stored as integers; negative if the words are real numbers
 */
record Frames(
    Path path,
    Processor processor,
    long start,
    long first,
    long count,
    double rate,
    double scale,
    int points,
    int channels,
    int samples) {
  private static final int LAST_WORD = 0xffff;

  /** The header's 16 bits do not hold the frames of a long trial; the parameters do. */
  static Frames of(Path path, Processor processor, ByteBuffer header, Parameters parameters)
      throws IOException {
    long first = header.getChar(6);
    long count = header.getChar(8) - first + 1;
    double[] from = parameters.numbers("TRIAL:ACTUAL_START_FIELD", true);
    double[] to = parameters.numbers("TRIAL:ACTUAL_END_FIELD", true);
    if (from.length == 2 && to.length == 2 && to[1] > 0) {
      first = (long) (from[0] + 65536 * from[1]);
      count = (long) (to[0] + 65536 * to[1]) - first + 1;
    } else if (header.getChar(8) == LAST_WORD) {
      double listed = parameters.number("POINT:LONG_FRAMES", parameters.number("POINT:FRAMES", 0));
      count = Math.max(count, (long) listed);
    }
    int samples = header.getChar(4) == 0 ? 0 : header.getChar(18);
    int words = header.getChar(4);
    // Some programs count the analog words of one sample, and not those of a frame.
    words *= parameters.number("ANALOG:USED", 0) == words ? samples : 1;
    Frames frames =
        new Frames(
            path,
            processor,
            (header.getChar(16) - 1L) * C3d.BLOCK,
            Math.max(first - 1, 0),
            count,
            C3d.decimal(processor.real(header, 20)),
            processor.real(header, 12),
            header.getChar(2),
            samples == 0 ? 0 : words / samples,
            samples);
    if (frames.start < C3d.BLOCK
        || count < 0
        || !(frames.rate > 0 && Double.isFinite(frames.rate + frames.scale))
        || frames.channels * samples != words
        || words > LAST_WORD
        || (samples == 0 && header.getChar(4) > 0)) {
      throw C3d.damaged("its header is not consistent");
    } else if (parameters.number("POINT:USED", frames.points) != frames.points
        || (samples > 0 && parameters.number("ANALOG:USED", frames.channels) != frames.channels)) {
      throw C3d.damaged("its header and its parameters count other points or channels");
    }
    long held = Math.max(Files.size(path) - frames.start, 0) / Math.max(frames.bytes(), 1);
    if (frames.bytes() > 0 && held < count) {
      throw C3d.damaged("it declares %s, and holds %s".formatted(Text.count(count, "frame"), held));
    }
    return frames;
  }

  private int bytes() {
    return (4 * points + channels * samples) * (scale < 0 ? Float.BYTES : Short.BYTES);
  }

  /** The action gets each frame with its number, counted from the start of the capture. */
  void forEach(ObjLongConsumer<ByteBuffer> action) {
    ByteBuffer frame = ByteBuffer.allocate(bytes()).order(processor.order());
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path), 1 << 16)) {
      in.skipNBytes(start);
      for (long index = 0; index < count; index++) {
        if (in.readNBytes(frame.array(), 0, bytes()) < bytes()) {
          throw new EOFException("It changed while it was read.");
        }
        action.accept(frame, first + index);
      }
    } catch (IOException e) {
      throw FileFaults.reading(path, e);
    }
  }

  /** NaN where the fourth word is negative, which marks a point that was not seen. */
  double coordinate(ByteBuffer frame, int point, int axis) {
    return word(frame, 4 * point + 3, false) < 0
        ? Double.NaN
        : word(frame, 4 * point + axis, false) * (scale < 0 ? 1 : scale);
  }

  /** Before its offset and scale. */
  double analog(ByteBuffer frame, int sample, int channel, boolean unsigned) {
    return word(frame, 4 * points + sample * channels + channel, unsigned);
  }

  private double word(ByteBuffer frame, int index, boolean unsigned) {
    if (scale < 0) {
      return processor.real(frame, Float.BYTES * index);
    }
    return unsigned ? frame.getChar(Short.BYTES * index) : frame.getShort(Short.BYTES * index);
  }
}
