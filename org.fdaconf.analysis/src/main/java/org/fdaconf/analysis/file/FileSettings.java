package org.fdaconf.analysis.file;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What settles an ambiguous file. Whatever is not given is detected. */
public record FileSettings(
    @Nullable Charset encoding,
    @Nullable String delimiter,
    @Nullable Decimal decimal,
    @Nullable Integer skip,
    Header header,
    @Nullable String dateFormat) {
  public static final FileSettings DETECTED =
      new FileSettings(null, null, null, null, Header.AUTO, null);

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

  /** For a null curve or the like: the same spelling, but a header and delimiter of its own. */
  public FileSettings forOtherFile() {
    return new FileSettings(
        encoding, null, decimal, null, header == Header.YES ? Header.YES : Header.AUTO, dateFormat);
  }
}
