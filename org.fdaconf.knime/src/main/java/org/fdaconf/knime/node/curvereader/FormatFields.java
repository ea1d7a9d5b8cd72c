package org.fdaconf.knime.node.curvereader;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.Numbers;
import org.fdaconf.knime.dialog.OffInOlderNodes;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** What overrides the guesses about how the files are written. */
@LoadDefaultsForAbsentFields
final class FormatFields implements NodeParameters {
  static final String DELIMITER = "Delimiter";
  static final String DECIMAL = "Decimal mark";
  static final String HEADER = "Column names in the first row";
  static final String SKIP = "Lines above the header";
  static final String HEADER_ROWS = "Header rows";
  static final String SHEET = "Sheet or table";
  static final String ENCODING = "Encoding";
  static final String DATE_FORMAT = "Date format";
  static final String MISSING_TEXTS = "More marks for a missing value";

  static final String KEEP_NA = "Keep NA as a label";
  private static final String OR_DETECTED = " (empty: detect)";

  @Widget(
      title = SHEET,
      description =
          "Which of a file's tables is read: a workbook's sheet, a titled part of a text, a variable of a MAT file. A flow variable may give its name, or its number from 1.")
  @Layout(CurveReaderParameters.FilesSection.class)
  @ChoicesProvider(Detection.Sheets.class)
  String sheet = "";

  @Widget(title = DELIMITER, description = "What separates the cells of a text file.")
  @ValueReference(Choices.DelimiterField.class)
  Choices.Delimiter delimiter = Choices.Delimiter.AUTO;

  @Widget(title = "Delimiting character", description = "One character, such as |.")
  @Effect(predicate = Choices.HasOtherDelimiter.class, type = EffectType.SHOW)
  String otherDelimiter = "";

  @Widget(title = DECIMAL, description = "The other mark then separates thousands.")
  @ValueSwitchWidget
  Choices.DecimalMark decimal = Choices.DecimalMark.AUTO;

  @Widget(title = HEADER, description = "Without names, the columns are called V1, V2 and so on.")
  @ValueSwitchWidget
  Choices.Header header = Choices.Header.AUTO;

  @Widget(
      title = SKIP + OR_DETECTED,
      description = "How many lines of titles or instrument settings come before the table.")
  String skip = "";

  @Widget(
      title = HEADER_ROWS + OR_DETECTED,
      description =
          """
          How many rows hold names, labels and units. With one curve a column, each row of labels \
          becomes a column of the output.""")
  String headerRows = "";

  @Widget(title = ENCODING, description = "Choose one if letters beyond A to Z come out wrong.")
  @ChoicesProvider(Choices.Encodings.class)
  String encoding = Choices.Encodings.AUTO;

  @Widget(
      title = DATE_FORMAT + OR_DETECTED,
      description =
          "For dates like 01/02/2024: <i>d/M/yyyy</i> or <i>M/d/yyyy</i>, with <i>H:mm</i> for a time.")
  String dateFormat = "";

  @Widget(
      title = MISSING_TEXTS,
      description =
          """
          Separated by commas, as in <i>OVRFLW, -999</i>. An empty cell, NA, NaN, ? and a \
          spreadsheet's errors always count as missing.""")
  String missingTexts = "";

  @Widget(
      title = KEEP_NA,
      description =
          "In a column of labels, such as regions, NA and null stay as typed. Otherwise they count as missing.")
  @Migration(OffInOlderNodes.class)
  boolean keepNa = true;

  @Widget(
      title = "Skip hidden rows and columns",
      description = "Those of a workbook's sheet. Either way, a warning names them.")
  @Migration(OffInOlderNodes.class)
  boolean skipHidden = true;

  FileSettings settings(boolean keepAll) {
    String dates = Entries.text(dateFormat).strip();
    return new FileSettings(
        charset(),
        delimiter(),
        decimal == Choices.DecimalMark.AUTO
            ? null
            : Entries.same(decimal, FileSettings.Decimal.class),
        count(skip, SKIP),
        Entries.same(header, FileSettings.Header.class),
        count(headerRows, HEADER_ROWS),
        dates.isEmpty() ? null : dates,
        Entries.text(sheet).strip(),
        Stream.of(Entries.text(missingTexts).split(",", -1))
            .map(String::strip)
            .filter(mark -> !mark.isEmpty())
            .toList(),
        keepAll,
        keepNa,
        skipHidden);
  }

  private @Nullable String delimiter() {
    if (delimiter == Choices.Delimiter.OTHER && Entries.text(otherDelimiter).length() != 1) {
      throw new InvalidInputException(
          "Type one delimiting character, or choose another delimiter.");
    }
    return switch (delimiter) {
      case AUTO -> null;
      case OTHER -> otherDelimiter;
      default -> delimiter.name().toLowerCase(Locale.ROOT);
    };
  }

  private @Nullable Charset charset() {
    String name = Entries.text(encoding).strip();
    try {
      return name.isEmpty() || name.equals(Choices.Encodings.AUTO) ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "There is no encoding %s. Choose one such as UTF-8 or windows-1250."
              .formatted(Text.quote(name)),
          e);
    }
  }

  private static @Nullable Integer count(@Nullable String entry, String title) {
    return Entries.text(entry).isBlank() ? null : Numbers.whole(entry, title);
  }
}
