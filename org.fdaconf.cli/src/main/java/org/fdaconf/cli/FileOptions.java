package org.fdaconf.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.format.FileSettings.Decimal;
import org.fdaconf.files.format.FileSettings.Header;
import org.fdaconf.files.read.FolderSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What settles an ambiguous file. Whatever is not given is detected. */
final class FileOptions {
  static final String HEADING = "%nReading the file (default: detected):%n";

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as UTF-8, UTF-16LE or windows-1250.")
  @Nullable Charset encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHARACTER",
      description = "What separates cells: comma, semicolon, tab, space or any one character.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark. The other one then separates thousands.")
  @Nullable Decimal decimal;

  @Option(names = "--skip", paramLabel = "LINES", description = "Lines above the header.")
  @Nullable Integer skip;

  @Option(
      names = "--header",
      paramLabel = "auto|yes|no",
      description = "Whether the first row names the columns. Without one, they are V1, V2, ...")
  Header header = Header.AUTO;

  @Option(
      names = "--header-rows",
      paramLabel = "N",
      description = "Rows of names, labels and units.")
  @Nullable Integer headerRows;

  @Option(
      names = {"--sheet", "--table"},
      paramLabel = "NAME|N",
      description = "Which of a file's sheets or tables. Default: the first with values.")
  String sheet = "";

  @Option(
      names = "--missing-text",
      split = ",",
      paramLabel = "TEXT",
      description = "More marks for a missing value, such as OVRFLW or -999.")
  List<String> missingTexts = new ArrayList<>();

  @Option(
      names = "--keep-all",
      description = "Take rows and columns such as Mean or Temperature for curves too.")
  boolean keepAll;

  @Option(
      names = "--keep-na",
      description = "Take NA, null and the like for labels, and not for missing ones.")
  boolean keepNa;

  @Option(names = "--skip-hidden", description = "Leave out a sheet's hidden rows and columns.")
  boolean skipHidden;

  @Option(
      names = "--pattern",
      paramLabel = "NAMES",
      description = "Which files of a folder, as in '*.txt'. Default: all.")
  String pattern = "";

  @Option(names = "--subfolders", description = "Read a folder's subfolders too.")
  boolean subfolders;

  @Option(
      names = "--date-format",
      paramLabel = "PATTERN",
      description = "For dates like 01/02/2024: d/M/yyyy or M/d/yyyy, with H:mm for a time.")
  @Nullable String dateFormat;

  FileSettings settings() {
    return new FileSettings(
        encoding,
        delimiter,
        decimal,
        skip,
        header,
        headerRows,
        dateFormat,
        sheet,
        missingTexts,
        keepAll,
        keepNa,
        skipHidden);
  }

  FolderSettings folder() {
    return new FolderSettings(pattern, subfolders);
  }
}
