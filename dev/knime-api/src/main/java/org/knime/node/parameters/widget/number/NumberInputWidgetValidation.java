package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {
  default boolean isExclusive() {
    throw new UnsupportedOperationException();
  }

  abstract class MinValidation implements NumberInputWidgetValidation {
    public static final class IsNonNegativeValidation extends MinValidation {}

    public static final class IsPositiveIntegerValidation extends MinValidation {}

    public static final class IsPositiveDoubleValidation extends MinValidation {}
  }

  abstract class MaxValidation implements NumberInputWidgetValidation {
    protected abstract double getMax();
  }
}
