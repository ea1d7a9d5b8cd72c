package org.fdaconf.tests.protocol;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What a user can do in KNIME. A workflow is named by its folder in the workspace. A setting is
 * named by its keys, joined by slashes. Ports count from 0 and leave out the flow variable port.
 */
public interface Driver {
  /** The system property that names the socket on which the tests wait for the driver. */
  String SOCKET = "fdaconf.driver.socket";

  /** The factory of the node that {@link #supply} fills. */
  String SOURCE = "org.fdaconf.tests.driver.SourceNodeFactory";

  /** One request: a method of this interface, and its arguments. */
  record Call(String method, Object[] arguments) implements Serializable {}

  /** The method's result, or the stack trace of what it threw. */
  record Reply(Object value, String failure) implements Serializable {}

  String version();

  long maxHeap();

  /** The factories in the node repository whose names start with a prefix. */
  List<String> factories(String prefix);

  void create(String workflow);

  /** As a job on the executor of a server with this address. */
  void createAsJob(String workflow, String server);

  /** Opens a workflow, and gives KNIME's warnings and errors about it; empty if it has none. */
  String open(String workflow);

  void save(String workflow);

  void close(String workflow);

  void unpack(String archive, String workflow);

  void export(String workflow, String archive);

  void describe(String workflow, String description);

  void annotate(String workflow, String html, int[] bounds);

  List<String> annotations(String workflow);

  /** Sets a workflow variable: a String, Integer, Long, Double, Boolean or String[]. */
  void variable(String workflow, String name, Object value);

  List<NodeRef> nodes(String workflow);

  /** Starts every node. */
  void startAll(String workflow);

  /** Whether the workflow came to rest within the time. */
  boolean await(String workflow, long millis);

  void resetAll(String workflow);

  NodeRef add(String workflow, String factory);

  /** Gives a source node its table, or a new one. */
  void supply(NodeRef source, Source table);

  NodeRef copy(NodeRef node);

  void place(NodeRef node, int x, int y, String label);

  /** Port -1 is the flow variable port. */
  void connect(NodeRef from, int output, NodeRef to, int input);

  Map<String, Object> settings(NodeRef node);

  void set(NodeRef node, Map<String, Object> settings);

  /** Lets a flow variable drive a setting. */
  void bind(NodeRef node, String setting, String variable);

  /** Starts a node and those before it. */
  void start(NodeRef node);

  void cancel(NodeRef node);

  void reset(NodeRef node);

  Status status(NodeRef node);

  /** The simple class name of what each output port carries. */
  List<String> outputs(NodeRef node);

  /** A port's columns without rows, or null while KNIME does not know them. */
  Table spec(NodeRef node, int port);

  Table table(NodeRef node, int port);

  /** Steps through a port's table without looking at a cell, and counts the rows. */
  long iterate(NodeRef node, int port);

  /** The PNG bytes or the SVG text on an image port. */
  byte[] image(NodeRef node, int port);

  /** The one-line summary of a port's object. */
  String summary(NodeRef node, int port);

  /** The node's description as XML. */
  String description(NodeRef node);

  /** The bytes of the node's icon. */
  byte[] icon(NodeRef node);

  /** The text of a port's view in KNIME's classic interface. */
  String classicPortView(NodeRef node, int port);

  /** The JSON from which KNIME draws the dialog. */
  String dialog(NodeRef node);

  /** Sends a JSON-RPC request of an open dialog, such as for choices that follow a field. */
  String callDialog(NodeRef node, String request);

  /** Writes a port's table in KNIME's own format. */
  void writeTable(NodeRef node, int port, String file);

  /** Presses OK on a dialog that holds this JSON, and gives KNIME's answer. */
  String applyDialog(NodeRef node, String json);

  View view(NodeRef node);

  /** Whether KNIME puts the node's view into its reports. */
  boolean isInReports(NodeRef node);

  /** Selects rows as the node's view does, and gives the keys selected on an output of another. */
  List<String> select(NodeRef view, List<String> rowKeys, NodeRef other, int port);

  /** The tables that a node streams from the executed nodes before it. */
  List<Table> stream(NodeRef node);

  /** The flow variables that a node adds. */
  Map<String, Object> variables(NodeRef node);

  /** The path under which KNIME serves a port's view, and its browser may cache it. */
  String portViewPath(NodeRef node, int port);

  /** The labels of the views of a port type, asked for as KNIME's interface does at its start. */
  List<String> portViews(String objectClass);

  View portView(NodeRef node, int port, int view);
}
