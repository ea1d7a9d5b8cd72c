package org.fdaconf.analysis.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.LikeNotes;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/**
 * The results of one step for each value of a column, in the order of the values.
 *
 * @param column empty where the table was not split; there is then one part, whose value is empty
 * @param notes the rows and the parts that were left out, and why
 */
public record ByGroup<R>(String column, List<String> values, List<R> results, List<Note> notes) {
  /** The column of a {@link #table} that holds each row's value. */
  public static final String BY = "By";

  /** Beyond these, the refused parts are only named. */
  private static final int MOST_REASONS = 3;

  private static final NoteKind REFUSED =
      NoteKind.warning("part-refused", "No result for %s %s: %s").exclusion();
  private static final NoteKind MORE_REFUSED =
      NoteKind.warning("parts-refused", "No result either for %s %s.")
          .remedy("Analyse one of them alone to see why.")
          .exclusion();
  private static final NoteKind UNLIKE =
      NoteKind.warning(
              "parts-unlike",
              "The parts by %s compare different levels, so their signs and sizes do not mean the same: %s.")
          .remedy("Give the levels the same names in every part, or analyse the parts one by one.");

  public static <R> ByGroup<R> whole(R result) {
    return new ByGroup<>("", List.of(""), List.of(result), List.of());
  }

  /**
   * Runs a step on each part, which no longer has the column. A part that the step refuses is left
   * out, and named with the reason.
   *
   * @param column empty to run the step once, on the whole table
   * @throws InvalidInputException if the step refuses every part
   */
  public static <R> ByGroup<R> run(Table table, String column, BiFunction<String, Table, R> step) {
    if (column.isEmpty()) {
      return whole(step.apply("", table));
    }
    Notes notes = new Notes();
    List<String> values = new ArrayList<>();
    List<R> results = new ArrayList<>();
    Map<String, List<String>> refused = new LinkedHashMap<>();
    new Parts(table, column, notes)
        .forEach(
            (value, part) -> {
              try {
                results.add(step.apply(value, part));
                values.add(value);
              } catch (InvalidInputException refusal) {
                refused
                    .computeIfAbsent(
                        String.valueOf(refusal.getMessage()), first -> new ArrayList<>())
                    .add(value);
              }
            });
    if (results.isEmpty()) {
      throw new InvalidInputException(
          refused.entrySet().stream()
              .limit(MOST_REASONS)
              .map(
                  one ->
                      "For %s %s: %s".formatted(column, Text.names(one.getValue()), one.getKey()))
              .collect(Collectors.joining(" ")));
    }
    refused.entrySet().stream()
        .limit(MOST_REASONS)
        .forEach(
            one -> notes.add(REFUSED.with(column, quoted(one.getValue().stream()), one.getKey())));
    if (refused.size() > MOST_REASONS) {
      notes.add(
          MORE_REFUSED.with(
              column, quoted(refused.values().stream().skip(MOST_REASONS).flatMap(List::stream))));
    }
    return new ByGroup<>(column, values, results, notes.list());
  }

  private static String quoted(Stream<String> names) {
    return names.map(Text::quote).collect(Collectors.joining(", "));
  }

  /** As {@link #run(Table, String, BiFunction)}; each part's rows are its share of the progress. */
  public static <R> ByGroup<R> run(
      Table table, String column, Progress progress, BiFunction<Table, Progress, R> step) {
    double[] done = {0};
    return run(
        table,
        column,
        (value, part) -> {
          double from = done[0];
          done[0] = Math.min(1, from + part.rowCount() / (double) Math.max(1, table.rowCount()));
          return step.apply(part, progress.part(from, done[0]));
        });
  }

  public boolean isSplit() {
    return !column.isEmpty();
  }

  /** After a step that takes all results at once and keeps their order. */
  public ByGroup<R> together(UnaryOperator<List<R>> step) {
    return new ByGroup<>(column, values, step.apply(results), notes);
  }

  /** The parts' notes, with like ones merged, and then those on the split itself. */
  public List<Note> notes(Function<R, List<Note>> ofPart) {
    LikeNotes like = new LikeNotes(column);
    for (int i = 0; i < results.size(); i++) {
      like.add(values.get(i), ofPart.apply(results.get(i)));
    }
    List<Note> own = isSplit() ? like.merged(results.size()) : ofPart.apply(results.get(0));
    return new Notes().addAll(own).addAll(notes).list();
  }

  /** What all parts went through, and then what happened to some of them. */
  public History history(Function<R, History> ofPart) {
    List<Note> shared = new ArrayList<>(ofPart.apply(results.get(0)).entries());
    results.forEach(result -> shared.retainAll(ofPart.apply(result).entries()));
    return new History(shared)
        .and(
            notes(
                result ->
                    ofPart.apply(result).entries().stream()
                        .filter(note -> !shared.contains(note))
                        .toList()));
  }

  /**
   * Adds a note if the parts do not all compare the same levels, in the same order.
   *
   * @param comparison what a part compares, such as "ctrl − drug"
   */
  public ByGroup<R> comparing(Function<R, String> comparison) {
    Map<String, List<String>> kinds = new LinkedHashMap<>();
    for (int i = 0; i < results.size(); i++) {
      kinds
          .computeIfAbsent(comparison.apply(results.get(i)), kind -> new ArrayList<>())
          .add(values.get(i));
    }
    if (kinds.size() < 2) {
      return this;
    }
    List<String> listed = new ArrayList<>();
    kinds.forEach((kind, parts) -> listed.add(kind + " in " + Text.names(parts)));
    Note unlike = UNLIKE.with(Text.quote(column), String.join("; ", listed));
    return new ByGroup<>(column, values, results, new Notes().addAll(notes).add(unlike).list());
  }

  /** One table of every part, stacked; if the table was split, behind the column {@link #BY}. */
  public Table table(Function<R, Table> ofPart) {
    if (!isSplit()) {
      return ofPart.apply(results.get(0));
    }
    return Tables.stacked(
        IntStream.range(0, results.size())
            .mapToObj(i -> Tables.labelled(ofPart.apply(results.get(i)), BY, values.get(i)))
            .toList());
  }
}
