package org.fdaconf.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdaconf.tests.protocol.Driver;
import org.fdaconf.tests.protocol.Source;

/** A workflow in the running KNIME. */
public final class Workflow implements AutoCloseable {
  private static final String CSV_READER =
      "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";
  private static final String DATA_AREA = "knime.workflow.data";

  private final Driver driver;
  private final String name;
  private final Path folder;

  Workflow(Driver driver, String name, Path folder) {
    this.driver = driver;
    this.name = name;
    this.folder = folder;
  }

  /** The folder in which the workflow is saved. */
  public Path folder() {
    return folder;
  }

  /** Adds a node, and connects the first output of each given node to its inputs in turn. */
  public Node add(String factory, Node... inputs) {
    Node node = new Node(driver, driver.add(name, factory));
    for (int i = 0; i < inputs.length; i++) {
      node.input(i, inputs[i], 0);
    }
    return node;
  }

  /** Adds a node that gives out a table; {@link Node#supply} exchanges the table. */
  public Node source(Source table) {
    return add(Driver.SOURCE).supply(table);
  }

  /** Copies a file into the workflow's data area, and adds KNIME's CSV Reader for it. */
  public Node csv(Path file) {
    try {
      Files.copy(file, Files.createDirectories(folder.resolve("data")).resolve(file.getFileName()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return reader(CSV_READER, file.getFileName().toString());
  }

  /** Adds one of KNIME's readers, for a file in the workflow's data area. */
  public Node reader(String factory, String file) {
    Node reader = add(factory);
    Map<String, Object> choice = new HashMap<>();
    // Where the reader keeps its file differs between KNIME's versions.
    for (String key : reader.settings().keySet()) {
      if (key.endsWith("/file_system_type") || key.endsWith("/convenience_fs_category")) {
        choice.put(key, "RELATIVE");
      } else if (key.endsWith("/relative_to")) {
        choice.put(key, DATA_AREA);
      } else if (key.endsWith("/path/path")) {
        choice.put(key, file);
        choice.put(key.replaceAll("path$", "file_system_specifier"), DATA_AREA);
      }
    }
    return reader.put(choice);
  }

  /** Copies a folder into the workflow's data area, and adds Curve Reader for it. */
  public Node curveFolder(Path files) throws IOException {
    String name = files.getFileName().toString();
    Folders.copy(files, folder.resolve("data").resolve(name));
    return add(Factories.CURVE_READER)
        .put(
            Map.of(
                "files/mode",
                "FOLDER",
                "files/folder/path/file_system_type",
                "RELATIVE",
                "files/folder/path/file_system_specifier",
                DATA_AREA,
                "files/folder/path/path",
                name));
  }

  /** Sets a workflow variable: a String, Integer, Long, Double, Boolean or String[]. */
  public void variable(String variable, Object value) {
    driver.variable(name, variable, value);
  }

  public List<Node> nodes() {
    return driver.nodes(name).stream().map(node -> new Node(driver, node)).toList();
  }

  /** The nodes with a name, such as "Build Region", in the order in which they were added. */
  public List<Node> nodes(String nodeName) {
    return nodes().stream().filter(node -> node.status().name().equals(nodeName)).toList();
  }

  /** Executes every node, and fails unless each succeeds. */
  public Workflow execute() {
    driver.startAll(name);
    assertThat(await(Node.PATIENCE)).as("the workflow came to rest").isTrue();
    assertThat(nodes().stream().map(Node::status).filter(status -> !status.executed()))
        .as("nodes that did not execute")
        .isEmpty();
    return this;
  }

  /** Whether no node is running any more within the time. */
  public boolean await(Duration time) {
    return driver.await(name, time.toMillis());
  }

  public Workflow reset() {
    driver.resetAll(name);
    return this;
  }

  public void save() {
    driver.save(name);
  }

  /** Saves, closes and opens again, which must go without a warning. Nodes stay valid. */
  public Workflow reopen() {
    save();
    close();
    openCleanly();
    return this;
  }

  /** Opens the closed workflow, and gives KNIME's warnings and errors; empty if it has none. */
  public String open() {
    return driver.open(name);
  }

  void openCleanly() {
    assertThat(open()).as("KNIME's messages on opening").isEmpty();
  }

  /** Saves, and exports as a .knwf file. */
  public void export(Path archive) {
    save();
    driver.export(name, archive.toString());
  }

  public void describe(String description) {
    driver.describe(name, description);
  }

  public void annotate(String html, int x, int y, int width, int height) {
    driver.annotate(name, html, new int[] {x, y, width, height});
  }

  public List<String> annotations() {
    return driver.annotations(name);
  }

  /** Closes without saving. */
  @Override
  public void close() {
    driver.close(name);
  }
}
