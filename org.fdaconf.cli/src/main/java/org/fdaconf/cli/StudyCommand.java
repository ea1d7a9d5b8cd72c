package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.study.Part;
import org.fdaconf.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The paper's simulation study, and ours. */
@Command(
    name = "study",
    description = "Rerun the simulation study, and print its tables as Markdown.")
final class StudyCommand extends Subcommand {
  private static final Study.Settings DEFAULTS = Study.Settings.DEFAULTS;

  @Option(
      names = "--parts",
      split = ",",
      paramLabel = "NAME",
      completionCandidates = PartNames.class,
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  List<String> parts = new ArrayList<>();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "For each cell. Default: ${DEFAULT-VALUE}.")
  int samples = DEFAULTS.samples();

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = DEFAULTS.seed();

  @Option(
      names = "--dti",
      paramLabel = "FILE",
      description = "The paper's DTI data, for that part.")
  @Nullable Path dti;

  @Option(
      names = "--kind",
      paramLabel = "[NAME=]FILE",
      description =
          "Add a kind of curve to the battery, with the covariance of this file's curves. May be repeated.")
  List<String> kinds = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    Set<Part> chosen =
        parts.isEmpty()
            ? DEFAULTS.parts()
            : parts.stream().map(Part::ofSymbol).collect(Collectors.toSet());
    Table data = dti == null ? null : terminal.open(dti, FileSettings.DETECTED);
    Map<String, Table> added = new LinkedHashMap<>();
    for (String kind : kinds) {
      String[] nameAndFile = kind.split("=", 2);
      Table curves =
          terminal.open(Path.of(nameAndFile[nameAndFile.length - 1]), FileSettings.DETECTED);
      Values.require(
          added.put(nameAndFile[0], curves) == null,
          "The kind "
              + Text.quote(nameAndFile[0])
              + " is given twice. Give each a name of its own.");
    }
    terminal.note(
        Study.run(
            new Study.Settings(chosen, samples, seed),
            data,
            added,
            terminal.progress(),
            section -> terminal.out().append(section).flush()));
  }

  static final class PartNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Part.values()).map(Part::symbol).iterator();
    }
  }
}
