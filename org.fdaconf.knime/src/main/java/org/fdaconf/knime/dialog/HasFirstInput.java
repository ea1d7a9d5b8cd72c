package org.fdaconf.knime.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** Whether a node's optional first input is connected. */
public final class HasFirstInput implements EffectPredicateProvider {
  @Override
  public EffectPredicate init(PredicateInitializer fields) {
    return fields.getConstant(input -> input.getInPortSpec(0).isPresent());
  }
}
