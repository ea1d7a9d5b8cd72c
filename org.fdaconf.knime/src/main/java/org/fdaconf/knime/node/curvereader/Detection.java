package org.fdaconf.knime.node.curvereader;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.read.Detected;
import org.fdaconf.files.read.ReadCurves;
import org.fdaconf.knime.bridge.KnimePaths;
import org.knime.core.node.BufferedDataTable;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Looks at the top of the first file whenever a field changes, for the message and the lists. */
final class Detection implements StateProvider<Detected> {
  // A path that is still being typed may name a whole disk.
  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final int MOST_PATHS = 1_000;
  private static final int MOST_OFFERED = 500;

  interface FilesField extends ParameterReference<FileFields> {}

  interface TableField extends ParameterReference<TableFields> {}

  interface FormatField extends ParameterReference<FormatFields> {}

  private Supplier<FileFields> files = FileFields::new;
  private Supplier<TableFields> table = TableFields::new;
  private Supplier<FormatFields> format = FormatFields::new;

  @Override
  public void init(StateProviderInitializer fields) {
    fields.computeBeforeOpenDialog();
    files = fields.computeFromValueSupplier(FilesField.class);
    table = fields.computeFromValueSupplier(TableField.class);
    format = fields.computeFromValueSupplier(FormatField.class);
  }

  @Override
  public Detected computeState(NodeParametersInput input) {
    try {
      FileFields chosen = files.get();
      if (input.getInPortSpec(0).isEmpty()) {
        return chosen.isChosen()
            ? look(List.of(chosen.location()))
            : nothing("Choose a file or a folder to see how it is read.");
      }
      Optional<BufferedDataTable> list = input.getInTable(0);
      if (list.isEmpty()) {
        return nothing("Run the node before this one to see how the files are read.");
      }
      return look(
          chosen.pathColumn(list.get().getDataTableSpec()).locations(list.get(), MOST_PATHS));
    } catch (InvalidInputException refusal) {
      return new Detected(List.of(), List.of(), List.of(), String.valueOf(refusal.getMessage()));
    } catch (CancellationException tooSlow) {
      return nothing("The files take too long to list here. The node will list them when it runs.");
    }
  }

  private Detected look(List<FSLocation> locations) {
    if (locations.stream().anyMatch(KnimePaths::isOnTheWeb)) {
      return nothing("A file on the web is fetched only when the node runs.");
    }
    long due = System.nanoTime() + PATIENCE.toNanos();
    Progress impatient =
        fraction -> {
          if (System.nanoTime() - due > 0) {
            throw new CancellationException();
          }
        };
    try (KnimePaths paths = new KnimePaths()) {
      return withUnfilledFields(
          Detected.of(
              locations.stream().map(paths::resolve).toList(),
              table.get().settings(files.get(), format.get()),
              impatient));
    }
  }

  private Detected withUnfilledFields(Detected found) {
    List<String> unfilled = table.get().unfilled();
    if (unfilled.isEmpty() || !found.refusal().isEmpty()) {
      return found;
    }
    return new Detected(
        found.findings(),
        found.columns(),
        found.notes(),
        "Fill in %s below.".formatted(Text.names(unfilled)));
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

  static final class Findings extends Shown implements StateProvider<Optional<Message>> {
    @Override
    public Optional<Message> computeState(NodeParametersInput input) {
      Detected found = detected.get();
      List<String> lines = new ArrayList<>(List.of(found.refusal()));
      lines.addAll(found.findings());
      found.notes().forEach(note -> lines.add(Wording.full(note)));
      String text = FieldNames.in(String.join(" ", lines).strip());
      return Optional.of(
          found.refusal().isEmpty()
              ? new Message("What was detected", text, MessageType.INFO)
              : new Message("This cannot be read yet", text, MessageType.WARNING));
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
