package org.fdaconf.files.format;

import java.nio.charset.Charset;
import java.util.List;
import org.fdaconf.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What settles an ambiguous file. Whatever is null or empty is detected.
 *
 * @param delimiter comma, semicolon, tab, space, or one character
 * @param skip the lines above the header
 * @param headerRows the number of header rows
 * @param dateFormat a pattern such as d/M/yyyy
 * @param sheet which of a file's tables: its name, or its number from 1
 * @param missingTexts further marks for a missing value, such as OVRFLW
 * @param keepAll whether rows such as "Mean" or "Temperature" stay in the table
 * @param keepNa whether NA, null and the like are labels in a column of texts, and not missing
 * @param skipHidden whether a sheet's hidden rows and columns are left out
 */
public record FileSettings(
    @Nullable Charset encoding,
    @Nullable String delimiter,
    @Nullable Decimal decimal,
    @Nullable Integer skip,
    Header header,
    @Nullable Integer headerRows,
    @Nullable String dateFormat,
    String sheet,
    List<String> missingTexts,
    boolean keepAll,
    boolean keepNa,
    boolean skipHidden) {
  public static final FileSettings DETECTED =
      new FileSettings(
          null, null, null, null, Header.AUTO, null, null, "", List.of(), false, false, false);

  private static final int MOST_HEADER_ROWS = 50;

  /** The decimal mark. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** Whether the first row names the columns. */
  public enum Header {
    AUTO,
    YES,
    NO
  }

  public FileSettings {
    missingTexts = List.copyOf(missingTexts);
    if (skip != null && skip < 0) {
      throw new InvalidInputException("The lines to skip (--skip) are a count. Give 0 or more.");
    }
    if (headerRows != null
        && (headerRows < 1 || headerRows > MOST_HEADER_ROWS || header == Header.NO)) {
      throw new InvalidInputException(
          "The number of header rows (--header-rows) cannot be %s%s. Give 1 to %s, or have them detected."
              .formatted(
                  headerRows, header == Header.NO ? " without a header" : "", MOST_HEADER_ROWS));
    }
  }

  /** For a null curve or the like: the same spelling, but a header and delimiter of its own. */
  public FileSettings forOtherFile() {
    Header own = header == Header.YES ? Header.YES : Header.AUTO;
    return new FileSettings(
        encoding,
        null,
        decimal,
        null,
        own,
        null,
        dateFormat,
        "",
        missingTexts,
        keepAll,
        keepNa,
        skipHidden);
  }

  /** Those marks for a missing value that are no numbers. The others match by their value. */
  public List<String> missingWords() {
    return missingTexts.stream().filter(mark -> !NumberShape.of(mark).isNumber()).toList();
  }

  public int skipped() {
    return skip == null ? 0 : skip;
  }
}
