package org.fdaconf.files.c3d;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.Section;
import org.fdaconf.files.format.UniqueNames;
import org.jspecify.annotations.Nullable;

/** The tables of a C3D file, which share one clock: it starts with the capture's first frame. */
final class Trial {
  private static final String TIME = "Time (s)";
  private static final String SUBJECT = "Subject";
  private static final int MOST_HEADER_EVENTS = 18;

  /** The kinds of model output, each with the unit that holds if the file names none. */
  private static final Map<String, String> OUTPUTS =
      Map.of("ANGLE", "deg", "FORCE", "", "MOMENT", "", "POWER", "", "SCALAR", "", "REACTION", "");

  private static final NoteKind ROTATIONS =
      NoteKind.information("c3d-rotations", "The file's rotation matrices are not read.");

  private record Event(double time, String context, String label, String subject) {}

  private final ByteBuffer header;
  private final Parameters parameters;
  private final Frames frames;
  private final String subject;

  Trial(ByteBuffer header, Parameters parameters, Frames frames) {
    this.header = header;
    this.parameters = parameters;
    this.frames = frames;
    List<String> subjects =
        parameters.texts("SUBJECTS:NAMES").stream().filter(name -> !name.isEmpty()).toList();
    subject = subjects.size() == 1 ? subjects.get(0) : "";
  }

  List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    if (frames.count() > 0 && frames.points() > 0) {
      sections.addAll(points());
    }
    if (frames.count() > 0 && frames.channels() > 0) {
      sections.add(analog());
    }
    List<Event> events = events();
    if (!events.isEmpty() && !sections.isEmpty()) {
      String what = "a C3D file with " + Text.count(events.size(), "event");
      sections.add(
          new Section.Stated("Events", what, table(events), Source.DEFAULTS, List.of()).asPart());
    }
    return sections;
  }

  /** Markers and model outputs, and then the angles alone, which most studies compare. */
  private List<Section> points() {
    Map<String, String> units = new HashMap<>();
    OUTPUTS.keySet().stream()
        .sorted()
        .forEach(
            kind -> {
              String unit =
                  parameters.text("POINT:" + kind + "_UNITS", OUTPUTS.getOrDefault(kind, ""));
              parameters
                  .texts("POINT:" + kind + "S")
                  .forEach(label -> units.putIfAbsent(label, unit));
            });
    List<String> labels = parameters.texts("POINT:LABELS");
    String length = parameters.text("POINT:UNITS", "");
    UniqueNames unique = new UniqueNames();
    List<String> names = new ArrayList<>();
    for (int point = 0; point < frames.points(); point++) {
      String name = unique.of(name(labels, point, "Point "));
      for (String axis : List.of(" X", " Y", " Z")) {
        names.add(withUnit(name + axis, units.getOrDefault(at(labels, point), length)));
      }
    }
    Section all =
        recording(
            "Points",
            names,
            1,
            (frame, sample, signal) -> frames.coordinate(frame, signal / 3, signal % 3));
    List<String> ofAngles = parameters.texts("POINT:ANGLES");
    int[] angles =
        IntStream.range(0, names.size())
            .filter(i -> !at(labels, i / 3).isEmpty() && ofAngles.contains(at(labels, i / 3)))
            .toArray();
    return angles.length == 0
        ? List.of(all)
        : List.of(
            all,
            recording(
                    "Angles",
                    IntStream.of(angles).mapToObj(names::get).toList(),
                    1,
                    (frame, sample, signal) ->
                        frames.coordinate(frame, angles[signal] / 3, angles[signal] % 3))
                .asPart());
  }

  private Section analog() {
    // Whatever a file says, a zero in the middle of the 16 bits makes sense only without a sign.
    boolean unsigned =
        parameters.text("ANALOG:FORMAT", "").equalsIgnoreCase("UNSIGNED")
            || Arrays.stream(parameters.numbers("ANALOG:OFFSET", true))
                .limit(frames.channels())
                .anyMatch(zero -> Math.abs(zero - 0x8000) < 0x200);
    double[] offsets = parameters.numbers("ANALOG:OFFSET", unsigned);
    double[] scales = parameters.numbers("ANALOG:SCALE", false);
    double general = parameters.number("ANALOG:GEN_SCALE", 1);
    if (scales.length < frames.channels() && frames.scale() >= 0) {
      throw C3d.damaged("it lacks the scales of its analog channels");
    }
    List<String> labels = parameters.texts("ANALOG:LABELS");
    List<String> units = parameters.texts("ANALOG:UNITS");
    UniqueNames unique = new UniqueNames();
    unique.of("Time");
    unique.of(SUBJECT);
    List<String> names = new ArrayList<>();
    for (int channel = 0; channel < frames.channels(); channel++) {
      names.add(withUnit(unique.of(name(labels, channel, "Channel ")), at(units, channel)));
    }
    return recording(
        "Analog",
        names,
        frames.samples(),
        (frame, sample, channel) ->
            (frames.analog(frame, sample, channel, unsigned)
                    - (channel < offsets.length ? offsets[channel] : 0))
                * (channel < scales.length ? scales[channel] : 1)
                * general);
  }

  private Section.Stated recording(
      String name, List<String> signals, int rowsAFrame, Recording.Signals values) {
    List<Column> columns = new ArrayList<>(List.of(Column.number(TIME)));
    signals.forEach(signal -> columns.add(Column.number(signal)));
    if (!subject.isEmpty()) {
      columns.add(Column.text(SUBJECT));
    }
    String what =
        "a C3D recording of %s at %s Hz"
            .formatted(
                Text.count(signals.size(), "signal"), Text.number(frames.rate() * rowsAFrame));
    List<Note> notes =
        parameters.number("ROTATION:USED", 0) > 0 ? List.of(ROTATIONS.with()) : List.of();
    Table table = new Recording(columns, frames, rowsAFrame, values, subject);
    return new Section.Stated(name, what, table, Source.columns(TIME, signals), notes);
  }

  /** From the parameters, which store minutes and seconds; older files have them in the header. */
  private List<Event> events() {
    List<Event> events = new ArrayList<>();
    double[] times = parameters.numbers("EVENT:TIMES", false);
    List<String> contexts = parameters.texts("EVENT:CONTEXTS");
    List<String> labels = parameters.texts("EVENT:LABELS");
    List<String> subjects = parameters.texts("EVENT:SUBJECTS");
    double used = parameters.number("EVENT:USED", times.length);
    for (int i = 0; i < used && 2 * i + 1 < times.length; i++) {
      double time = 60 * times[2 * i] + C3d.decimal(times[2 * i + 1]);
      events.add(new Event(time, at(contexts, i), at(labels, i), at(subjects, i)));
    }
    int inHeader =
        events.isEmpty() && header.getChar(300) <= MOST_HEADER_EVENTS ? header.getChar(300) : 0;
    for (int i = 0; i < inHeader; i++) {
      double time = C3d.decimal(frames.processor().real(header, 304 + 4 * i));
      events.add(new Event(time, "", Parameters.text(header.slice(396 + 4 * i, 4)), ""));
    }
    events.sort(Comparator.comparingDouble(Event::time));
    return events;
  }

  private static Table table(List<Event> events) {
    List<Column> columns =
        List.of(
            Column.number(TIME),
            Column.text("Context"),
            Column.text("Label"),
            Column.text(SUBJECT));
    List<@Nullable Object[]> rows = new ArrayList<>();
    events.forEach(
        event ->
            rows.add(ComputedTable.row(event.time, event.context, event.label, event.subject)));
    boolean named =
        events.stream().map(Event::subject).filter(name -> !name.isEmpty()).distinct().count() > 1;
    return ComputedTable.of(columns.subList(0, named ? 4 : 3), rows);
  }

  /** Without the prefix of a file's only subject, so that the columns of a study's files match. */
  private String name(List<String> labels, int index, String unnamed) {
    String label = at(labels, index);
    String bare =
        !subject.isEmpty() && label.startsWith(subject + ":")
            ? label.substring(subject.length() + 1)
            : label;
    return bare.isEmpty() ? unnamed + (index + 1) : bare;
  }

  private static String withUnit(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  private static String at(List<String> texts, int index) {
    return index < texts.size() ? texts.get(index) : "";
  }
}
