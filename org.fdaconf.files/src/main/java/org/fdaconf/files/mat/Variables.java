package org.fdaconf.files.mat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.NoTable;
import org.fdaconf.files.format.Section;
import org.fdaconf.files.format.UniqueNames;
import org.jspecify.annotations.Nullable;

/**
 * Makes curve tables of a file's variables. A matrix has one curve a row, and its third dimension
 * holds channels. A vector with an entry for each curve labels them, and one that rises or falls
 * with an entry for each point gives the positions.
 */
final class Variables {
  private static final Pattern AXIS =
      Pattern.compile("(?i)(.*\\.)?(t|.*(time|wave|freq|lambda|percent).*)");
  private static final int FEWEST_POINTS = 3;

  private static final NoteKind LAYOUT =
      NoteKind.information("mat-layout", "Each %s of {names} is read as a curve of %s, at %s.");
  private static final NoteKind DOUBTFUL_LAYOUT =
      NoteKind.warning("mat-layout-doubtful", LAYOUT.wording())
          .remedy("If the curves lie in the columns, read one curve a column (--transpose).");
  private static final NoteKind STACKED =
      NoteKind.warning(
              "mat-stacked",
              "The matrices {names} are read together, and the column \"Variable\" tells them apart.")
          .remedy("If they hold different quantities, choose one as the sheet (--sheet).");
  private static final NoteKind UNUSED =
      NoteKind.information(
          "mat-unused", "These variables neither hold nor label the curves: {names}.");
  private static final NoteKind UNREAD =
      NoteKind.warning("mat-unread", "These variables are of a kind that is not read: {names}.")
          .remedy("If they are needed, save them as real matrices, or as cell arrays of text.");

  /** One of the two lists is empty. */
  private record Vector(String name, double[] numbers, List<String> texts) {
    int length() {
      return numbers.length + texts.size();
    }

    boolean isMonotone() {
      return numbers.length > 1
          && IntStream.range(1, numbers.length)
              .allMatch(
                  i ->
                      Double.isFinite(numbers[i] - numbers[0])
                          && (numbers[i] - numbers[i - 1]) * (numbers[1] - numbers[0]) > 0);
    }

    boolean isAxis() {
      return AXIS.matcher(name).matches() && isMonotone();
    }

    Column.Type type() {
      boolean whole = Arrays.stream(numbers).allMatch(number -> number == (int) number);
      return !texts.isEmpty() ? Column.Type.TEXT : whole ? Column.Type.INTEGER : Column.Type.NUMBER;
    }
  }

  /** The values lie as MATLAB stores them, column by column. */
  private record Curves(
      String name, int count, int points, int channels, boolean turned, double[] values) {
    double[] curve(int index, int channel) {
      int start = channel * count * points;
      double[] curve = new double[points];
      Arrays.setAll(
          curve,
          point -> values[start + (turned ? index * points + point : point * count + index)]);
      return curve;
    }
  }

  private final List<Curves> matrices = new ArrayList<>();
  private final List<Vector> vectors = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private long held;

  long held() {
    return held;
  }

  void addNumbers(String name, int[] shape, double[] values) {
    names.add(name);
    held += values.length;
    if (values.length > 1 && Math.max(shape[0], shape[1]) == values.length) {
      vectors.add(new Vector(name, values, List.of()));
    } else if (values.length > 1 && shape[1] > 1) {
      matrices.add(
          new Curves(name, shape[0], shape[1], shape.length > 2 ? shape[2] : 1, false, values));
    }
  }

  void addTexts(String name, List<String> texts) {
    names.add(name);
    if (texts.size() > 1) {
      vectors.add(new Vector(name, new double[0], texts));
    }
  }

  void addOther(String name) {
    unread.add(name);
  }

  /** Matrices of the same points make one table, the largest first; then each comes by itself. */
  List<Section> sections() throws NoTable {
    List<Curves> all =
        matrices.isEmpty() ? singleCurves() : matrices.stream().map(this::oriented).toList();
    if (all.isEmpty()) {
      throw new NoTable(
          "It is a MAT file without a matrix of real numbers%s. In MATLAB, save the curves as a matrix with one curve a row."
              .formatted(
                  unread.isEmpty()
                      ? ""
                      : ", and with variables of other kinds: " + Text.names(unread)));
    }
    Map<List<Integer>, List<Curves>> alike = new LinkedHashMap<>();
    all.forEach(
        one ->
            alike
                .computeIfAbsent(List.of(one.points, one.channels), key -> new ArrayList<>())
                .add(one));
    List<List<Curves>> groups = new ArrayList<>(alike.values());
    groups.sort(
        Comparator.comparingLong(
            group -> -group.stream().mapToLong(one -> one.values.length).sum()));
    List<Section> sections = new ArrayList<>();
    for (List<Curves> group : groups) {
      String name =
          group.get(0).name + (group.size() == 1 ? "" : " and " + (group.size() - 1) + " more");
      sections.add(section(name, group));
      if (group.size() > 1) {
        group.forEach(one -> sections.add(section(one.name, List.of(one)).asPart()));
      }
    }
    return sections;
  }

  /** Without a matrix, each vector is a curve, but for that of the positions. */
  private List<Curves> singleCurves() {
    List<Vector> curves =
        vectors.stream()
            .filter(vector -> vector.numbers.length >= FEWEST_POINTS && !vector.isAxis())
            .toList();
    List<Vector> rough = curves.stream().filter(vector -> !vector.isMonotone()).toList();
    List<Vector> chosen =
        rough.isEmpty() || vectors.stream().anyMatch(Vector::isAxis) ? curves : rough;
    vectors.removeAll(chosen);
    return chosen.stream()
        .map(vector -> new Curves(vector.name, 1, vector.length(), 1, false, vector.numbers))
        .toList();
  }

  /** The curves lie in the columns if the rows have an axis, or only the columns have labels. */
  private Curves oriented(Curves matrix) {
    List<Vector> rows = ofLength(matrix.count);
    List<Vector> columns = ofLength(matrix.points);
    boolean turned =
        matrix.count != matrix.points
            && columns.stream().noneMatch(Vector::isAxis)
            && rows.stream().allMatch(Vector::isMonotone)
            && (rows.stream().anyMatch(Vector::isAxis)
                || columns.stream()
                    .anyMatch(vector -> vector.numbers.length > 0 && !vector.isMonotone()));
    return turned
        ? new Curves(
            matrix.name,
            /* count= */ matrix.points,
            /* points= */ matrix.count,
            matrix.channels,
            true,
            matrix.values)
        : matrix;
  }

  private List<Vector> ofLength(int length) {
    return vectors.stream().filter(vector -> vector.length() == length).toList();
  }

  private Section.Stated section(String name, List<Curves> group) {
    Curves first = group.get(0);
    Limits.requirePoints(first.points);
    boolean sameCounts = group.stream().allMatch(one -> one.count == first.count);
    List<Vector> candidates = ofLength(first.points);
    Optional<Vector> axis =
        candidates.stream()
            .filter(Vector::isAxis)
            .findFirst()
            .or(
                () ->
                    candidates.stream()
                        .filter(vector -> vector.isMonotone() && first.count != first.points)
                        .findFirst());
    List<Vector> labels =
        ofLength(first.count).stream()
            .filter(vector -> sameCounts && !axis.equals(Optional.of(vector)))
            .toList();
    List<String> points =
        IntStream.range(0, first.points)
            .mapToObj(
                i ->
                    axis.map(vector -> Text.number(vector.numbers[i], 15))
                        .orElse(String.valueOf(i + 1)))
            .toList();

    List<String> own = group.stream().map(Curves::name).toList();
    List<String> unused = new ArrayList<>(names);
    unused.removeAll(own);
    labels.forEach(label -> unused.remove(label.name));
    axis.ifPresent(vector -> unused.remove(vector.name));
    boolean doubtful =
        first.count > first.points && labels.isEmpty() && axis.isEmpty() && !first.turned;
    Notes notes =
        new Notes()
            .addIfAny(
                doubtful ? DOUBTFUL_LAYOUT : LAYOUT,
                first.count > 1 ? own : List.of(),
                first.turned ? "column" : "row",
                Text.count(first.points, "point"),
                axis.map(vector -> "the positions in " + Text.quote(vector.name))
                    .orElse("1, 2, 3 and so on"))
            .addIfAny(STACKED, group.size() > 1 ? own : List.of())
            .addIfAny(UNUSED, unused)
            .addIfAny(UNREAD, unread);
    Table table = table(group, labels, points);
    String what =
        "a MAT file with " + Text.count(table.rowCount(), "curve") + " in " + Text.names(own);
    return new Section.Stated(name, what, table, Source.rows(points), notes.list());
  }

  private static Table table(List<Curves> group, List<Vector> labels, List<String> points) {
    boolean stacked = group.size() > 1;
    int channels = group.get(0).channels;
    UniqueNames unique = new UniqueNames();
    List<Column> columns = new ArrayList<>();
    labels.forEach(label -> columns.add(new Column(unique.of(label.name), label.type())));
    if (stacked) {
      columns.add(Column.text(unique.of("Variable")));
    }
    if (channels > 1) {
      columns.addAll(
          List.of(Column.integer(unique.of("Curve")), Column.integer(unique.of("Channel"))));
    }
    points.forEach(point -> columns.add(Column.number(point)));
    long[] starts = new long[group.size() + 1];
    for (int i = 0; i < group.size(); i++) {
      starts[i + 1] = starts[i] + (long) group.get(i).count * channels;
    }
    return new CurveTable(
        columns,
        starts[group.size()],
        row -> {
          int found = Arrays.binarySearch(starts, row);
          int which = found >= 0 ? found : -found - 2;
          int index = (int) ((row - starts[which]) / channels);
          List<@Nullable Object> cells = new ArrayList<>();
          for (int i = 0; i < labels.size(); i++) {
            cells.add(cell(labels.get(i), index, columns.get(i).type()));
          }
          cells.addAll(stacked ? List.of(group.get(which).name) : List.of());
          cells.addAll(channels > 1 ? List.of(row / channels + 1, row % channels + 1) : List.of());
          return new CurveTable.Curve(
              cells.toArray(), group.get(which).curve(index, (int) (row % channels)));
        });
  }

  private static @Nullable Object cell(Vector label, int index, Column.Type type) {
    if (type == Column.Type.TEXT) {
      return label.texts.get(index).isEmpty() ? null : label.texts.get(index);
    } else if (type == Column.Type.INTEGER) {
      return (long) label.numbers[index];
    }
    return Double.isNaN(label.numbers[index]) ? null : label.numbers[index];
  }
}
