package org.fdaconf.knime.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** Shows the fields that concern a node's optional second input only while it is connected. */
public final class HasSecondInput implements EffectPredicateProvider {
  @Override
  public EffectPredicate init(PredicateInitializer fields) {
    return fields.getConstant(input -> input.getInPortSpec(1).isPresent());
  }
}
