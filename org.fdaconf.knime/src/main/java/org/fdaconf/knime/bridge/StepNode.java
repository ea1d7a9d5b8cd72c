package org.fdaconf.knime.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.PortType;

/**
 * All that tells one node from another: its name, its ports, and the step that it runs. Its help is
 * the page of its name in docs/nodes, and its icon the {@code icon.png} beside its factory.
 */
public final class StepNode<P extends StepParameters> {
  final Class<P> parameters;
  final BiConsumer<P, Configuration> configure;
  final BiConsumer<P, Execution> execute;
  final List<Port> inputs = new ArrayList<>();
  final List<Port> outputs = new ArrayList<>();
  @Nullable View view;
  OptionalInt streamed = OptionalInt.empty();
  String name = "";
  NodeType type = NodeType.Manipulator;
  List<String> keywords = List.of();

  public StepNode(
      Class<P> parameters,
      BiConsumer<P, Configuration> configure,
      BiConsumer<P, Execution> execute) {
    this.parameters = parameters;
    this.configure = configure;
    this.execute = execute;
  }

  public StepNode<P> named(String name, NodeType type) {
    this.name = name;
    this.type = type;
    return this;
  }

  public StepNode<P> keywords(String... keywords) {
    this.keywords = List.of(keywords);
    return this;
  }

  public StepNode<P> input(String name, PortType type) {
    inputs.add(new Port(name, type));
    return this;
  }

  public StepNode<P> inputTable(String name) {
    return input(name, BufferedDataTable.TYPE);
  }

  public StepNode<P> output(String name, PortType type) {
    outputs.add(new Port(name, type));
    return this;
  }

  public StepNode<P> outputTable(String name) {
    return output(name, BufferedDataTable.TYPE);
  }

  public StepNode<P> view(View view) {
    this.view = view;
    return this;
  }

  /** For a node that reads this input by {@link Execution#pass} alone, and has no other outputs. */
  public StepNode<P> streaming(int input) {
    streamed = OptionalInt.of(input);
    return this;
  }

  /**
   * A node's view. {@code page} makes a self-contained HTML page of the text that the node gave to
   * {@link Execution#keepForView}. {@code selects} is the input whose rows the page selects.
   */
  public record View(UnaryOperator<String> page, OptionalInt selects) {
    public View(UnaryOperator<String> page) {
      this(page, OptionalInt.empty());
    }

    public View selectingRowsOf(int input) {
      return new View(page, OptionalInt.of(input));
    }
  }

  record Port(String name, PortType type) {}
}
