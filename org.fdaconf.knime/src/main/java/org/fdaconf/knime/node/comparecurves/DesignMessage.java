package org.fdaconf.knime.node.comparecurves;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdaconf.analysis.compare.CompareCurves;
import org.fdaconf.analysis.compare.CompareCurves.Settings;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Wording;
import org.fdaconf.knime.bridge.InputTable;
import org.fdaconf.knime.dialog.Entries;
import org.fdaconf.knime.dialog.MissingChoice;
import org.fdaconf.knime.dialog.ModelFields;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Shows the design as it will be understood, while the columns are being chosen. */
final class DesignMessage implements StateProvider<Optional<Message>> {
  // The dialog waits for this after every choice.
  private static final long MOST_CELLS_READ = 5_000_000;

  interface FactorsField extends ParameterReference<String[]> {}

  interface SubjectField extends ParameterReference<String> {}

  interface CovariatesField extends ParameterReference<String[]> {}

  interface ChannelField extends ParameterReference<String> {}

  interface ByField extends ParameterReference<String> {}

  interface ModelField extends ParameterReference<ModelFields> {}

  interface MissingField extends ParameterReference<MissingChoice> {}

  private Supplier<Settings> settings = () -> Settings.DEFAULTS;

  @Override
  public void init(StateProviderInitializer fields) {
    fields.computeBeforeOpenDialog();
    Supplier<String[]> factors = fields.computeFromValueSupplier(FactorsField.class);
    Supplier<String> subject = fields.computeFromValueSupplier(SubjectField.class);
    Supplier<String[]> covariates = fields.computeFromValueSupplier(CovariatesField.class);
    Supplier<String> channel = fields.computeFromValueSupplier(ChannelField.class);
    Supplier<String> by = fields.computeFromValueSupplier(ByField.class);
    Supplier<MissingChoice> missing = fields.computeFromValueSupplier(MissingField.class);
    Supplier<ModelFields> model = fields.computeFromValueSupplier(ModelField.class);
    Settings plain = Settings.DEFAULTS;
    settings =
        () ->
            new Settings(
                List.of(),
                new Roles(
                    Entries.names(factors.get()),
                    Entries.text(subject.get()),
                    Entries.names(covariates.get()),
                    Entries.text(channel.get()),
                    Entries.text(by.get()),
                    model.get().cluster()),
                missing.get().value(),
                plain.variances(),
                plain.level(),
                plain.draws(),
                model.get().choices());
  }

  @Override
  public Optional<Message> computeState(NodeParametersInput input) {
    try {
      return Optional.of(describe(settings.get(), input.getInTable(0)));
    } catch (InvalidInputException refusal) {
      return Optional.of(
          new Message(
              "This design cannot be analysed",
              Wording.withoutOptions(String.valueOf(refusal.getMessage())),
              MessageType.WARNING));
    }
  }

  private static Message describe(Settings settings, Optional<BufferedDataTable> input) {
    if (input.isEmpty()) {
      return understood(List.of("Run the node before this one to see the design here."), List.of());
    }
    BufferedDataTable table = input.get();
    if (table.size() * table.getDataTableSpec().getNumColumns() > MOST_CELLS_READ) {
      return understood(
          List.of("The table is too large to read here. The report will show the design."),
          List.of());
    }
    CompareCurves.Preview preview = CompareCurves.preview(InputTable.of(table), settings);
    return understood(
        Stream.concat(preview.design().stream(), preview.details().stream()).toList(),
        preview.notes().stream().filter(Note::isWarning).map(Wording::forNode).toList());
  }

  private static Message understood(List<String> design, List<String> warnings) {
    return new Message(
        "The design as understood",
        (String.join(" ", design) + " " + String.join(" ", warnings)).strip(),
        warnings.isEmpty() ? MessageType.INFO : MessageType.WARNING);
  }
}
