package org.fdaconf.files.format;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Formats that are known but not read. Each is refused by its name, with what to export. */
public final class Foreign implements Format {
  /** A file is of a kind if it has such an ending, and such first bytes. */
  private record Kind(String ending, Pattern start, String refusal) {
    Kind(String ending, String start, String refusal) {
      this(ending, Pattern.compile(start, Pattern.DOTALL), refusal);
    }
  }

  private static final String BOM = "(\\xef\\xbb\\xbf)?\\s*+";
  private static final String RESAVE =
      ", whatever its name says. Open it in a spreadsheet program, and save it as .xlsx or CSV.";
  private static final String SAVE_V7 = " In MATLAB, load it and save it with the option -v7.";

  private static final List<Kind> KINDS =
      List.of(
          new Kind("", "MATLAB 7\\.3", "a MAT file of version 7.3." + SAVE_V7),
          new Kind(
              ".mat",
              "(?!MATLAB).{0,3}\\x00",
              "a MAT file of level 4, or a damaged one." + SAVE_V7),
          new Kind("", "\\x89HDF", "an HDF5 file. Export the curves as CSV."),
          new Kind(
              ".spc",
              "(.[KLM].{0,250}\\x00|\\xd0\\xcf)",
              "an SPC file. Export the spectra as JCAMP-DX or CSV."),
          new Kind(
              "",
              "\\n\\n\\xfe\\xfe",
              "a file of Bruker's OPUS. Save it there as JCAMP-DX, or as a data point table."),
          new Kind(
              "",
              "(0 {7}|\\xffBIOSEMI).{160}(\\d\\d.){2}\\d\\d(\\d\\d.){2}\\d\\d",
              "a recording in the European Data Format (EDF or BDF). Export its signals as text, as EDFbrowser does."),
          new Kind(
              "",
              "SR_RESEARCH",
              "an EDF file of EyeLink. Export a sample report from Data Viewer."),
          new Kind(
              "",
              "ABF[ 2].{0,60}\\x00",
              "an Axon Binary File (ABF). Save it in Clampfit as an Axon Text File (.atf)."),
          new Kind(
              "",
              "(?i)"
                  + BOM
                  + "(<\\?xml[^>]*+>\\s*+)?(<(!doctype html|html|head|meta|style|table|body)\\b|MIME-Version:)",
              "a web page (HTML)" + RESAVE),
          new Kind(
              "",
              BOM + "<\\?xml.*office:spreadsheet",
              "an XML spreadsheet of Excel 2003" + RESAVE));

  @Override
  public boolean recognises(Opening file) {
    return kind(file).isPresent();
  }

  @Override
  public List<Section> open(Opening file) throws NoTable {
    throw new NoTable("It is " + kind(file).orElseThrow().refusal);
  }

  private static Optional<Kind> kind(Opening file) {
    String name = file.path().toString().toLowerCase(Locale.ROOT);
    boolean wide = file.startsWith("fffe") || file.startsWith("feff");
    String start =
        new String(file.start(), wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1);
    return KINDS.stream()
        .filter(kind -> name.endsWith(kind.ending) && kind.start.matcher(start).lookingAt())
        .findFirst();
  }
}
