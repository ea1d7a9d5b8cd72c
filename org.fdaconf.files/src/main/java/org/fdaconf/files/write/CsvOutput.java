package org.fdaconf.files.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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

  /**
   * Without a byte-order mark, Excel misreads all but ASCII; with one, some scripts misread the
   * first name.
   */
  public static void write(Table table, OutputStream out, boolean byteOrderMark)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    writer.write(byteOrderMark ? "\ufeff" : "");
    write(table, writer);
    writer.flush();
  }

  public static void write(Table table, Writer writer) {
    int width = table.columns().size();
    print(writer, table.columns().stream().map(column -> cell(column.name())).toArray());
    table.forEachRow(
        row ->
            print(writer, IntStream.range(0, width).mapToObj(i -> cell(row.value(i))).toArray()));
  }

  public static void createFolder(Path path) {
    try {
      Files.createDirectories(path);
    } catch (IOException e) {
      throw FileFaults.writing(path, e);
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
