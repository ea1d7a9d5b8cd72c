package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

public interface EffectPredicateProvider {
  EffectPredicate init(PredicateInitializer fields);

  interface PredicateInitializer {
    <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> field);

    EffectPredicate getConstant(Predicate<NodeParametersInput> test);

    interface EnumReference<E extends Enum<E>> {
      EffectPredicate isOneOf(E... values);
    }
  }
}
