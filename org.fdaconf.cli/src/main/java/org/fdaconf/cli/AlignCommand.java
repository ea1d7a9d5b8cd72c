package org.fdaconf.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.align.AlignCurves;
import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Notes;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.signal.TransformPlot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Align Curves on files. */
@Command(
    name = "align",
    description = "Take differences of timing out of curves, and keep them as warps.")
final class AlignCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = CurveInput.FILES)
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--method",
      required = true,
      paramLabel = "shift|landmarks|elastic",
      description = "One shift, straight lines between landmarks, or a smooth warp.")
  AlignCurves.Method method = AlignCurves.Method.ELASTIC;

  @Option(
      names = "--landmark",
      split = ",",
      paramLabel = "WHAT",
      description = "A column of positions, peak[=FROM:TO] or trough[=FROM:TO]. Default: peak.")
  List<String> landmarks = new ArrayList<>();

  @Option(
      names = "--landmarks",
      paramLabel = "FILE",
      description = "A row for each curve: its labels, and a column for each landmark.")
  @Nullable Path landmarkFile;

  @Option(
      names = "--channel",
      paramLabel = "COLUMN",
      description = "Rows that differ only here share one warp.")
  String channel = "";

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "One template for each value. Never the groups that are to be compared.")
  String by = "";

  @Option(names = "--output", paramLabel = "FILE", description = "In place of standard output.")
  @Nullable Path output;

  @Option(
      names = "--warps",
      paramLabel = "FILE",
      description = "How much later than the template each curve reaches each position.")
  @Nullable Path warps;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Before, after and the warps, as .svg, .png or .html.")
  @Nullable Path plot;

  @Option(names = "--json", description = "Notes, curves and warps as JSON on standard output.")
  boolean json;

  @Mixin CurveInput input = new CurveInput();

  @Override
  void run(Terminal terminal) {
    PictureOptions.requireFormat(plot);
    Values.require(
        method == AlignCurves.Method.LANDMARKS || (landmarks.isEmpty() && landmarkFile == null),
        "Landmarks are given, but another method is chosen. Use --method landmarks.");
    Notes notes = new Notes();
    CurveInput.Opened opened =
        input.openToRewrite(
            terminal, paths, new ColumnRoles(List.of(channel, by), List.of(), List.of(), ""));
    PrepareCurves.Result prepared = opened.files().prepare(opened.table(), notes, Progress.NONE);
    terminal.note(notes.list());
    AlignCurves.Result result =
        AlignCurves.run(
            prepared.curves(),
            landmarkFile == null
                ? null
                : terminal.open(landmarkFile, input.files.settings().forOtherFile()),
            new AlignCurves.Settings(prepared.pointColumns(), method, channel, by, landmarks),
            terminal.progress());
    terminal.note(result.aligned().notes());
    if (warps != null) {
      terminal.write(result.warps(), warps);
    }
    if (plot != null) {
      PictureOptions.save(TransformPlot.of(result, Appearance.DEFAULTS), plot, terminal);
    }
    if (output != null || !json) {
      terminal.write(result.aligned().curves(), output);
    }
    if (json) {
      JsonObject all = new JsonObject();
      JsonReport.addNotes(all, terminal.notes());
      all.add("grid", JsonReport.grid(result.aligned().grid()));
      all.add("curves", JsonReport.rows(result.aligned().curves()));
      all.add("warps", JsonReport.rows(result.warps()));
      JsonReport.write(all, terminal.out());
    }
  }
}
