package org.fdaconf.files.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;
import org.fdaconf.files.format.NoTable;

/** Opens .xlsx files, within limits, and turns the library's faults into refusals. */
final class Workbooks {
  private static final long MEGABYTE = 1 << 20;

  /** A sheet takes about 40 bytes a cell, so these are some 25 million cells. */
  private static final long MOST_UNPACKED = 1024 * MEGABYTE;

  /** All but the sheets is held in memory: shared texts and styles. */
  private static final long MOST_HELD = 64 * MEGABYTE;

  private static final String DAMAGED =
      "It is a damaged workbook, or another kind of archive. Save it again as .xlsx or as CSV, or unpack it.";

  private Workbooks() {}

  @FunctionalInterface
  interface Use<T> {
    T apply(ReadableWorkbook workbook) throws IOException;
  }

  /** Carries a fault of our own code past {@link #with}, which blames the workbook for others. */
  static final class CallerFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException fault;

    CallerFault(RuntimeException fault) {
      super(fault);
      this.fault = fault;
    }
  }

  static <T> T with(Path path, Use<T> use) throws IOException {
    try (ReadableWorkbook workbook = open(path)) {
      return use.apply(workbook);
    } catch (CallerFault passed) {
      throw passed.fault;
    } catch (IOException | RuntimeException e) {
      throw new IOException(DAMAGED, e);
    }
  }

  /** By the sizes that the archive states, and then by unpacking, since those may be wrong. */
  static void requireWithinLimits(Path path) throws IOException {
    if (!isLocal(path)) {
      Limits.requireMemory(Files.size(path) / 4);
    }
    // KNIME's file systems have no FileChannel, which opening by the path would ask for.
    try (SeekableByteChannel bytes = Files.newByteChannel(path);
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(bytes).get()) {
      List<ZipArchiveEntry> parts =
          Collections.list(zip.getEntries()).stream()
              .filter(part -> part.getName().matches("(?i).*\\.(xml|rels)"))
              .toList();
      if (parts.stream()
          .noneMatch(part -> part.getName().toLowerCase(Locale.ROOT).endsWith("workbook.xml"))) {
        throw new NoTable(
            "It is an archive, or a spreadsheet of another format. Save the table as .xlsx or as CSV, or unpack it.");
      }
      require(parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum(), MOST_UNPACKED, "content");
      require(
          parts.stream()
              .filter(part -> !part.getName().matches(".*(worksheets/|calcChain|charts/|pivot).*"))
              .mapToDouble(ZipArchiveEntry::getSize)
              .sum(),
          MOST_HELD,
          "texts and styles");
      for (ZipArchiveEntry part : parts) {
        verify(zip, part);
      }
    } catch (NoTable | InvalidInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw new IOException(DAMAGED, e);
    }
  }

  /** The library checks neither a part's length nor its checksum. */
  private static void verify(ZipFile zip, ZipArchiveEntry part) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
      IOUtils.skipFully(in, part.getSize());
      if (in.read() >= 0 || in.getChecksum().getValue() != part.getCrc()) {
        throw new IOException("A part is not what the archive says.");
      }
    }
  }

  private static void require(double bytes, long limit, String what) {
    if (bytes > limit) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "The workbook unpacks to %,.0f MB of %s, past the limit of %,d MB. Save the sheet as CSV.",
              Math.ceil(bytes / MEGABYTE),
              what,
              limit / MEGABYTE));
    }
  }

  private static ReadableWorkbook open(Path path) throws IOException {
    try {
      return open(path, new ReadingOptions(true, true));
    } catch (RuntimeException withoutStyles) {
      return open(path, new ReadingOptions(false, true));
    }
  }

  private static ReadableWorkbook open(Path path, ReadingOptions options) throws IOException {
    if (isLocal(path)) {
      return new ReadableWorkbook(path.toFile(), options);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new ReadableWorkbook(in, options);
    }
  }

  private static boolean isLocal(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault());
  }
}
