package org.fdaconf.tests.driver;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.lang3.function.Failable;
import org.eclipse.core.runtime.Platform;
import org.fdaconf.tests.protocol.Driver;
import org.fdaconf.tests.protocol.NodeRef;
import org.fdaconf.tests.protocol.Source;
import org.fdaconf.tests.protocol.Status;
import org.fdaconf.tests.protocol.Table;
import org.fdaconf.tests.protocol.View;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.DataContainer;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainerMetadata.ContentType;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowAnnotation;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** Carries out the tests' calls with KNIME's workflow manager. */
final class KnimeDriver implements Driver {
  private final Workspace workspace = new Workspace();

  @Override
  public String version() {
    return KNIMEConstants.VERSION;
  }

  @Override
  public long maxHeap() {
    return Runtime.getRuntime().maxMemory();
  }

  @Override
  public List<String> factories(String prefix) {
    return Arrays.stream(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.knime.workbench.repository.nodes"))
        .map(element -> element.getAttribute("factory-class"))
        .filter(name -> name.startsWith(prefix))
        .toList();
  }

  @Override
  public void create(String workflow) {
    Failable.run(() -> workspace.create(workflow));
  }

  @Override
  public void createAsJob(String workflow, String server) {
    Failable.run(() -> workspace.createAsJob(workflow, server));
  }

  @Override
  public String open(String workflow) {
    return Failable.get(() -> workspace.open(workflow));
  }

  @Override
  public void save(String workflow) {
    Failable.run(() -> workspace.save(workflow));
  }

  @Override
  public void close(String workflow) {
    workspace.close(workflow);
  }

  @Override
  public void unpack(String archive, String workflow) {
    Failable.run(() -> workspace.unpack(Path.of(archive), workflow));
  }

  @Override
  public void export(String workflow, String archive) {
    Failable.run(() -> workspace.export(workflow, Path.of(archive)));
  }

  @Override
  public void describe(String workflow, String description) {
    workspace
        .get(workflow)
        .setContainerMetadata(
            WorkflowMetadata.fluentBuilder()
                .withContentType(ContentType.PLAIN)
                .withLastModifiedNow()
                .withDescription(description)
                .withAuthor("fdaconf")
                .build());
  }

  @Override
  public void annotate(String workflow, String html, int[] bounds) {
    AnnotationData data = new AnnotationData();
    data.setContentType(ContentTypeEnum.HTML);
    data.setText(html);
    data.setDimension(bounds[0], bounds[1], bounds[2], bounds[3]);
    data.setBgColor(0xFFFFFF);
    data.setBorderColor(0x0072B2);
    data.setBorderSize(2);
    workspace.get(workflow).addWorkflowAnnotation(data, -1);
  }

  @Override
  public List<String> annotations(String workflow) {
    return workspace.get(workflow).getWorkflowAnnotations().stream()
        .map(WorkflowAnnotation::getText)
        .toList();
  }

  @Override
  public void variable(String workflow, String name, Object value) {
    workspace.get(workflow).addWorkflowVariables(false, Variables.create(name, value));
  }

  @Override
  public List<NodeRef> nodes(String workflow) {
    return workspace.get(workflow).getNodeContainers().stream()
        .map(node -> new NodeRef(workflow, node.getID().getIndex()))
        .toList();
  }

  @Override
  public void startAll(String workflow) {
    workspace.get(workflow).executeAll();
  }

  @Override
  public boolean await(String workflow, long millis) {
    return Failable.get(
        () -> workspace.get(workflow).waitWhileInExecution(millis, TimeUnit.MILLISECONDS));
  }

  @Override
  public void resetAll(String workflow) {
    workspace.get(workflow).resetAndConfigureAll();
  }

  @Override
  public NodeRef add(String workflow, String factory) {
    var found =
        Failable.get(() -> NodeFactoryProvider.getInstance().getNodeFactory(factory))
            .orElseThrow(() -> new IllegalArgumentException("No such node: " + factory));
    WorkflowManager manager = workspace.get(workflow);
    NodeID id = manager.createAndAddNode(found);
    manager.saveNodeSettingsToDefault(id);
    return new NodeRef(workflow, id.getIndex());
  }

  @Override
  public void supply(NodeRef source, Source table) {
    set(source, SourceNodeFactory.register(table));
  }

  @Override
  public NodeRef copy(NodeRef node) {
    WorkflowManager manager = manager(node);
    var content = WorkflowCopyContent.builder().setNodeIDs(id(node)).build();
    NodeID copy = manager.copyFromAndPasteHere(manager, content).getNodeIDs()[0];
    return new NodeRef(node.workflow(), copy.getIndex());
  }

  @Override
  public void place(NodeRef node, int x, int y, String label) {
    container(node)
        .setUIInformation(NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
    AnnotationData data = new AnnotationData();
    data.setText(label);
    data.setBgColor(0xFFFFFF);
    data.setAlignment(AnnotationData.TextAlignment.CENTER);
    container(node).getNodeAnnotation().copyFrom(data, false);
  }

  @Override
  public void connect(NodeRef from, int output, NodeRef to, int input) {
    manager(from).addConnection(id(from), output + 1, id(to), input + 1);
  }

  @Override
  public Map<String, Object> settings(NodeRef node) {
    return Failable.get(() -> new Settings(container(node)).values());
  }

  @Override
  public void set(NodeRef node, Map<String, Object> settings) {
    Failable.run(() -> new Settings(container(node)).set(settings));
  }

  @Override
  public void bind(NodeRef node, String setting, String variable) {
    Failable.run(() -> new Settings(container(node)).bind(setting, variable));
  }

  @Override
  public void start(NodeRef node) {
    manager(node).executeUpToHere(id(node));
  }

  @Override
  public void cancel(NodeRef node) {
    manager(node).cancelExecution(container(node));
  }

  @Override
  public void reset(NodeRef node) {
    manager(node).resetAndConfigureNode(id(node));
  }

  @Override
  public Status status(NodeRef node) {
    NativeNodeContainer container = container(node);
    NodeMessage message = container.getNodeMessage();
    Double progress = container.getProgressMonitor().getProgress();
    return new Status(
        container.getName(),
        container.getNodeAnnotation().getText(),
        container.getNodeContainerState().toString(),
        message.getMessageType().name(),
        message.getMessage() + message.getIssue().map(issue -> "\n" + issue).orElse(""),
        progress == null ? Double.NaN : progress);
  }

  @Override
  public List<String> outputs(NodeRef node) {
    NativeNodeContainer container = container(node);
    return IntStream.range(1, container.getNrOutPorts())
        .mapToObj(
            port -> container.getOutPort(port).getPortType().getPortObjectClass().getSimpleName())
        .toList();
  }

  @Override
  public Table spec(NodeRef node, int port) {
    var spec = (DataTableSpec) container(node).getOutPort(port + 1).getPortObjectSpec();
    return spec == null ? null : Cells.table(spec, List.of());
  }

  @Override
  public Table table(NodeRef node, int port) {
    BufferedDataTable table = (BufferedDataTable) output(node, port);
    return Cells.table(table.getDataTableSpec(), table);
  }

  @Override
  public void writeTable(NodeRef node, int port, String file) {
    var table = (BufferedDataTable) output(node, port);
    Failable.run(() -> DataContainer.writeToZip(table, new File(file), new ExecutionMonitor()));
  }

  @Override
  public long iterate(NodeRef node, int port) {
    long count = 0;
    try (var rows = ((BufferedDataTable) output(node, port)).iterator()) {
      for (; rows.hasNext(); count++) {
        rows.next();
      }
    }
    return count;
  }

  @Override
  public byte[] image(NodeRef node, int port) {
    var cell = ((ImagePortObject) output(node, port)).toDataCell();
    return cell instanceof PNGImageValue png
        ? png.getImageContent().getByteArray()
        : cell.toString().getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public String summary(NodeRef node, int port) {
    return output(node, port).getSummary();
  }

  @Override
  public String description(NodeRef node) {
    StringWriter xml = new StringWriter();
    DOMSource source = new DOMSource(container(node).getXMLDescription());
    Failable.run(
        () ->
            TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(source, new StreamResult(xml)));
    return xml.toString();
  }

  @Override
  public byte[] icon(NodeRef node) {
    try (InputStream icon = container(node).getIcon().openStream()) {
      return icon.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String classicPortView(NodeRef node, int port) {
    JScrollPane panel = (JScrollPane) output(node, port).getViews()[0];
    return ((JTextArea) panel.getViewport().getView()).getText();
  }

  @Override
  public String dialog(NodeRef node) {
    return Pages.dialog(container(node));
  }

  @Override
  public String applyDialog(NodeRef node, String json) {
    return Pages.applyDialog(container(node), json);
  }

  @Override
  public String callDialog(NodeRef node, String request) {
    return Pages.callDialog(container(node), request);
  }

  @Override
  public boolean isInReports(NodeRef node) {
    return Pages.isInReports(container(node));
  }

  @Override
  public List<String> select(NodeRef view, List<String> rowKeys, NodeRef other, int port) {
    Failable.run(() -> Pages.select(container(view), rowKeys));
    return container(other).getOutPort(port + 1).getHiLiteHandler().getHiLitKeys().stream()
        .map(Object::toString)
        .sorted()
        .toList();
  }

  @Override
  public List<Table> stream(NodeRef node) {
    return Failable.call(() -> Streaming.run(container(node)));
  }

  @Override
  public Map<String, Object> variables(NodeRef node) {
    return Variables.of(container(node));
  }

  @Override
  public String portViewPath(NodeRef node, int port) {
    return Pages.portViewPath(container(node), port + 1);
  }

  @Override
  public List<String> portViews(String objectClass) {
    return Pages.portViews(objectClass);
  }

  @Override
  public View view(NodeRef node) {
    return Failable.get(() -> Pages.view(container(node)));
  }

  @Override
  public View portView(NodeRef node, int port, int view) {
    return Failable.get(() -> Pages.portView(container(node), port + 1, view));
  }

  private PortObject output(NodeRef node, int port) {
    PortObject object = container(node).getOutPort(port + 1).getPortObject();
    if (object == null) {
      throw new IllegalStateException("No output: " + status(node));
    }
    return object;
  }

  private WorkflowManager manager(NodeRef node) {
    return workspace.get(node.workflow());
  }

  private NodeID id(NodeRef node) {
    return manager(node).getID().createChild(node.id());
  }

  private NativeNodeContainer container(NodeRef node) {
    return (NativeNodeContainer) manager(node).getNodeContainer(id(node));
  }
}
