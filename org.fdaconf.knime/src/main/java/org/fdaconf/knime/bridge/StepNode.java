package org.fdaconf.knime.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.PortType;
import org.knime.core.util.Version;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;

/**
 * All that tells one node from another: its help, its ports, and the step that it runs. Its icon is
 * the {@code icon.png} beside its factory.
 */
public final class StepNode<P extends StepParameters> {
  private static final Version OLDEST_KNIME = new Version(5, 8, 0);

  final Class<P> parameters;
  final BiConsumer<P, Configuration> configure;
  final BiConsumer<P, Execution> execute;
  final List<Port> inputs = new ArrayList<>();
  final List<Port> outputs = new ArrayList<>();
  @Nullable View view;
  OptionalInt streamed = OptionalInt.empty();

  private String name = "";
  private NodeType type = NodeType.Manipulator;
  private String summary = "";
  private String description = "";
  private List<String> keywords = List.of();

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

  /** The line in the node repository, and the help as XHTML. */
  public StepNode<P> described(String summary, String description) {
    this.summary = summary;
    this.description = description;
    return this;
  }

  public StepNode<P> keywords(String... keywords) {
    this.keywords = List.of(keywords);
    return this;
  }

  public StepNode<P> input(String name, String description, PortType type) {
    inputs.add(new Port(name, description, type));
    return this;
  }

  public StepNode<P> inputTable(String name, String description) {
    return input(name, description, BufferedDataTable.TYPE);
  }

  public StepNode<P> output(String name, String description, PortType type) {
    outputs.add(new Port(name, description, type));
    return this;
  }

  public StepNode<P> outputTable(String name, String description) {
    return output(name, description, BufferedDataTable.TYPE);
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

  NodeDescription description() {
    return DefaultNodeDescriptionUtil.createNodeDescription(
        name,
        "icon.png",
        inputs.stream().map(Port::described).toList(),
        outputs.stream().map(Port::described).toList(),
        summary,
        description,
        List.of(),
        parameters,
        null,
        view == null ? null : view.description(),
        type,
        keywords,
        OLDEST_KNIME);
  }

  /**
   * A node's view. {@code page} makes a self-contained HTML page of the text that the node gave to
   * {@link Execution#keepForView}. {@code selects} is the input whose rows the page selects.
   */
  public record View(String description, UnaryOperator<String> page, OptionalInt selects) {
    public View(String description, UnaryOperator<String> page) {
      this(description, page, OptionalInt.empty());
    }

    public View selectingRowsOf(int input) {
      return new View(description, page, OptionalInt.of(input));
    }
  }

  record Port(String name, String description, PortType type) {
    PortDescription described() {
      return PortDescription.fixedPort(name, description);
    }
  }
}
