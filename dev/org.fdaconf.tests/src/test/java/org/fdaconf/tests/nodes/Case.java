package org.fdaconf.tests.nodes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.Parts;
import org.fdaconf.tests.harness.Project;

/**
 * A line of a file of cases: rigs | settings made first | the setting under test | message.
 *
 * @param message part of the refusal, where one is expected
 */
record Case(String rig, String context, String assignment, String message) {
  /** The cases in all files whose names have an ending, such as cut-curves-good-values.txt. */
  static List<Case> read(String ending) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path file :
        Folders.files(Project.file("dev/org.fdaconf.tests/src/test/resources/nodes"), ending)) {
      lines.addAll(Files.readAllLines(file));
    }
    List<Case> cases = new ArrayList<>();
    for (String line : lines) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> cells =
            Arrays.stream((line + "|").split("\\|", -1)).map(String::strip).toList();
        for (String rig : cells.get(0).split(" +")) {
          cases.add(new Case(rig, cells.get(1), cells.get(2), cells.get(3)));
        }
      }
    }
    cases.removeIf(given -> !Parts.isAskedFor(Rig.nodeOf(given.rig)));
    return cases;
  }

  String key() {
    return assignment.substring(0, assignment.indexOf('='));
  }
}
