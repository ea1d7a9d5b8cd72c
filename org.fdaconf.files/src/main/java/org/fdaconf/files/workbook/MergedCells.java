package org.fdaconf.files.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of a sheet that are merged with those below them. */
final class MergedCells {
  private static final Pattern RANGE =
      Pattern.compile("mergeCell ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})[\"']");
  private static final int OVERLAP = 64;

  private final Map<Long, Long> lastRows = new HashMap<>();

  /** They are listed after the rows. Searching for them is many times faster than parsing those. */
  MergedCells(InputStream sheet) throws IOException {
    String text = "";
    for (byte[] part = sheet.readNBytes(1 << 20);
        part.length > 0;
        part = sheet.readNBytes(1 << 20)) {
      text =
          text.substring(Math.max(text.length() - OVERLAP, 0))
              + new String(part, StandardCharsets.ISO_8859_1);
      for (Matcher range = RANGE.matcher(text.contains("mergeCell") ? text : ""); range.find(); ) {
        lastRows.put(
            key(Long.parseLong(range.group(2)), SheetLines.column(range.group(1))),
            Long.valueOf(range.group(3)));
      }
    }
  }

  /** The last row for which a cell stands. */
  long lastRow(long row, int column) {
    return lastRows.isEmpty() ? row : lastRows.getOrDefault(key(row, column), row);
  }

  private static long key(long row, int column) {
    return row * SheetLines.MOST_COLUMNS + column;
  }
}
