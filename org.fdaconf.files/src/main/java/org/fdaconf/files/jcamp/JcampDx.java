package org.fdaconf.files.jcamp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.Format;
import org.fdaconf.files.format.NoTable;
import org.fdaconf.files.format.Opening;
import org.fdaconf.files.format.Section;
import org.fdaconf.files.format.UniqueNames;
import org.jspecify.annotations.Nullable;

/** A JCAMP-DX file. Its spectra of one quantity make a table, and each is a table by itself too. */
public final class JcampDx implements Format {
  private static final Pattern START =
      Pattern.compile(
          "(?is)(\\xef\\xbb\\xbf)?\\s*+(##\\s*JCAMP|(##\\s*TITLE|\\$\\$).*##\\s*(JCAMP|XYDATA|XYPOINTS|DATA ?TYPE))");
  private static final Set<String> DATA = Set.of("XYDATA", "XYPOINTS", "PEAKTABLE", "DATATABLE");
  private static final String SPECTRUM = "Spectrum";
  private static final NoteKind PEAKS =
      NoteKind.warning(
              "peak-table", "The table lists peaks, and says nothing of what lies between them.")
          .remedy("If there is a whole spectrum, export that.");

  @Override
  public boolean recognises(Opening file) {
    return START.matcher(new String(file.start(), ISO_8859_1)).lookingAt();
  }

  @Override
  public List<Section> open(Opening file) throws IOException {
    Limits.requireMemory(Files.size(file.path()));
    Map<String, List<Spectrum>> kinds = new LinkedHashMap<>();
    List<Spectrum> spectra = read(file);
    spectra.sort((one, other) -> Boolean.compare(one.peaks, other.peaks));
    for (Spectrum spectrum : spectra) {
      String kind = spectrum.positionName() + spectrum.valueName() + spectrum.peaks;
      kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(spectrum);
    }
    if (spectra.isEmpty()) {
      throw new NoTable("It is a JCAMP-DX file without a spectrum.");
    }
    UniqueNames names = new UniqueNames();
    List<Section> sections = new ArrayList<>();
    for (List<Spectrum> kind : kinds.values()) {
      String name = kind.get(0).peaks ? "Peaks" : kind.get(0).valueName();
      sections.add(section(spectra.size() == 1 ? "" : names.of(name), kind));
    }
    for (List<Spectrum> kind : kinds.values()) {
      for (int i = 0; i < kind.size() && kind.size() > 1; i++) {
        sections.add(section(names.of(title(kind.get(i))), List.of(kind.get(i))).asPart());
      }
    }
    return sections;
  }

  private static List<Spectrum> read(Opening file) throws IOException {
    List<Spectrum> spectra = new ArrayList<>();
    Map<String, String> labels = new HashMap<>();
    @Nullable Spectrum open = null;
    String label = "";
    int blocks = 0;
    long number = 0;
    long held = 0;
    try (BufferedReader in = Files.newBufferedReader(file.path(), ISO_8859_1)) {
      for (String raw = in.readLine(); raw != null; raw = in.readLine()) {
        number++;
        int comment = raw.indexOf("$$");
        String line =
            (comment < 0 ? raw : raw.substring(0, comment))
                .replace("\u00ef\u00bb\u00bf", "")
                .trim();
        if (!line.startsWith("##")) {
          if (open != null) {
            open.add(line);
          } else if (!line.isEmpty() && labels.getOrDefault(label, "").length() < 1000) {
            labels.merge(label, decoded(line), (start, more) -> (start + " " + more).strip());
          }
          continue;
        }
        String[] parts = line.substring(2).split("=", 2);
        label = parts[0].replaceAll("[-\\s/_]", "").toUpperCase(Locale.ROOT);
        if (open != null && !label.isEmpty()) {
          open.end();
          held += open.size();
          Limits.requireMemory(8 * held);
          spectra.add(open);
          open = null;
        }
        if (label.equals("TITLE")) {
          blocks++;
          labels.clear();
        } else if (label.equals("END")) {
          blocks--;
        }
        labels.put(label, parts.length == 1 ? "" : decoded(parts[1].strip()));
        open = DATA.contains(label) ? new Spectrum(labels, label) : open;
      }
      if (blocks > 0 || open != null) {
        throw new InvalidInputException("the file ends before its ##END");
      }
    } catch (InvalidInputException e) {
      throw String.valueOf(e.getMessage()).endsWith(".")
          ? e
          : new InvalidInputException(
              "It is a damaged JCAMP-DX file: at line %s, %s. Export it again."
                  .formatted(number, e.getMessage()),
              e);
    }
    return spectra;
  }

  /** The standard asks for ASCII; titles come in UTF-8 or Latin-1. */
  private static String decoded(String bytes) {
    String text = new String(bytes.getBytes(ISO_8859_1), UTF_8);
    return text.indexOf('\ufffd') < 0 ? text : bytes;
  }

  private static String title(Spectrum spectrum) {
    return spectrum.title.isEmpty() ? SPECTRUM : spectrum.title;
  }

  private static Section.Stated section(String name, List<Spectrum> spectra) {
    Spectrum first = spectra.get(0);
    UniqueNames names = new UniqueNames();
    Column id = Column.text(names.of(SPECTRUM));
    Column position = Column.number(names.of(first.positionName()));
    Column value = Column.number(names.of(first.valueName()));
    List<Note> notes = first.peaks ? List.of(PEAKS.with()) : List.of();
    if (spectra.size() == 1) {
      Table table =
          new ComputedTable(
              List.of(position, value),
              first.size(),
              row -> ComputedTable.row(first.position((int) row), present(first.value((int) row))));
      String what = "a JCAMP-DX spectrum of " + Text.count(first.size(), "point");
      return new Section.Stated(
          name, what, table, Source.columns(position.name(), List.of()), notes);
    }
    List<String> titles = spectra.stream().map(JcampDx::title).map(new UniqueNames()::of).toList();
    long[] starts = new long[spectra.size() + 1];
    for (int i = 0; i < spectra.size(); i++) {
      starts[i + 1] = starts[i] + spectra.get(i).size();
    }
    Table table =
        new ComputedTable(
            List.of(id, position, value),
            starts[spectra.size()],
            row -> {
              int found = Arrays.binarySearch(starts, row);
              int which = found >= 0 ? found : -found - 2;
              int point = (int) (row - starts[which]);
              Spectrum spectrum = spectra.get(which);
              return ComputedTable.row(
                  titles.get(which), spectrum.position(point), present(spectrum.value(point)));
            });
    Source layout = Source.longForm(List.of(id.name()), position.name(), value.name());
    return new Section.Stated(
        name, "a JCAMP-DX file of " + spectra.size() + " spectra", table, layout, notes);
  }

  private static @Nullable Double present(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
