package org.fdaconf.knime.bridge;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Wording;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.knime.core.node.workflow.VariableType.BooleanType;

/** The model of every node: it runs a step, and reports bad input without a stack trace. */
public final class StepModel<P extends StepParameters> extends NodeModel
    implements PortObjectHolder {
  final Loop loop = new Loop();

  private final StepNode<P> node;
  private final ParameterStore<P> store;
  private @Nullable P parameters;
  private @Nullable Exception notLoaded;
  private volatile PortObject @Nullable [] kept;

  StepModel(StepNode<P> node) {
    super(types(node.inputs), types(node.outputs));
    this.node = node;
    store = new ParameterStore<>(node.parameters);
  }

  private static PortType[] types(List<StepNode.Port> ports) {
    return ports.stream().map(StepNode.Port::type).toArray(PortType[]::new);
  }

  @Override
  protected PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
    if (parameters == null && notLoaded != null) {
      throw new InvalidSettingsException(
          "The node's saved settings could not be loaded, so it does not run. Open its dialog, check every field, and apply them. The cause: "
              + notLoaded.getMessage(),
          notLoaded);
    } else if (parameters == null) {
      parameters = store.get(inputs);
    }
    PortObjectSpec[] outputs = new PortObjectSpec[node.outputs.size()];
    Warnings warnings = new Warnings();
    try {
      node.configure.accept(parameters, new Configuration(inputs, outputs, warnings, variables()));
    } catch (InvalidInputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
    warnings.showOn(this::setWarningMessage);
    return outputs;
  }

  @Override
  protected PortObject[] execute(PortObject[] inputs, ExecutionContext context)
      throws CanceledExecutionException, KNIMEException {
    return run(inputs, null, context);
  }

  @Override
  public InputPortRole[] getInputPortRoles() {
    InputPortRole[] roles = super.getInputPortRoles();
    node.streamed.ifPresent(input -> roles[input] = InputPortRole.get(false, true));
    return roles;
  }

  @Override
  public StreamableOperator createStreamableOperator(
      PartitionInfo partition, PortObjectSpec[] specs) throws InvalidSettingsException {
    if (node.streamed.isEmpty()) {
      return super.createStreamableOperator(partition, specs);
    }
    return new StreamableOperator() {
      @Override
      public void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext context)
          throws CanceledExecutionException, KNIMEException {
        PortObject[] objects = new PortObject[inputs.length];
        for (int port = 0; port < inputs.length; port++) {
          if (inputs[port] instanceof PortObjectInput whole) {
            objects[port] = whole.getPortObject();
          }
        }
        run(objects, new RowPasses.Streams(inputs, outputs), context);
      }
    };
  }

  private PortObject[] run(
      PortObject[] inputs, RowPasses.@Nullable Streams streams, ExecutionContext context)
      throws CanceledExecutionException, KNIMEException {
    PortObject[] outputs = new PortObject[node.outputs.size()];
    Warnings warnings = new Warnings();
    loop.startRound(this);
    try {
      node.execute.accept(
          Objects.requireNonNull(parameters),
          new Execution(inputs, outputs, context, warnings, this, streams));
    } catch (InvalidInputException e) {
      throw new KNIMEException(Wording.withoutOptions(String.valueOf(e.getMessage())), e);
    } catch (RuntimeException e) {
      // A cancellation can arrive wrapped by a worker thread, or as a failed read.
      context.checkCanceled();
      throw e;
    }
    warnings.showOn(this::setWarningMessage);
    return outputs;
  }

  FlowVariables variables() {
    return new FlowVariables() {
      @Override
      public void put(String name, double value) {
        pushFlowVariableDouble(name, value);
      }

      @Override
      public void put(String name, int value) {
        pushFlowVariableInt(name, value);
      }

      @Override
      public void put(String name, boolean value) {
        pushFlowVariable(name, BooleanType.INSTANCE, value);
      }

      @Override
      public void put(String name, String value) {
        pushFlowVariableString(name, value);
      }
    };
  }

  /** What {@link Execution#keepForView} kept; empty until the node has run. */
  Optional<String> viewData() {
    PortObject[] objects = kept;
    if (objects == null || objects.length == 0) {
      return Optional.empty();
    }
    try (CloseableRowIterator rows = ((BufferedDataTable) objects[0]).iterator()) {
      return Optional.of(String.valueOf(rows.next().getCell(0)));
    }
  }

  @Override
  public PortObject @Nullable [] getInternalPortObjects() {
    return kept;
  }

  @Override
  public void setInternalPortObjects(PortObject[] objects) {
    kept = objects;
  }

  @Override
  protected void reset() {
    kept = null;
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO settings) {
    store.save(settings);
  }

  /** After a refusal here KNIME loads nothing, and would run the node on its defaults. */
  @Override
  protected void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
    try {
      requireSound(settings);
      store.validate(settings);
    } catch (InvalidSettingsException | RuntimeException e) {
      notLoaded = e;
      throw e;
    }
  }

  /** KNIME would load a damaged list as none, and a damaged tick as not set. */
  private static void requireSound(NodeSettingsRO settings) throws InvalidSettingsException {
    for (String key : settings.keySet()) {
      if (key.equals("array-size")) {
        settings.getInt(key);
      } else if (key.endsWith("_is_present")) {
        settings.getBoolean(key);
      }
      NodeSettingsRO group;
      try {
        group = settings.getNodeSettings(key);
      } catch (InvalidSettingsException singleValue) {
        continue;
      }
      requireSound(group);
    }
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException {
    parameters = store.load(settings);
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) {}

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) {}
}
