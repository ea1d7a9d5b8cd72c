package org.fdaconf.files.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.files.format.NoTable;

/** The parts of an open .xlsx file, within limits. Any fault in reading them becomes a refusal. */
final class Archive {
  private static final long MEGABYTE = 1 << 20;

  /** A sheet takes about 40 bytes a cell, so these are some 25 million cells. */
  private static final long MOST_UNPACKED = 1024 * MEGABYTE;

  /** All but the sheets is held in memory: shared texts and styles. */
  private static final long MOST_HELD = 64 * MEGABYTE;

  private static final String DAMAGED =
      "It is a damaged workbook, or another kind of archive. Save it again as .xlsx or as CSV, or unpack it.";

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private Archive(ZipFile zip) {
    this.zip = zip;
    Collections.list(zip.getEntries()).stream()
        .filter(part -> part.getName().matches("(?i).*\\.(xml|rels)"))
        .forEach(part -> parts.put(part.getName().replaceFirst("^/", ""), part));
  }

  @FunctionalInterface
  interface Use<T> {
    T apply(Archive archive) throws IOException, XMLStreamException;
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
    // KNIME's file systems have no FileChannel, which opening by the path would ask for.
    try (SeekableByteChannel bytes = Files.newByteChannel(path);
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(bytes).get()) {
      return use.apply(new Archive(zip));
    } catch (CallerFault passed) {
      throw passed.fault;
    } catch (NoTable | InvalidInputException refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new IOException(DAMAGED, e);
    }
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** It is closed with the archive. */
  InputStream bytes(String part) throws IOException {
    if (!has(part)) {
      throw new IOException("A part is lacking.");
    }
    return zip.getInputStream(parts.get(part));
  }

  Xml xml(String part) throws IOException, XMLStreamException {
    return new Xml(bytes(part));
  }

  /** The main part's name. Checks the sizes that are stated, and then that they are true. */
  String verifiedWorkbook() throws IOException {
    String workbook =
        parts.keySet().stream()
            .filter(name -> name.matches("(?i)(.*/)?workbook\\.xml"))
            .findFirst()
            .orElseThrow(
                () ->
                    new NoTable(
                        "It is an archive, or a spreadsheet of another format. Save the table as .xlsx or as CSV, or unpack it."));
    require(
        parts.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum(),
        MOST_UNPACKED,
        "content");
    require(
        parts.values().stream()
            .filter(part -> !part.getName().matches(".*(worksheets/|calcChain|charts/|pivot).*"))
            .mapToDouble(ZipArchiveEntry::getSize)
            .sum(),
        MOST_HELD,
        "texts and styles");
    for (ZipArchiveEntry part : parts.values()) {
      verify(part);
    }
    return workbook;
  }

  /** The library checks neither a part's length nor its checksum. */
  private void verify(ZipArchiveEntry part) throws IOException {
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
}
