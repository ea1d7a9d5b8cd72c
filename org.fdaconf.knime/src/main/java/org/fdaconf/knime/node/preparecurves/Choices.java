package org.fdaconf.knime.node.preparecurves;

import org.fdaconf.analysis.table.Column;
import org.fdaconf.knime.dialog.Columns;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;

/** The dialog's choices, and the conditions under which its fields show. */
final class Choices {
  private Choices() {}

  enum TableLayout {
    @Label(value = "One curve a row", description = "The column names give the positions.")
    ROWS,
    @Label(
        value = "One curve a column",
        description = "One column gives the positions, and each other one is a curve.")
    COLUMNS,
    @Label(
        value = "One value a row (long form)",
        description =
            """
            Each row says which curve, which position and which value. The rows may come in any \
            order.""")
    LONG,
    @Label(
        value = "One curve a list or vector cell",
        description = "The positions are evenly spaced from a start.")
    LISTS
  }

  enum SmoothingMethod {
    @Label(value = "None", description = "The values stay as they are.")
    NONE,
    @Label(
        value = "Smooth or differentiate",
        description =
            """
            Each curve is replaced by a least-squares fit of B-splines, or by a derivative of \
            that fit.""")
    B_SPLINES
  }

  interface LayoutField extends ParameterReference<TableLayout> {}

  interface SmoothingField extends ParameterReference<SmoothingMethod> {}

  static final class IsWide implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(LayoutField.class).isOneOf(TableLayout.ROWS, TableLayout.COLUMNS);
    }
  }

  static final class IsInColumns implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(LayoutField.class).isOneOf(TableLayout.COLUMNS);
    }
  }

  static final class IsLong implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(LayoutField.class).isOneOf(TableLayout.LONG);
    }
  }

  static final class IsLists implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(LayoutField.class).isOneOf(TableLayout.LISTS);
    }
  }

  static final class HasPositionColumn implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(LayoutField.class).isOneOf(TableLayout.COLUMNS, TableLayout.LONG);
    }
  }

  static final class IsSmoothed implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(SmoothingField.class).isOneOf(SmoothingMethod.B_SPLINES);
    }
  }

  static final class ListColumns extends Columns {
    ListColumns() {
      super(0, column -> column.type() == Column.Type.NUMBER_LIST);
    }
  }
}
