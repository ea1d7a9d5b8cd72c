package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.write.FileStems;

/** One file for each value of --by, from a name with {} in it. */
final class FileNames {
  private FileNames() {}

  static boolean hasSlot(Path pattern) {
    return String.valueOf(pattern.getFileName()).contains("{}");
  }

  static <R> void forEach(ByGroup<R> parts, Path pattern, BiConsumer<R, Path> action) {
    Values.require(
        parts.results().size() == 1 || hasSlot(pattern),
        "With --by, the name %s needs {} where each value goes."
            .formatted(Text.quote(pattern.toString())));
    FileStems stems = new FileStems();
    for (int i = 0; i < parts.results().size(); i++) {
      String name = stems.fill(String.valueOf(pattern.getFileName()), parts.values().get(i));
      action.accept(parts.results().get(i), pattern.resolveSibling(name));
    }
  }
}
