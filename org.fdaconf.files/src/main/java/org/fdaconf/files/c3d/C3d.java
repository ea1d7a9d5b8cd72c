package org.fdaconf.files.c3d;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.files.format.Format;
import org.fdaconf.files.format.NoTable;
import org.fdaconf.files.format.Opening;
import org.fdaconf.files.format.Section;

/** A C3D file: a header, parameters and frames, in blocks of 512 bytes. */
public final class C3d implements Format {
  static final int BLOCK = 512;

  private static final int KEY = 0x50;

  /** Many files miscount their parameters' blocks, so the most that there can be are read. */
  private static final int MOST_PARAMETER_BLOCKS = 512;

  @Override
  public boolean recognises(Opening file) {
    byte[] start = file.start();
    // The first byte is the parameters' block, and in a text it would be a control character.
    return file.path().toString().toLowerCase(Locale.ROOT).endsWith(".c3d")
        || (start.length >= BLOCK && start[0] >= 2 && start[0] < '\t' && start[1] == KEY);
  }

  @Override
  public List<Section> open(Opening file) throws IOException {
    byte[] start = file.start();
    if (start.length < BLOCK || start[1] != KEY || Byte.toUnsignedInt(start[0]) < 2) {
      throw damaged("it lacks a header");
    }
    byte[] section;
    try (InputStream in = Files.newInputStream(file.path())) {
      in.skipNBytes((Byte.toUnsignedInt(start[0]) - 1L) * BLOCK);
      section = in.readNBytes(MOST_PARAMETER_BLOCKS * BLOCK);
    } catch (EOFException e) {
      throw damaged("it ends before its parameters");
    }
    Processor processor = Processor.of(section.length < 4 ? 0 : section[3]);
    ByteBuffer header = ByteBuffer.wrap(start).order(processor.order());
    int untilData = (header.getChar(16) - Byte.toUnsignedInt(start[0])) * BLOCK;
    int length = untilData > 0 ? Math.min(untilData, section.length) : section.length;
    Parameters parameters;
    try {
      parameters =
          new Parameters(ByteBuffer.wrap(section, 0, length).order(processor.order()), processor);
    } catch (IndexOutOfBoundsException e) {
      throw damaged("its parameters cannot be read to their end");
    }
    List<Section> tables =
        new Trial(header, parameters, Frames.of(file.path(), processor, header, parameters))
            .sections();
    if (tables.isEmpty()) {
      throw new NoTable("It is a C3D file without points or analog channels.");
    }
    return tables;
  }

  static InvalidInputException damaged(String how) {
    return new InvalidInputException("It is a damaged C3D file: " + how + ". Export it again.");
  }

  /** The number that was meant: 59.94, and not 59.939998626708984. */
  static double decimal(double stored) {
    return Double.parseDouble(Float.toString((float) stored));
  }
}
