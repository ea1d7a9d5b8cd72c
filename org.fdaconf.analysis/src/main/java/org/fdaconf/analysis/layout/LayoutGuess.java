package org.fdaconf.analysis.layout;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.CalendarNames;
import org.fdaconf.analysis.input.Clocks;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/**
 * Checks a table that is taken for one curve a row against the other layouts. Names alone decide
 * nothing: the values must also be smoother down the columns than along the rows.
 */
public final class LayoutGuess {
  /** Positions stand in one of so many first columns. */
  private static final int LEADING = 2_000;

  static final int SHORTEST_CURVE = 4;

  /** Room for two coordinates, a position and a value. */
  private static final int NARROW = 4;

  /** Fewer rows than this may look smooth by chance. */
  private static final int TELLING_ROWS = 10;

  /** Values of {@link Series#roughness}. */
  private static final double SMOOTH = 0.5;

  private static final double ROUGH = 1.0;

  private final List<Column> columns;
  private final Set<String> reserved;
  private final Headings headings;
  private final TableHead head;
  private final List<String> guessed;
  private final Naming naming;

  public LayoutGuess(Table table, Set<String> reserved) {
    this.reserved = reserved;
    columns = table.columns();
    headings = Headings.of(table);
    head = new TableHead(table);
    guessed = CurveColumns.guess(columns, reserved);
    naming = Naming.of(guessed);
  }

  /** The column that runs like positions, whatever the others hold; empty if there is none. */
  public String positionColumn() {
    int argument = positions();
    return argument < 0 ? "" : columns.get(argument).name();
  }

  /**
   * The column of positions, if the table has one curve a column; else empty.
   *
   * @throws InvalidInputException if the table is a long one, or its layout is in doubt
   */
  public String argument() {
    if (naming == Naming.MONTHS) {
      return "";
    }
    if (!reserved.contains(columns.get(0).name())) {
      ReadingBlocks.refusePlates(head, guessed);
    }
    int argument = positions();
    if (argument < 0 && naming != Naming.NUMBERS) {
      new LongTableCheck(columns, reserved, head).refuse(this::couldBeLongArgument);
    }
    int[] values = values(argument);
    double down = median(Arrays.stream(values).limit(200).mapToObj(head::column));
    double across = median(IntStream.range(0, head.size()).mapToObj(row -> head.row(row, values)));
    Smoothness smooth = new Smoothness(down, across, head.size(), naming == Naming.NUMBERS);
    String name = argument < 0 ? "" : columns.get(argument).name();
    if (argument >= 0 && values.length > 0) {
      if (isUnnamedPositions(argument)) {
        return name;
      } else if (isNamedArgument(argument)) {
        String found = besideNamedArgument(argument, values.length, smooth);
        if (!found.isEmpty()) {
          ReadingBlocks.refuseRounds(head, columns, found);
        }
        return found;
      } else if (!isIdentifier(argument) && wouldBePoint(argument) && smooth.rows()) {
        throw doubt(name);
      } else if (!isIdentifier(argument)
          && (values.length == 1
              || wouldBePoint(argument)
              || (smooth.columns() && naming != Naming.NUMBERS))) {
        return name;
      } else if (naming != Naming.NUMBERS
          && leavesOutMost()
          && isGrid(argument)
          && Series.hasFractions(head.column(argument))) {
        throw doubt(name);
      }
    }
    if (smooth.columns() && down < across / 5 && naming != Naming.NUMBERS) {
      throw doubt(name);
    }
    return "";
  }

  /** Whether the column that was found is named like positions, or no column has a name. */
  public boolean isSure(String argument) {
    return headings.absent()
        || (isNamedArgument(Table.find(columns, argument)) && naming != Naming.NUMBERS);
  }

  /** The typical roughness down a column and across a row; NaN where there are too few values. */
  private record Smoothness(double down, double across, int rowCount, boolean namedByPositions) {
    /** Curves in columns may be in the order of their levels, but are then far smoother still. */
    boolean rows() {
      return across < ROUGH && (namedByPositions || !(down < across / 4));
    }

    boolean columns() {
      return down < SMOOTH && rowCount >= TELLING_ROWS && !(across < ROUGH);
    }

    boolean favoursColumns() {
      return !rows() && down < Math.min(ROUGH, across);
    }
  }

  private String besideNamedArgument(int argument, int curves, Smoothness smooth) {
    String name = columns.get(argument).name();
    boolean paired = guessed.contains(name);
    if (naming == Naming.NUMBERS && !paired) {
      boolean bare = !NameKinds.isArgument(NameKinds.form(guessed.get(0)));
      return curves == 1 || (bare && smooth.columns() && smooth.favoursColumns()) ? name : "";
    } else if (curves < 3
        || !headings.of(name).unit().isEmpty()
        || wouldBePoint(argument)
        || (isGrid(argument) && naming == Naming.LABELS)
        || (NameKinds.isOnlyArgument(name) && hasRowsOfWells())
        || smooth.favoursColumns()) {
      return name;
    }
    // A date names a curve as often as it places a value.
    if ((smooth.rows() && !leavesOutMost() && !(smooth.down() < SMOOTH && leavesOutAStem()))
        || CalendarNames.time(head.text(0, argument)) instanceof LocalDate) {
      return "";
    }
    throw doubt(name);
  }

  /** Whether most columns are wells, of which the guess would take one row for the points. */
  private boolean hasRowsOfWells() {
    List<String> wells = columns.stream().map(Column::name).filter(NameKinds::isWell).toList();
    return 2 * wells.size() > columns.size()
        && wells.stream().map(NameKinds::form).distinct().count() > 2;
  }

  /** As where a few of a logger's channels are named alike, and would be taken for the points. */
  private boolean leavesOutMost() {
    return 3L * guessed.size() < columns.stream().filter(Column::isNumeric).count();
  }

  /** As where "dry_1, dry_2" would be the points, and "wet_1, wet_2" would be left beside them. */
  private boolean leavesOutAStem() {
    Set<String> points = Set.copyOf(guessed);
    List<String> others =
        columns.stream()
            .filter(Column::isNumeric)
            .map(Column::name)
            .filter(
                name ->
                    NameKinds.isNumbered(name)
                        && !points.contains(name)
                        && !reserved.contains(name))
            .map(NameKinds::form)
            .toList();
    return Set.copyOf(others).size() < others.size();
  }

  /** The first column that runs in one direction, a named one before others; or -1. */
  private int positions() {
    int[] found =
        IntStream.range(0, Math.min(LEADING, columns.size()))
            .filter(i -> i == 0 || NameKinds.isOnlyArgument(columns.get(i).name()) || isRepeated(i))
            .filter(i -> !reserved.contains(columns.get(i).name()) && runs(i))
            .toArray();
    return Arrays.stream(found)
        .filter(i -> NameKinds.isArgument(columns.get(i).name()) && !Series.counts(head.column(i)))
        .findFirst()
        .orElse(found.length == 0 ? -1 : found[0]);
  }

  /** Whether the second column is the first of the positions in pairs of values and positions. */
  private boolean isRepeated(int column) {
    return column == 1
        && columns.size() > 3
        && NameKinds.isArgument(columns.get(1).name())
        && Arrays.equals(head.column(1), head.column(3));
  }

  private boolean isNamedArgument(int column) {
    return NameKinds.isArgument(columns.get(column).name())
        || (head.size() > 0 && head.text(0, column).matches("\\d+ ?(s|min|h|nm)"));
  }

  private boolean runs(int column) {
    double[] numbers = Series.present(head.column(column));
    // Without a header, several curves may stand below each other, which is refused later.
    int first = columns.size() == 2 ? Series.firstRun(numbers).length : numbers.length;
    int end = headings.absent() ? Math.min(first, 100) : numbers.length;
    // A run that was stopped early ends in rows at time zero.
    while (end > 1 && numbers[end - 1] == 0) {
      end--;
    }
    int present = numbers.length;
    numbers = Arrays.copyOf(numbers, end);
    if (present == 0 && isNamedArgument(column)) {
      // Positions such as "600 s", or dates in a local form.
      return head.size() >= SHORTEST_CURVE
          && head.texts(column).stream().filter(text -> text.matches("-?\\d.*")).distinct().count()
              == head.size();
    }
    if (!columns.get(column).isNumeric()
        && Arrays.stream(numbers).distinct().count() == Math.max(numbers.length, 1)) {
      Clocks.runOn(List.of(numbers));
    }
    return present >= 3
        && numbers.length >= Math.min(present - 1, 3)
        && 2 * present >= Math.min(head.size(), 200)
        && Series.runsOneWay(numbers);
  }

  private boolean isUnnamedPositions(int column) {
    double[] numbers = head.column(column);
    return headings.absent()
        && !Series.counts(numbers)
        && (columns.size() == 2 || head.size() >= TELLING_ROWS);
  }

  /** Whether a column that steps like a grid would become the first point of every curve. */
  private boolean wouldBePoint(int column) {
    return naming == Naming.WORDS && guessed.contains(columns.get(column).name()) && isGrid(column);
  }

  private boolean isGrid(int column) {
    return head.size() >= TELLING_ROWS && Series.stepsEvenly(Series.present(head.column(column)));
  }

  private boolean isIdentifier(int column) {
    return CurveNames.isIdLike(columns.get(column)) || Series.counts(head.column(column));
  }

  /** The columns that would be curves, or the points of curves. */
  private int[] values(int argument) {
    Set<String> points = Set.copyOf(guessed);
    String form = argument < 0 ? "\0" : NameKinds.form(columns.get(argument).name());
    int[] numeric =
        IntStream.of(Column.where(columns, c -> c.isNumeric() && !reserved.contains(c.name())))
            .filter(i -> i != argument)
            .filter(i -> headings.absent() || !NameKinds.form(columns.get(i).name()).equals(form))
            .toArray();
    int[] named =
        IntStream.of(numeric).filter(i -> points.contains(columns.get(i).name())).toArray();
    return named.length >= 3 || argument < 0 ? named : numeric;
  }

  /** Beside numbered columns, the argument must be named so, and the rows must be no curves. */
  private boolean couldBeLongArgument(int column) {
    Column candidate = columns.get(column);
    boolean named =
        NameKinds.isArgument(candidate.name())
            || NameKinds.isOnlyArgumentRunTogether(candidate.name());
    if (reserved.contains(candidate.name()) || (CurveNames.isIdLike(candidate) && !named)) {
      return false;
    } else if (headings.absent() && columns.size() <= NARROW) {
      // Without names, the positions are those that change from row to row.
      return head.size() > 1 && !head.text(0, column).equals(head.text(1, column));
    } else if (naming == Naming.WORDS) {
      return guessed.isEmpty() || guessed.contains(candidate.name()) || named;
    }
    int[] values = values(column);
    return named
        && median(IntStream.range(0, head.size()).mapToObj(row -> head.row(row, values))) > ROUGH
        && median(Arrays.stream(values).mapToObj(head::column)) < SMOOTH;
  }

  /** The refusal of a table that may have its positions in this column, or in none. */
  public static InvalidInputException doubt(String argument) {
    return new InvalidInputException(
        "The table may have one curve a column, not one a row. If so, choose that layout %s. If each row is a curve, choose the curve columns (--columns)."
            .formatted(
                argument.isEmpty()
                    ? "(--transpose, or --argument for a column of positions)"
                    : "with the positions in " + Text.quote(argument) + " (--argument)"));
  }

  private static double median(Stream<double[]> series) {
    double[] sorted = Series.present(series.mapToDouble(Series::roughness).sorted().toArray());
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
