package org.fdaconf.knime.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.PatternSyntaxException;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Wording;
import org.fdaconf.knime.bridge.InputTable;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.choices.util.AllColumnsProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Which columns hold the curves. */
public abstract class CurveColumnChoice implements NodeParameters {
  // Beyond this, a list of every name only slows the dialog; a pattern serves better.
  private static final int MOST_PRESELECTED = 5000;
  private static final String CHOSEN_HELP =
      """
      The columns with the curves' values. With one curve a row, each name gives a position on the \
      axis, such as <i>12</i>, <i>0.5</i>, <i>900 nm</i> or <i>t_12</i>. Names without numbers, \
      such as <i>JAN</i>, count as 1, 2, 3 and so on.""";

  enum Selection {
    @Label(
        value = "Automatic",
        description =
            """
            The columns are found from their names each time the node runs, and a warning says \
            so if they are in doubt.""")
    GUESS,
    @Label(value = "Choose", description = "You choose the columns, by name, pattern or type.")
    CHOOSE
  }

  interface SelectionField extends ParameterReference<Selection> {}

  static final class IsChosen implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(SelectionField.class).isOneOf(Selection.CHOOSE);
    }
  }

  @Widget(
      title = "Curve columns",
      description = "How the columns with the curves' values are found.")
  @ValueSwitchWidget
  @ValueReference(SelectionField.class)
  Selection selection = Selection.GUESS;

  /** Shows a sure guess, which raises no warning. A doubtful one may depend on the other fields. */
  static final class Guess implements StateProvider<Optional<Message>> {
    private Supplier<Selection> selection = () -> Selection.GUESS;

    @Override
    public void init(StateProviderInitializer fields) {
      fields.computeBeforeOpenDialog();
      selection = fields.computeFromValueSupplier(SelectionField.class);
    }

    @Override
    public Optional<Message> computeState(NodeParametersInput input) {
      try {
        return input
            .getInTableSpec(0)
            .filter(table -> selection.get() == Selection.GUESS)
            .map(
                table ->
                    CurveColumns.of(InputTable.columnsOf(table), List.of(), Set.of())
                        .notes()
                        .get(0))
            .filter(guess -> !guess.isWarning())
            .map(guess -> new Message("Found", Wording.forNode(guess), MessageType.INFO));
      } catch (InvalidInputException noCurves) {
        return Optional.empty();
      }
    }
  }

  abstract ColumnFilter filter();

  /** A manual choice starts from the guess, which is usually a column or two off at most. */
  private static ColumnFilter guessed(NodeParametersInput input, int port) {
    return input
        .getInTableSpec(port)
        .map(spec -> CurveColumns.guess(InputTable.columnsOf(spec), Set.of()))
        .filter(guess -> guess.size() <= MOST_PRESELECTED)
        .map(guess -> new ColumnFilter(guess.toArray(String[]::new)))
        .orElseGet(ColumnFilter::new);
  }

  /** Empty for a guess. Chosen columns that have vanished stay in, for the step to refuse. */
  public List<String> names(DataTableSpec table) {
    if (selection == Selection.GUESS) {
      return List.of();
    }
    List<DataColumnSpec> all = table.stream().toList();
    List<String> names = new ArrayList<>(List.of(filter().getMissingSelected(all)));
    try {
      names.addAll(List.of(filter().filter(all)));
    } catch (PatternSyntaxException e) {
      throw new InvalidInputException(
          "The pattern for the curve columns is no regular expression: %s. Correct it, or use a wildcard."
              .formatted(e.getDescription()),
          e);
    } catch (IllegalArgumentException e) {
      // KNIME's filter takes its lists for sets, which a flow variable need not be.
      throw new InvalidInputException(
          "A curve column is listed twice (%s). List each once.".formatted(e.getMessage()), e);
    }
    if (names.isEmpty()) {
      throw new InvalidInputException(
          "No curve column is chosen. Choose some, or have them found automatically.");
    }
    return names;
  }

  /** For curves on the first input. */
  @LoadDefaultsForAbsentFields
  public static final class First extends CurveColumnChoice {
    @TextMessage(Guess.class)
    @Nullable Void found;

    @Widget(title = "Chosen columns", description = CHOSEN_HELP)
    @ColumnFilterWidget(choicesProvider = AllColumnsProvider.class)
    @Effect(predicate = IsChosen.class, type = EffectType.SHOW)
    ColumnFilter columns = new ColumnFilter();

    public First() {}

    public First(NodeParametersInput input) {
      columns = guessed(input, 0);
    }

    @Override
    ColumnFilter filter() {
      return columns;
    }
  }

  static final class SecondColumns extends AllColumnsProvider {
    @Override
    public int getInputTableIndex() {
      return 1;
    }
  }

  /** For curves on the second input. */
  @LoadDefaultsForAbsentFields
  public static final class Second extends CurveColumnChoice {
    @Widget(title = "Chosen columns", description = CHOSEN_HELP)
    @ColumnFilterWidget(choicesProvider = SecondColumns.class)
    @Effect(predicate = IsChosen.class, type = EffectType.SHOW)
    ColumnFilter columns = new ColumnFilter();

    public Second() {}

    public Second(NodeParametersInput input) {
      columns = guessed(input, 1);
    }

    @Override
    ColumnFilter filter() {
      return columns;
    }
  }
}
