package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.reference.CurveScorer;
import org.fdaconf.analysis.reference.CurveScorer.UnknownGroups;
import org.fdaconf.analysis.reference.LearnReference;
import org.fdaconf.analysis.reference.ScoredCurve;
import org.fdaconf.analysis.reference.ShownCurves;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.referenceset.ReferenceSet;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reference Band Learner on one file, and Curve Scorer on another. */
@Command(
    name = "score",
    description = "Say of each curve whether it is normal, and where it is not.")
final class ScoreCommand extends Subcommand {
  private static final NoteKind IN_REFERENCE =
      NoteKind.warning("in-reference", "In the reference: %s");

  @Parameters(arity = "1..*", paramLabel = "FILE", description = CurveInput.FILES)
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--reference",
      required = true,
      paramLabel = "FILE",
      description = "The normal curves, in the same layout. Repeat it for several files.")
  List<Path> referencePaths = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "The share of normal curves that the band holds. Default: ${DEFAULT-VALUE}.")
  double level = LearnReference.Settings.DEFAULTS.level();

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "Each curve meets the reference curves that share its value.")
  String by = "";

  @Option(
      names = "--subject",
      paramLabel = "COLUMN",
      description = "Where the reference has several trials a subject. The band is for one trial.")
  String subject = "";

  @Option(
      names = "--name",
      paramLabel = "COLUMN",
      description = "Identifies a scored curve. Default: guessed.")
  String name = "";

  @Option(
      names = "--far-out",
      paramLabel = "keep|drop",
      description = "Reference curves far from the rest, which are named. Default: keep.")
  LearnReference.FarOut farOut = LearnReference.Settings.DEFAULTS.farOut();

  @Option(
      names = "--unknown-groups",
      paramLabel = "fail|mark",
      description = "For a --by value without a reference: mark is \"not scored\". Default: fail.")
  UnknownGroups unknownGroups = CurveScorer.Settings.DEFAULTS.unknownGroups();

  @Mixin CurveInput input = new CurveInput();

  @ArgGroup(validate = false, heading = "%nOutput:%n", order = 4)
  ScoreOutput output = new ScoreOutput();

  @Override
  void run(Terminal terminal) {
    ShownCurves.Choice shown = output.check();
    RegionOptions.DEFAULTS.withLevel(level);
    // The group travels as a label, since both files stay whole and on one grid.
    CurveInput.Opened opened = input.open(terminal, paths, labels(by, name));
    ReferenceSet reference = learn(terminal);
    if (!subject.isEmpty() && Table.find(opened.table().columns(), subject) >= 0) {
      opened = opened.with(labels(by, name, subject));
    }
    Notes notes = new Notes();
    CurveInput.Curves curves = opened.allCurves(notes);
    terminal.note(notes.list());
    Table table = curves.table();
    Values.require(table.rowCount() > 0, "There is no curve to score. Check the file.");
    String names = name.isEmpty() ? input.curves.longForm.stream().findFirst().orElse("") : name;
    var scorer =
        new CurveScorer(
            reference,
            table.columns(),
            new CurveScorer.Settings(curves.curveColumns(), names, unknownGroups, shown));
    Values.optional(input.curves.unwrap).ifPresent(scorer::takeAsAngles);
    List<ScoredCurve> scores = new ArrayList<>();
    table.forEachRow(row -> scores.add(scorer.score(row)));
    output.write(scorer, scores, terminal);
  }

  private ReferenceSet learn(Terminal terminal) {
    try {
      CurveInput.Opened opened = input.open(terminal, referencePaths, labels(by, subject));
      Notes notes = new Notes();
      CurveInput.Curves curves = opened.curves(opened.table(), notes);
      terminal.note(ofReference(notes.list()));
      ReferenceSet learnt =
          LearnReference.run(curves.table(), learning(curves.curveColumns()), terminal.progress());
      terminal.note(ofReference(learnt.notes()));
      return learnt;
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException("In the reference: " + refusal.getMessage(), refusal);
    }
  }

  private LearnReference.Settings learning(List<String> curveColumns) {
    return new LearnReference.Settings(
        curveColumns, by, subject, level, input.curves.missing, farOut);
  }

  private static List<Note> ofReference(List<Note> notes) {
    return notes.stream()
        .map(
            n ->
                (n.isWarning() ? IN_REFERENCE : IN_REFERENCE.asInformation()).with(Wording.full(n)))
        .toList();
  }

  private static ColumnRoles labels(String... columns) {
    return new ColumnRoles(List.of(columns), List.of(), List.of(), "");
  }
}
