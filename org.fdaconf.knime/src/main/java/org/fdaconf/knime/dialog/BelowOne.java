package org.fdaconf.knime.dialog;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;

/** The upper limit of a confidence level or another probability. */
public final class BelowOne extends MaxValidation {
  @Override
  protected double getMax() {
    return 1;
  }

  @Override
  public boolean isExclusive() {
    return true;
  }
}
