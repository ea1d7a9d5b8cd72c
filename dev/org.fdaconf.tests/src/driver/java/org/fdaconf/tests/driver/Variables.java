package org.fdaconf.tests.driver;

import java.util.Map;
import java.util.TreeMap;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.VariableType;

/** Flow variables to and from plain values. */
final class Variables {
  private Variables() {}

  static FlowVariable create(String name, Object value) {
    if (value instanceof Double number) {
      return new FlowVariable(name, number);
    } else if (value instanceof Integer number) {
      return new FlowVariable(name, number.intValue());
    } else if (value instanceof Long number) {
      return new FlowVariable(name, VariableType.LongType.INSTANCE, number);
    } else if (value instanceof Boolean flag) {
      return new FlowVariable(name, VariableType.BooleanType.INSTANCE, flag);
    } else if (value instanceof String[] texts) {
      return new FlowVariable(name, VariableType.StringArrayType.INSTANCE, texts);
    }
    return new FlowVariable(name, (String) value);
  }

  static Map<String, Object> of(NativeNodeContainer node) {
    Map<String, Object> values = new TreeMap<>();
    node.getOutgoingFlowObjectStack()
        .getAllAvailableFlowVariables()
        .forEach(
            (name, variable) -> values.put(name, variable.getValue(variable.getVariableType())));
    return values;
  }
}
