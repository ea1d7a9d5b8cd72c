package org.fdaconf.knime.bridge;

import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.xmlbeans.XmlException;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription53Proxy;
import org.knime.core.util.Version;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.Label;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A node's description in KNIME: its page of the manual, and the help of its dialog's fields. */
final class NodeHelp {
  private static final Version OLDEST_KNIME = new Version(5, 8, 0);

  private final StringBuilder xml = new StringBuilder();
  private final NodePage page;

  private NodeHelp(StepNode<?> node) {
    page = NodePage.of(node.name);
    xml.append("<knimeNode icon='icon.png' type='").append(node.type).append("'>");
    add("name", "", node.name);
    add("shortDescription", "", page.summary());
    xml.append("<fullDescription>");
    add("intro", "", page.body());
    xml.append("<tab name='Options'>");
    addOptions(node.parameters);
    xml.append("</tab></fullDescription><ports>");
    addPorts("inPort", "In", node.inputs);
    addPorts("outPort", "Out", node.outputs);
    xml.append("</ports>");
    if (node.view != null) {
      xml.append("<views>");
      add("view", " index='0'" + named(node.name), page.port("View"));
      xml.append("</views>");
    }
    xml.append("<keywords>");
    node.keywords.forEach(keyword -> add("keyword", "", escaped(keyword)));
    xml.append("</keywords></knimeNode>");
  }

  static NodeDescription of(StepNode<?> node) {
    InputSource source = new InputSource(new StringReader(new NodeHelp(node).xml.toString()));
    try {
      return new NodeDescription53Proxy(
          NodeDescription.getDocumentBuilderFactory().newDocumentBuilder().parse(source),
          OLDEST_KNIME);
    } catch (IOException | ParserConfigurationException | SAXException | XmlException e) {
      throw new IllegalStateException("The help of " + node.name + " is no XHTML.", e);
    }
  }

  private void addOptions(Class<?> group) {
    if (group.getSuperclass() != null) {
      addOptions(group.getSuperclass());
    }
    for (Field field : group.getDeclaredFields()) {
      Widget widget = field.getAnnotation(Widget.class);
      if (widget != null) {
        add("option", named(widget.title()), widget.description() + choices(field.getType()));
      }
      Class<?> part = field.getType().isArray() ? field.getType().componentType() : field.getType();
      if (NodeParameters.class.isAssignableFrom(part) && !Modifier.isStatic(field.getModifiers())) {
        addOptions(part);
      }
    }
  }

  private static String choices(Class<?> type) {
    StringBuilder items = new StringBuilder();
    for (Field constant : type.isEnum() ? type.getFields() : new Field[0]) {
      Label label = constant.getAnnotation(Label.class);
      if (label != null && !label.description().isEmpty()) {
        items.append(
            "<li><b>%s</b>: %s</li>".formatted(escaped(label.value()), label.description()));
      }
    }
    return items.isEmpty() ? "" : "<ul>" + items + "</ul>";
  }

  private void addPorts(String tag, String side, List<StepNode.Port> ports) {
    for (int i = 0; i < ports.size(); i++) {
      StepNode.Port port = ports.get(i);
      boolean optional = port.type().isOptional();
      String text = page.port(side + (optional ? ", optional: " : ": ") + port.name());
      add(tag, " index='" + i + "'" + named(port.name()), (optional ? "Optional. " : "") + text);
    }
  }

  private void add(String tag, String attributes, String content) {
    xml.append("<%s%s>%s</%s>".formatted(tag, attributes, content, tag));
  }

  private static String named(String name) {
    return " name=\"" + escaped(name) + '"';
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
