package org.fdaconf.tests.driver;

import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.workflow.NodeContainer;

/** A node's stored settings, by paths such as {@code a/b}; those of a view start with "view/". */
final class Settings {
  private static final String VIEW = "view/";
  private static final String ARRAY_SIZE = "array-size";

  private final NodeContainer node;
  private final NodeSettings all = new NodeSettings("node");

  Settings(NodeContainer node) {
    this.node = node;
    node.getParent().saveNodeSettings(node.getID(), all);
  }

  Map<String, Object> values() throws InvalidSettingsException {
    Map<String, Object> values = new LinkedHashMap<>();
    collect(child(all, "model"), "", values);
    collect(child(all, "view"), VIEW, values);
    return values;
  }

  void set(Map<String, Object> values) throws InvalidSettingsException {
    for (var entry : values.entrySet()) {
      String path = entry.getKey();
      String full = path.startsWith(VIEW) ? path : "model/" + path;
      int slash = full.lastIndexOf('/');
      put(child(all, full.substring(0, slash)), full.substring(slash + 1), entry.getValue());
    }
    node.getParent().loadNodeSettings(node.getID(), all);
  }

  void bind(String path, String variable) throws InvalidSettingsException {
    boolean view = path.startsWith(VIEW);
    NodeSettings variables = child(all, view ? "view_variables" : "variables");
    variables.addString("version", "V_2019_09_13");
    NodeSettings leaf = child(variables, "tree/" + (view ? path.substring(VIEW.length()) : path));
    leaf.addString("used_variable", variable);
    leaf.addString("exposed_variable", null);
    node.getParent().loadNodeSettings(node.getID(), all);
  }

  private static NodeSettings child(NodeSettings parent, String path)
      throws InvalidSettingsException {
    NodeSettings settings = parent;
    for (String escaped : path.split("/")) {
      String key = escaped.replace("%2F", "/");
      if (!settings.containsKey(key)) {
        settings.addNodeSettings(key);
      }
      settings = settings.getNodeSettings(key);
    }
    return settings;
  }

  private static void put(NodeSettings settings, String key, Object value) {
    if (value instanceof Double number) {
      settings.addDouble(key, number);
    } else if (value instanceof Integer number) {
      settings.addInt(key, number);
    } else if (value instanceof Long number) {
      settings.addLong(key, number);
    } else if (value instanceof Boolean flag) {
      settings.addBoolean(key, flag);
    } else if (value instanceof String[] texts) {
      settings.addStringArray(key, texts);
    } else if (value instanceof int[] numbers) {
      settings.addIntArray(key, numbers);
    } else if (value instanceof double[] numbers) {
      settings.addDoubleArray(key, numbers);
    } else {
      settings.addString(key, (String) value);
    }
  }

  private static void collect(NodeSettings settings, String prefix, Map<String, Object> values)
      throws InvalidSettingsException {
    for (String key : settings.keySet()) {
      AbstractConfigEntry entry = settings.getEntry(key);
      if (!(entry instanceof NodeSettings group)) {
        values.put(prefix + key, value(settings, key, entry));
      } else if (isTextArray(group)) {
        values.put(prefix + key, settings.getStringArray(key));
      } else {
        collect(group, prefix + key + "/", values);
      }
    }
  }

  private static boolean isTextArray(NodeSettings group) {
    return group.containsKey(ARRAY_SIZE)
        && (!group.containsKey("0") || group.getEntry("0").getType().name().equals("xstring"));
  }

  private static Object value(NodeSettings settings, String key, AbstractConfigEntry entry)
      throws InvalidSettingsException {
    return switch (entry.getType()) {
      case xdouble -> settings.getDouble(key);
      case xint -> settings.getInt(key);
      case xlong -> settings.getLong(key);
      case xboolean -> settings.getBoolean(key);
      case xstring -> settings.getString(key);
      default -> entry.toStringValue();
    };
  }
}
