package org.fdaconf.files.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.files.format.FileFaults;
import org.jspecify.annotations.Nullable;

/** Writes tables as comma-separated UTF-8, with every digit of each number. */
public final class CsvOutput {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** What a spreadsheet would run. A position such as "-5 ms" is left to be read as one. */
  private static final Pattern FORMULA =
      Pattern.compile("(?s)[=@\t\r].*|[-+](?![\\d.][-\\p{L}\\d .;%]*+$).*");

  private CsvOutput() {}

  public static void write(Table table, Path path) {
    try (Writer writer = Files.newBufferedWriter(path)) {
      write(table, writer);
    } catch (IOException e) {
      throw FileFaults.writing(path, e);
    } catch (UncheckedIOException e) {
      throw FileFaults.writing(path, Objects.requireNonNull(e.getCause()));
    }
  }

  public static void write(Table table, Writer writer) {
    int width = table.columns().size();
    print(writer, table.columns().stream().map(column -> cell(column.name())).toArray());
    table.forEachRow(
        row ->
            print(writer, IntStream.range(0, width).mapToObj(i -> cell(row.value(i))).toArray()));
  }

  /** Any other output file, with the same words for what goes wrong. */
  public static void writeBytes(byte[] content, Path path) {
    try {
      Files.write(path, content);
    } catch (IOException e) {
      throw FileFaults.writing(path, e);
    }
  }

  public static void createFolder(Path path) {
    try {
      Files.createDirectories(path);
    } catch (IOException e) {
      throw FileFaults.writing(path, e);
    }
  }

  /** Keeps a result from replacing the data that it came from. */
  public static void requireDifferent(Path output, Path input) {
    try {
      if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
        throw new IOException("It is an input of this run. Choose another name.");
      }
    } catch (IOException e) {
      throw FileFaults.writing(output, e);
    }
  }

  /** The text before {@link #write} marked it with an apostrophe. */
  public static String unescape(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).matches()
        ? cell.substring(1)
        : cell;
  }

  private static String cell(@Nullable Object value) {
    if (value == null || (value instanceof Double number && number.isNaN())) {
      return "";
    }
    String text = value.toString();
    return value instanceof String && FORMULA.matcher(text).matches() ? "'" + text : text;
  }

  private static void print(Writer writer, Object[] cells) {
    try {
      FORMAT.printRecord(writer, cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
