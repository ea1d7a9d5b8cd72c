package org.fdaconf.analysis.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.analysis.curves.ChannelRows;
import org.fdaconf.analysis.curves.Levels;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.prepare.Batch;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.prepare.Stage;
import org.fdaconf.analysis.result.Citation;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.alignment.Elastic;
import org.fdaconf.core.alignment.Shifts;
import org.fdaconf.core.alignment.Warps;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** The stage that aligns the curves of a batch. It remembers their warps, and so serves once. */
final class Warping implements Stage {
  /** The largest shift that is tried, as a share of the axis. */
  private static final double REACH = 0.25;

  static final NoteKind WARPS =
      NoteKind.information(
              "warps",
              "The curves analysed are the warps: how much later than the template each curve reached each position.")
          .method();
  private static final NoteKind ALIGNED =
      NoteKind.information(
              "aligned", "Without regard to their groups, the curves were aligned %s%s%s.")
          .method();
  private static final NoteKind FAR =
      NoteKind.warning(
              "shift-far",
              "{count curve} moved by a fifth of the axis or more, and may be matched to the wrong feature: {names}.")
          .remedy("Check the view, or align by landmarks.");

  private final AlignCurves.Settings settings;
  private final Landmarks landmarks;
  private double[][] displacements = {};

  Warping(AlignCurves.Settings settings, Landmarks landmarks) {
    this.settings = settings;
    this.landmarks = landmarks;
  }

  double[] displacement(int curve) {
    return displacements[curve];
  }

  @Override
  public void apply(Batch batch, Progress progress) {
    Axis axis = batch.grid().axes().get(0);
    double[] positions = axis.positions();
    List<RawCurve> curves = batch.curves();
    displacements = new double[curves.size()][];
    List<String> far = new ArrayList<>();
    List<String> values = cells(batch, settings.by());
    List<String> parts = values.stream().distinct().toList();
    List<int[]> all = recordings(batch);
    for (int part = 0; part < parts.size(); part++) {
      String value = parts.get(part);
      List<int[]> recordings =
          all.stream().filter(rows -> values.get(rows[0]).equals(value)).toList();
      if (recordings.size() < 2) {
        throw new InvalidInputException(
            "The curve %s has no other to be aligned with. Give at least two."
                .formatted(Text.quote(curves.get(recordings.get(0)[0]).name())));
      }
      double[][] warps =
          warps(
              batch,
              recordings,
              progress.part((double) part / parts.size(), (part + 1.0) / parts.size()));
      for (int r = 0; r < warps.length; r++) {
        double[] warp = warps[r];
        double[] moved =
            IntStream.range(0, warp.length).mapToDouble(i -> warp[i] - positions[i]).toArray();
        for (int row : recordings.get(r)) {
          double[] own = curves.get(row).values();
          System.arraycopy(Warps.apply(positions, own, warp), 0, own, 0, own.length);
          displacements[row] = moved;
          if (Math.abs(moved[0]) >= 0.2 * (positions[positions.length - 1] - positions[0])) {
            far.add(curves.get(row).name());
          }
        }
      }
    }
    batch.notes.add(
        ALIGNED.with(
            switch (settings.method()) {
              case SHIFT ->
                  "by shifting each to its best correlation with their mean, with its end value held over the part that it left";
              case LANDMARKS ->
                  "by piecewise linear warps that took "
                      + landmarks.describe()
                      + " to the mean position";
              case ELASTIC ->
                  "elastically to their mean square-root velocity function (%s), with a penalty on warping that grows with their noise"
                      .formatted(Citation.SRIVASTAVA);
            },
            settings.by().isEmpty() ? "" : ", separately for each " + settings.by(),
            settings.channel().isEmpty() ? "" : "; the channels of one recording shared a warp"));
    batch.notes.addIfAny(FAR, far);
  }

  private double[][] warps(Batch batch, List<int[]> recordings, Progress progress) {
    Axis axis = batch.grid().axes().get(0);
    double[][][] values =
        recordings.stream()
            .map(
                rows ->
                    Arrays.stream(rows)
                        .mapToObj(row -> batch.curves().get(row).values())
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
    return switch (settings.method()) {
      case SHIFT -> Shifts.of(axis, values, REACH, progress);
      case ELASTIC -> Elastic.of(axis, values, progress);
      case LANDMARKS ->
          Warps.throughLandmarks(
              axis.positions(),
              landmarks.of(batch, recordings.stream().map(rows -> rows[0]).toList()));
    };
  }

  /** The rows of each recording, in the order of their channels. */
  private List<int[]> recordings(Batch batch) {
    int count = batch.curves().size();
    if (settings.channel().isEmpty()) {
      return IntStream.range(0, count).mapToObj(row -> new int[] {row}).toList();
    }
    List<String> channels = cells(batch, settings.channel());
    List<String> names =
        ChannelRows.curves(
            batch.carried().stream().map(Column::name).toList(),
            column -> cells(batch, column),
            new Roles(List.of(settings.by()), "", List.of(), settings.channel(), ""),
            "Add a column that names each recording.",
            new Notes());
    Map<String, List<Integer>> rows =
        IntStream.range(0, count)
            .boxed()
            .collect(Collectors.groupingBy(names::get, LinkedHashMap::new, Collectors.toList()));
    List<String> every = channels.stream().distinct().toList();
    List<int[]> recordings = new ArrayList<>();
    for (List<Integer> own : rows.values()) {
      if (own.size() < every.size()) {
        throw new InvalidInputException(
            "The recording of the curve %s has only the channels %s, of %s. Remove it, or align each channel separately (--by)."
                .formatted(
                    Text.quote(batch.curves().get(own.get(0)).name()),
                    Text.names(own.stream().map(channels::get).toList()),
                    Text.names(every)));
      }
      recordings.add(
          own.stream()
              .sorted(Comparator.comparing(channels::get, Levels.ORDER))
              .mapToInt(row -> row)
              .toArray());
    }
    return recordings;
  }

  /** Each curve's label; empty for the empty name. */
  static List<String> cells(Batch batch, String column) {
    int index = Table.find(batch.carried(), column);
    return batch.curves().stream()
        .map(
            curve ->
                index < 0
                    ? ""
                    : Objects.requireNonNullElse(Row.textOf(curve.cells()[index]), "").strip())
        .toList();
  }
}
