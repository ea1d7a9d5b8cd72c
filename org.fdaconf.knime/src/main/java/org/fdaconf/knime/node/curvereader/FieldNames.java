package org.fdaconf.knime.node.curvereader;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;
import org.fdaconf.knime.dialog.Entries;
import org.jspecify.annotations.Nullable;

/** The reader's messages name the command line's options. Here they name the dialog's fields. */
final class FieldNames {
  private static final Pattern HINT = Pattern.compile(" \\((--[a-z][^()]*)\\)");
  private static final Pattern OPTION = Pattern.compile("--[a-z-]+");

  private static final Map<String, String> TITLES =
      Map.ofEntries(
          Map.entry("--pattern", "File names"),
          Map.entry("--unwrap", CurveReaderParameters.PERIOD),
          Map.entry("--repeats", CurveReaderParameters.REPEATS),
          Map.entry("--subfolders", "Include subfolders"),
          Map.entry("--long", TableFields.LAYOUT),
          Map.entry("--transpose", TableFields.LAYOUT),
          Map.entry("--argument", TableFields.LAYOUT + ": One curve a column"),
          Map.entry("--columns", TableFields.COLUMNS),
          Map.entry("--delimiter", FormatFields.DELIMITER),
          Map.entry("--decimal", FormatFields.DECIMAL),
          Map.entry("--header", FormatFields.HEADER),
          Map.entry("--skip", FormatFields.SKIP),
          Map.entry("--header-rows", FormatFields.HEADER_ROWS),
          Map.entry("--sheet", FormatFields.SHEET),
          Map.entry("--keep-na", FormatFields.KEEP_NA),
          Map.entry("--encoding", FormatFields.ENCODING),
          Map.entry("--date-format", FormatFields.DATE_FORMAT),
          Map.entry("--missing-text", FormatFields.MISSING_TEXTS));

  private static final Set<String> ADVANCED =
      Set.of(
          "--unwrap --delimiter --decimal --header --skip --header-rows --encoding --date-format --missing-text --keep-na"
              .split(" "));

  private FieldNames() {}

  static String in(@Nullable String message) {
    return HINT.matcher(Entries.text(message))
        .replaceAll(hint -> Matcher.quoteReplacement(fields(hint.group(1))));
  }

  static Note in(Note note) {
    NoteKind kind = note.kind();
    NoteKind named =
        new NoteKind(kind.id(), kind.weight(), kind.trace(), in(kind.wording()), in(kind.remedy()));
    return new Note(
        named, note.subjects(), note.count(), note.values(), note.scope(), note.likewise());
  }

  static <T> T inRefusalOf(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException(in(refusal.getMessage()), refusal);
    }
  }

  /** Nothing for an option whose field the message has named in words already. */
  private static String fields(String options) {
    List<String> titles =
        OPTION
            .matcher(options)
            .results()
            .flatMap(option -> Stream.ofNullable(TITLES.get(option.group())))
            .distinct()
            .map(Text::quote)
            .toList();
    String where = ADVANCED.contains(options.split(" ", 2)[0]) ? "advanced settings" : "dialog";
    return titles.isEmpty() ? "" : " (in the " + where + ": " + String.join(", ", titles) + ")";
  }
}
