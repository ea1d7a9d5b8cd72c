package org.fdaconf.files.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;
import org.fdaconf.analysis.prepare.Gathering;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.support.Text;

/** The files that some paths stand for, each with the labels that tell it from the others. */
final class FileList {
  static final int MOST_FILES = 100_000;

  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  /** What Windows, macOS and Office put into a folder, and hide from its owner. */
  private static final Pattern UNSEEN =
      Pattern.compile(
          "(?is)(\\.|~\\$).*|desktop\\.ini|(eh)?thumbs\\.db|__MACOSX|Icon\r|\\$RECYCLE\\.BIN|System Volume Information");

  private static final long LARGE_BYTES = 20 << 20;
  private static final NoteKind TWICE =
      NoteKind.warning("files-twice", "{count file} named twice, and read once: {names}.");
  private static final NoteKind SUBFOLDERS =
      NoteKind.warning("subfolders", "{count subfolder} left out (--subfolders): {names}.")
          .exclusion();

  private final List<Path> files = new ArrayList<>();
  private final Set<Path> fromFolders = new HashSet<>();

  /** Which of the given paths led to each file, if its curves are to be labelled with that. */
  private final Map<Path, Integer> rows = new HashMap<>();

  /** How many leading names all the files' folders share. */
  private final int common;

  private final boolean severalFolders;
  private final boolean namesRepeat;

  /** The listing ends early once it has more files than are {@code enough}. */
  FileList(
      List<Path> paths,
      boolean listed,
      int enough,
      FolderSettings settings,
      Notes notes,
      Progress progress) {
    requireFewEnough(paths.size());
    if (paths.isEmpty()) {
      throw new InvalidInputException("No file is given. Choose files, or a folder.");
    }
    Set<Path> seen = new HashSet<>();
    Tally twice = new Tally();
    for (int row = 0; row < paths.size() && files.size() <= enough; row++) {
      progress.report(0);
      Path path = paths.get(row);
      boolean folder = Files.isDirectory(path);
      for (Path file : folder ? list(path, enough, settings, notes, progress) : List.of(path)) {
        if (listed) {
          rows.putIfAbsent(file, row);
        }
        if (!seen.add(full(file))) {
          twice.add(name(file));
        } else if (files.add(file) && folder) {
          fromFolders.add(file);
        }
      }
      requireFewEnough(files.size());
    }
    if (files.isEmpty()) {
      throw new InvalidInputException(
          "The folder %s has no files%s. Choose another, or other files of it (--pattern, --subfolders)."
              .formatted(
                  Text.quote(paths.get(0).toString()),
                  settings.pattern().isBlank() ? "" : " named like " + settings.pattern()));
    }
    twice.report(notes, TWICE);
    Path first = full(files.get(0));
    common = files.stream().mapToInt(file -> sharedNames(first, full(file))).min().orElse(0);
    severalFolders = files.stream().anyMatch(file -> full(file).getNameCount() > common + 1);
    namesRepeat = files.stream().map(FileList::name).distinct().count() < files.size();
  }

  List<Path> files() {
    return files;
  }

  /** Whether reading all files would keep a dialog waiting. */
  boolean isLarge() {
    long bytes = 0;
    for (Path file : files) {
      try {
        bytes += Files.size(file);
      } catch (IOException unreadable) {
        return false; // The reading says why.
      }
    }
    return bytes > LARGE_BYTES;
  }

  boolean isFromFolder(Path file) {
    return fromFolders.contains(file);
  }

  /** The file's name; with its folder where two files have the same. */
  String label(Path file) {
    return namesRepeat && !folder(file).isEmpty() ? folder(file) + "/" + name(file) : name(file);
  }

  Gathering.Origin origin(Path file, boolean labelled) {
    List<Map.Entry<String, String>> labels = new ArrayList<>();
    if (labelled) {
      labels.add(Map.entry(ReadCurves.FILE, label(file)));
    }
    if (severalFolders) {
      labels.add(Map.entry(ReadCurves.FOLDER, folder(file).isEmpty() ? "." : folder(file)));
    }
    if (rows.containsKey(file)) {
      labels.add(Map.entry(ListedFiles.ROW, String.valueOf(rows.get(file))));
    }
    boolean several = files.size() > 1;
    return new Gathering.Origin(
        labels,
        several ? label(file) : "",
        several ? name(file).replaceFirst("(?<=.)\\.[^.]*$", "") : "");
  }

  private String folder(Path file) {
    Path full = full(file);
    return String.join(
        "/",
        IntStream.range(common, full.getNameCount() - 1)
            .mapToObj(i -> name(full.getName(i)))
            .toList());
  }

  private static List<Path> list(
      Path folder, int enough, FolderSettings settings, Notes notes, Progress progress) {
    List<Path> found = new ArrayList<>();
    Tally subfolders = new Tally();
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> shown = entries.filter(entry -> !UNSEEN.matcher(name(entry)).matches()).toList();
      for (Path entry : inNaturalOrder(shown)) {
        progress.report(0);
        if (!Files.isDirectory(entry)) {
          if (Files.isRegularFile(entry) && matches(name(entry), settings.pattern())) {
            found.add(entry);
          }
        } else if (settings.subfolders() && !Files.isSymbolicLink(entry)) {
          found.addAll(list(entry, enough, settings, notes, progress));
        } else {
          subfolders.add(name(entry));
        }
        if (found.size() > enough) {
          break;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          "Cannot list the folder %s. Check that you may read it."
              .formatted(Text.quote(folder.toString())),
          e);
    }
    subfolders.report(notes, SUBFOLDERS);
    return found;
  }

  private static boolean matches(String name, String patterns) {
    return patterns.isBlank()
        || Stream.of(patterns.split(","))
            .anyMatch(
                pattern ->
                    FilenameUtils.wildcardMatch(
                        name, composed(pattern.strip()), IOCase.INSENSITIVE));
  }

  /** So that s2 comes before s10. */
  private static List<Path> inNaturalOrder(List<Path> paths) {
    return paths.stream()
        .map(
            path ->
                Map.entry(
                    NUMBER
                            .matcher(name(path).toLowerCase(Locale.ROOT))
                            .replaceAll(n -> "0".repeat(18 - n.group().length()) + n.group())
                        + name(path),
                    path))
        .sorted(Comparator.comparing(Map.Entry::getKey))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static void requireFewEnough(int count) {
    if (count > MOST_FILES) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "There are more files than the limit of %,d. Choose fewer.",
              MOST_FILES));
    }
  }

  private static int sharedNames(Path a, Path b) {
    int count = 0;
    while (count < Math.min(a.getNameCount(), b.getNameCount()) - 1
        && name(a.getName(count)).equals(name(b.getName(count)))) {
      count++;
    }
    return count;
  }

  private static Path full(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private static String name(Path file) {
    return composed(String.valueOf(file.getFileName()));
  }

  /** macOS may write è as e and an accent, which would make two groups that look alike. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
