package org.fdaconf.knime.bridge;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.parameters.NodeParameters;

/**
 * Loads and saves a node's parameters. KNIME's public API does that only inside a {@code
 * DefaultNode}, so each store holds the model of one that has no ports and never runs.
 */
final class ParameterStore<P extends StepParameters> {
  private static final Map<Class<?>, Factory> FACTORIES = new ConcurrentHashMap<>();

  /** A default node shows its parameters only to its configure step. */
  private static final ThreadLocal<NodeParameters> CONFIGURED = new ThreadLocal<>();

  private final Class<P> type;
  private final NodeModel model;

  ParameterStore(Class<P> type) {
    this.type = type;
    model = factory(type).newModel();
  }

  /** The default node for these parameters, which also makes their dialog. */
  static Factory factory(Class<? extends StepParameters> type) {
    return FACTORIES.computeIfAbsent(type, key -> new Factory(type));
  }

  /** The parameters last loaded, or else valid new ones for these inputs. */
  P get(PortObjectSpec[] inputs) throws InvalidSettingsException {
    try {
      call("configure", PortObjectSpec[].class, inputs);
      return type.cast(CONFIGURED.get());
    } finally {
      CONFIGURED.remove();
    }
  }

  void validate(NodeSettingsRO settings) throws InvalidSettingsException {
    call("validateSettings", NodeSettingsRO.class, settings);
  }

  P load(NodeSettingsRO settings) throws InvalidSettingsException {
    call("loadValidatedSettingsFrom", NodeSettingsRO.class, settings);
    return get(new PortObjectSpec[0]);
  }

  /** Saves the defaults if there are no parameters yet. */
  void save(NodeSettingsWO settings) {
    try {
      call("saveSettingsTo", NodeSettingsWO.class, settings);
    } catch (InvalidSettingsException e) {
      throw new IllegalStateException(e);
    }
  }

  /** These methods of every model are API, but protected. */
  private <T> void call(String name, Class<T> argumentType, T argument)
      throws InvalidSettingsException {
    try {
      Method method = NodeModel.class.getDeclaredMethod(name, argumentType);
      method.setAccessible(true);
      method.invoke(model, argument);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof InvalidSettingsException refusal) {
        throw refusal;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  static final class Factory extends DefaultNodeFactory {
    Factory(Class<? extends StepParameters> type) {
      super(
          DefaultNode.create()
              .name(type.getSimpleName())
              .icon("")
              .shortDescription("")
              .fullDescription("")
              .sinceVersion(5, 8, 0)
              .ports(none -> {})
              .model(
                  model ->
                      model
                          .parametersClass(type)
                          .configure((in, out) -> CONFIGURED.set(in.getParameters()))
                          .execute((in, out) -> {})));
    }

    NodeModel newModel() {
      return createNodeModel(createNodeCreationConfig());
    }
  }
}
