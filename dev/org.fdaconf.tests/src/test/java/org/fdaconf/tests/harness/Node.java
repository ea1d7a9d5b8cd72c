package org.fdaconf.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fdaconf.tests.protocol.Driver;
import org.fdaconf.tests.protocol.NodeRef;
import org.fdaconf.tests.protocol.Source;
import org.fdaconf.tests.protocol.Status;
import org.fdaconf.tests.protocol.Table;
import org.fdaconf.tests.protocol.View;

/** A node of a {@link Workflow}. Ports count from 0; -1 is the flow variable port. */
public final class Node {
  /** How long a test waits for an execution before it calls it stuck. */
  static final Duration PATIENCE = Duration.ofMinutes(30);

  private static final ObjectMapper JSON = new ObjectMapper();

  private final Driver driver;
  private final NodeRef ref;

  Node(Driver driver, NodeRef ref) {
    this.driver = driver;
    this.ref = ref;
  }

  public Node input(int port, Node from, int output) {
    driver.connect(from.ref, output, ref, port);
    return this;
  }

  /** Exchanges the table of a node made by {@link Workflow#source}. */
  public Node supply(Source table) {
    driver.supply(ref, table);
    return this;
  }

  /** The stored settings, by paths such as {@code a/b}; those of a view start with "view/". */
  public Map<String, Object> settings() {
    return driver.settings(ref);
  }

  /**
   * Changes existing settings, given as path, value, path, value. Types must be the stored ones.
   */
  public Node set(Object... pathsAndValues) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < pathsAndValues.length; i += 2) {
      values.put((String) pathsAndValues[i], pathsAndValues[i + 1]);
    }
    // KNIME ignores a key that the node does not know, which would hide a misspelling.
    assertThat(settings().keySet()).containsAll(values.keySet());
    return put(values);
  }

  /** Stores settings, whether they exist yet or not. */
  public Node put(Map<String, Object> values) {
    driver.set(ref, new LinkedHashMap<>(values));
    return this;
  }

  /** Lets a flow variable drive a setting, or a group of them such as a path. */
  public Node bind(String path, String variable) {
    assertThat(settings().keySet()).anyMatch(key -> (key + "/").startsWith(path + "/"));
    driver.bind(ref, path, variable);
    return this;
  }

  /** Copies and pastes the node, without its connections. */
  public Node copy() {
    return new Node(driver, driver.copy(ref));
  }

  public Node place(int x, int y, String label) {
    driver.place(ref, x, y, label);
    return this;
  }

  /** Starts this node and those before it, and does not wait. */
  public Node start() {
    driver.start(ref);
    return this;
  }

  /** Asks a running node to stop, and does not wait. */
  public void cancel() {
    driver.cancel(ref);
  }

  /** Waits until the workflow is at rest. */
  public Status await() {
    assertThat(driver.await(ref.workflow(), PATIENCE.toMillis())).as("came to rest").isTrue();
    return status();
  }

  /** Executes up to this node, and fails unless it succeeds. */
  public Node execute() {
    if (!start().await().executed()) {
      throw new AssertionError(
          "Not executed: " + driver.nodes(ref.workflow()).stream().map(driver::status).toList());
    }
    return this;
  }

  /** Tries to execute, and gives the message with which this node refuses. */
  public String refusal() {
    Status status = start().await();
    assertThat(status.executed()).as("executed: %s", status).isFalse();
    assertThat(status.message()).as("the message of %s", status).isNotBlank();
    return status.message();
  }

  public Node reset() {
    driver.reset(ref);
    return this;
  }

  public Status status() {
    return driver.status(ref);
  }

  /** The simple class name of what each output port carries. */
  public List<String> outputs() {
    return driver.outputs(ref);
  }

  /** A port's columns without rows, or null while KNIME does not know them. */
  public Table spec(int port) {
    return driver.spec(ref, port);
  }

  public Table table(int port) {
    return driver.table(ref, port);
  }

  /** Writes a port's table in KNIME's own format. */
  public void writeTable(int port, Path file) {
    driver.writeTable(ref, port, file.toString());
  }

  public int id() {
    return ref.id();
  }

  /** Steps through a port's table inside KNIME, and counts the rows. */
  public long iterate(int port) {
    return driver.iterate(ref, port);
  }

  /** The PNG bytes or the SVG text on an image port. */
  public byte[] image(int port) {
    return driver.image(ref, port);
  }

  public String summary(int port) {
    return driver.summary(ref, port);
  }

  /** The node's description as XML. */
  public String description() {
    return driver.description(ref);
  }

  public boolean isOurs() {
    return description().contains("functional data");
  }

  public byte[] icon() {
    return driver.icon(ref);
  }

  /** The text of a port's view in KNIME's classic interface. */
  public String classicPortView(int port) {
    return driver.classicPortView(ref, port);
  }

  /** What KNIME generates for the dialog: data, schema, ui_schema and more. */
  public JsonNode dialog() {
    JsonNode answer = parse(driver.dialog(ref));
    assertThat(answer.has("result")).as("the dialog opens: %s", answer).isTrue();
    return answer.get("result");
  }

  /** Opens the dialog, edits its data (with the keys "model" and "view"), and presses OK. */
  public JsonNode applyDialog(Consumer<ObjectNode> edit) {
    JsonNode dialog = dialog();
    edit.accept((ObjectNode) dialog.get("data"));
    ObjectNode request = JSON.createObjectNode();
    request.set("data", dialog.get("data"));
    request.set("flowVariableSettings", dialog.get("flowVariableSettings"));
    return parse(applyDialog(request.toString()));
  }

  /** Sends a JSON-RPC request as the open dialog does, and gives the answer. */
  public String callDialog(String request) {
    return driver.callDialog(ref, request);
  }

  /** Presses OK on a dialog that holds this JSON. */
  public String applyDialog(String json) {
    return driver.applyDialog(ref, json);
  }

  /** The flow variables that this node adds. */
  public Map<String, Object> variables() {
    return driver.variables(ref);
  }

  /** Runs the node as a streaming executor would, and gives its tables. */
  public List<Table> stream() {
    return driver.stream(ref);
  }

  public boolean isInReports() {
    return driver.isInReports(ref);
  }

  /** Selects rows in this node's view, and gives the keys then selected on another's output. */
  public List<String> select(List<String> rowKeys, Node other, int port) {
    return driver.select(ref, rowKeys, other.ref, port);
  }

  public String portViewPath(int port) {
    return driver.portViewPath(ref, port);
  }

  public View view() {
    return driver.view(ref);
  }

  public View portView(int port, int view) {
    return driver.portView(ref, port, view);
  }

  private static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
