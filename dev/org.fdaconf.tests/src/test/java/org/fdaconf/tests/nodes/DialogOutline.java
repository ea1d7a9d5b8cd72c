package org.fdaconf.tests.nodes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;

/**
 * The schemas that KNIME generates for a dialog, as lines that a reviewer can read and that are the
 * same in every KNIME version: each field with its widget, default, choices, condition and help.
 */
final class DialogOutline {
  private final JsonNode dialog;
  private final List<String> lines = new ArrayList<>();

  private DialogOutline(JsonNode dialog) {
    this.dialog = dialog;
  }

  static List<String> of(JsonNode dialog) {
    DialogOutline outline = new DialogOutline(dialog);
    outline.add(dialog.get("ui_schema"));
    return outline.lines;
  }

  private void add(JsonNode element) {
    if (element.has("scope")) {
      addField(element);
      return;
    }
    if (element.has("label")) {
      lines.add("== " + element.get("label").asText() + advanced(element));
      addRule(element);
    }
    element.path("elements").forEach(this::add);
  }

  private void addField(JsonNode field) {
    String scope = field.get("scope").asText();
    JsonNode schema = dialog.get("schema").at(scope.substring(1));
    JsonNode options = field.path("options");
    JsonNode value = dialog.get("data").at("/model/" + key(scope));
    lines.add(key(scope) + ": " + schema.path("title").asText() + advanced(field));
    // Only KNIME 5.8 adds a Browse button to a path that is held as text.
    String widget =
        options.path("format").asText("plain").replace("localFileChooser", "plain")
            + (options.path("selectionMode").asText().equals("FOLDER") ? " for a folder" : "")
            + (options.has("hideOnNull") ? " behind a tick box" : "");
    lines.add("  " + widget + (value.isObject() ? "" : " = " + value));
    if (schema.has("oneOf")) {
      lines.add(
          "  choices: "
              + join(
                  schema.get("oneOf"),
                  ", ",
                  choice -> choice.get("const").asText() + " " + choice.get("title")));
    }
    for (JsonNode update : dialog.path("initialUpdates")) {
      if (update.path("scope").asText().equals(scope)) {
        lines.add(
            "  offers:"
                + join(
                    update.at("/values/0/value"), "", choice -> " " + choice.get("id").asText()));
      }
    }
    for (String end : List.of("min", "max")) {
      JsonNode limit = options.at("/validation/" + end + "/parameters");
      if (limit.has(end) && Math.abs(limit.get(end).asDouble()) < Integer.MAX_VALUE) {
        lines.add(
            "  "
                + end
                + " "
                + limit.get(end)
                + (limit.path("isExclusive").asBoolean() ? ", exclusive" : ""));
      }
    }
    addRule(field);
    // KNIME appends each choice's own help as a list.
    lines.add("  help: " + schema.path("description").asText().lines().findFirst().orElse(""));
    if (options.has("detail")) {
      // The fields of each element of a list.
      ObjectNode element = JsonNodeFactory.instance.objectNode();
      element.set("schema", schema.get("items"));
      element.putObject("data");
      element.putObject("ui_schema").set("elements", options.get("detail"));
      of(element).forEach(line -> lines.add("    " + line));
    }
  }

  private void addRule(JsonNode element) {
    if (element.has("rule")) {
      lines.add(
          "  "
              + element.at("/rule/effect").asText()
              + " if "
              + condition(element.at("/rule/condition")));
    }
  }

  private static String condition(JsonNode condition) {
    if (condition.has("conditions")) {
      return condition.get("type").asText()
          + "("
          + join(condition.get("conditions"), ", ", DialogOutline::condition)
          + ")";
    }
    if (!condition.has("scope")) {
      // KNIME has settled a condition on the input ports already.
      return condition.get("schema").has("not") ? "false" : "true";
    }
    return key(condition.get("scope").asText())
        + " is "
        + join(condition.at("/schema/oneOf"), " or ", value -> value.get("const").asText());
  }

  private static String advanced(JsonNode element) {
    return element.at("/options/isAdvanced").asBoolean() ? " (advanced)" : "";
  }

  private static String key(String scope) {
    return scope.replace("/properties", "").replace("#/model/", "");
  }

  private static String join(JsonNode array, String separator, Function<JsonNode, String> text) {
    return StreamSupport.stream(array.spliterator(), false)
        .map(text)
        .collect(Collectors.joining(separator));
  }
}
