package org.fdaconf.knime.node.curvereader;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.read.Detected;
import org.fdaconf.files.read.ReadCurves;
import org.fdaconf.files.table.Formats;
import org.fdaconf.knime.bridge.KnimePaths;
import org.fdaconf.knime.dialog.GridChoices;
import org.fdaconf.knime.dialog.MissingChoice;
import org.fdaconf.knime.dialog.RepeatChoice;
import org.knime.core.node.BufferedDataTable;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Tries the reading whenever a field changes, for the message and the lists. */
final class Detection implements StateProvider<Detected> {
  // A path that is still being typed may name a whole disk. A busy machine gets longer.
  private static final Duration MOST_WORK = Duration.ofSeconds(2);
  private static final Duration MOST_WAIT = Duration.ofSeconds(10);
  private static final int MOST_PATHS = 1_000;
  private static final int MOST_OFFERED = 500;

  interface FilesField extends ParameterReference<FileFields> {}

  interface TableField extends ParameterReference<TableFields> {}

  interface FormatField extends ParameterReference<FormatFields> {}

  interface PointsField extends ParameterReference<String> {}

  interface OriginField extends ParameterReference<GridChoices.Origin> {}

  interface WindowsField extends ParameterReference<String> {}

  interface PeriodField extends ParameterReference<Optional<String>> {}

  interface MissingField extends ParameterReference<MissingChoice> {}

  interface RepeatsField extends ParameterReference<RepeatChoice> {}

  interface KeepIncompleteField extends ParameterReference<Boolean> {}

  /** Each copies one field's present entry. */
  private final List<Consumer<CurveReaderParameters>> entries = new ArrayList<>();

  @Override
  public void init(StateProviderInitializer fields) {
    fields.computeBeforeOpenDialog();
    follow(fields, FilesField.class, (p, entry) -> p.files = entry);
    follow(fields, TableField.class, (p, entry) -> p.table = entry);
    follow(fields, FormatField.class, (p, entry) -> p.format = entry);
    follow(fields, GridChoices.AlignmentField.class, (p, entry) -> p.alignment = entry);
    follow(fields, PointsField.class, (p, entry) -> p.points = entry);
    follow(fields, OriginField.class, (p, entry) -> p.origin = entry);
    follow(fields, WindowsField.class, (p, entry) -> p.windows = entry);
    follow(fields, PeriodField.class, (p, entry) -> p.period = entry);
    follow(fields, MissingField.class, (p, entry) -> p.missingValues = entry);
    follow(fields, RepeatsField.class, (p, entry) -> p.repeats = entry);
    follow(fields, KeepIncompleteField.class, (p, entry) -> p.keepIncomplete = entry);
  }

  private <T> void follow(
      StateProviderInitializer fields,
      Class<? extends ParameterReference<T>> field,
      BiConsumer<CurveReaderParameters, T> setter) {
    Supplier<T> entry = fields.computeFromValueSupplier(field);
    entries.add(parameters -> setter.accept(parameters, entry.get()));
  }

  @Override
  public Detected computeState(NodeParametersInput input) {
    try {
      CurveReaderParameters parameters = new CurveReaderParameters();
      entries.forEach(entry -> entry.accept(parameters));
      FileFields chosen = parameters.files;
      if (input.getInPortSpec(0).isEmpty()) {
        return chosen.isChosen()
            ? look(parameters, List.of(chosen.location()))
            : nothing("Choose a file or a folder to see how it is read.");
      }
      Optional<BufferedDataTable> list = input.getInTable(0);
      if (list.isEmpty()) {
        return nothing("Run the node before this one to see how the files are read.");
      }
      return look(
          parameters,
          chosen.pathColumn(list.get().getDataTableSpec()).locations(list.get(), MOST_PATHS));
    } catch (InvalidInputException refusal) {
      return new Detected(List.of(), List.of(), List.of(), String.valueOf(refusal.getMessage()));
    } catch (CancellationException tooSlow) {
      return nothing("The files take too long to list here. The node will list them when it runs.");
    }
  }

  private Detected look(CurveReaderParameters parameters, List<FSLocation> locations) {
    if (locations.stream().anyMatch(KnimePaths::isOnTheWeb)) {
      return nothing("A file on the web is fetched only when the node runs.");
    }
    try (KnimePaths paths = new KnimePaths()) {
      return withUnfilledFields(
          Detected.of(
              locations.stream().map(paths::resolve).toList(), parameters.settings(), patience()),
          parameters.table.unfilled());
    }
  }

  private static Detected withUnfilledFields(Detected found, List<String> unfilled) {
    if (unfilled.isEmpty() || found.columns().isEmpty()) {
      return found;
    }
    return new Detected(
        found.findings(),
        found.columns(),
        found.notes(),
        "Fill in %s below.".formatted(Text.names(unfilled)));
  }

  private static Progress patience() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long due = System.nanoTime() + MOST_WAIT.toNanos();
    long worked = threads.getCurrentThreadCpuTime() + MOST_WORK.toNanos();
    AtomicInteger calls = new AtomicInteger();
    return fraction -> {
      if (System.nanoTime() - due > 0
          || (calls.incrementAndGet() % 64 == 0 && threads.getCurrentThreadCpuTime() > worked)) {
        throw new CancellationException();
      }
    };
  }

  private static Detected nothing(String reason) {
    return new Detected(List.of(reason), List.of(), List.of(), "");
  }

  /** What the dialog makes of a detection. */
  abstract static class Shown {
    Supplier<Detected> detected = () -> nothing("");

    public void init(StateProviderInitializer fields) {
      detected = fields.computeFromProvidedState(Detection.class);
    }

    Stream<String> columns() {
      return detected.get().columns().stream().limit(MOST_OFFERED);
    }
  }

  /** The fault first, then the outcome, then what needs a look, and last what is sure. */
  static final class Findings extends Shown implements StateProvider<Optional<Message>> {
    @Override
    public Optional<Message> computeState(NodeParametersInput input) {
      Detected found = detected.get();
      List<String> warnings = Wording.warnings(found.notes());
      List<String> lines = new ArrayList<>(found.findings());
      lines.addAll(found.refusal().isEmpty() ? 1 : 0, warnings);
      lines.add(0, found.refusal());
      found.notes().stream()
          .filter(note -> !note.isWarning() && !note.is(Formats.TABLES))
          .map(Wording::fact)
          .forEach(lines::add);
      String text = FieldNames.in(String.join(" ", lines).strip());
      if (!found.refusal().isEmpty()) {
        return Optional.of(new Message("This cannot be read yet", text, MessageType.WARNING));
      }
      return Optional.of(
          warnings.isEmpty()
              ? new Message("What was detected", text, MessageType.INFO)
              : new Message("What was detected needs a look", text, MessageType.WARNING));
    }
  }

  /** By number where the file cannot be seen yet. */
  static final class Sheets extends Shown implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      Detected found = detected.get();
      boolean unseen = found.columns().isEmpty() && found.tables().isEmpty();
      return Choices.after(
          new StringChoice("", "(the first with values)"),
          unseen
              ? IntStream.rangeClosed(1, 20).mapToObj(String::valueOf)
              : found.tables().stream().distinct());
    }
  }

  static final class ColumnOrNone extends Shown implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return Choices.after(new StringChoice("", "(none)"), columns());
    }
  }

  static final class LabelColumns extends Shown implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return Stream.concat(columns(), Stream.of(ReadCurves.FILE))
          .distinct()
          .map(name -> new StringChoice(name, name))
          .toList();
    }
  }
}
