package org.fdaconf.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The table of settings on a node's page is made from its dialog. */
@InKnime
class SettingsTableTest {
  private static final String HEADER = "| In the dialog | Key and values |\n|---|---|\n";

  /** docs/nodes.md lists these once. */
  private static final String SHARED = "(curves|picture)/.*";

  /** After an intended change, copy the files of target/pages to docs/nodes. */
  @ParameterizedTest
  @FieldSource("org.fdaconf.tests.nodes.Rig#NODES")
  void pageListsTheDialogsSettings(String name, Workflow workflow) throws IOException {
    Node node = workflow.add(Rig.factory(name));
    String file = node.status().name().toLowerCase(Locale.ROOT).replace(' ', '-') + ".md";
    String page = Files.readString(Project.file("docs/nodes/" + file));
    JsonNode dialog = node.dialog();
    String table =
        HEADER + rows(dialog.get("ui_schema"), "", dialog.get("schema"), dialog.get("data"));
    Path written = Files.createDirectories(Project.file("dev/org.fdaconf.tests/target/pages"));
    Files.writeString(
        written.resolve(file),
        page.replaceFirst(
            "(?m)(^\\| In the dialog .*\n)(^\\|.*\n)+", Matcher.quoteReplacement(table)));

    assertThat(page + "\n").contains("## Settings\n", table + "\n");
  }

  private static String rows(JsonNode element, String prefix, JsonNode schemas, JsonNode data) {
    StringBuilder rows = new StringBuilder();
    for (JsonNode child : element.isArray() ? element : element.path("elements")) {
      rows.append(rows(child, prefix, schemas, data));
    }
    if (!element.has("scope")) {
      return rows.toString();
    }
    String scope = element.get("scope").asText().substring(1);
    String path = scope.replace("/properties", "");
    String key = prefix + path.replaceFirst("^(/model)?/", "");
    JsonNode schema = schemas.at(scope);
    if (key.matches(SHARED)) {
      return "";
    } else if (element.path("options").has("detail")) {
      return rows(
          element.at("/options/detail"),
          key + "/0/",
          schema.get("items"),
          MissingNode.getInstance());
    }
    JsonNode start = data.isMissingNode() ? schema.path("default") : data.at(path);
    Set<String> values = new LinkedHashSet<>();
    if (start.isValueNode() && !start.isNull() && !start.asText().isEmpty()) {
      values.add(start.asText());
    }
    values.addAll(schema.path("oneOf").findValuesAsText("const"));
    String mark = start.isArray() ? "[]" : start.isObject() ? "/…" : "";
    return "| %s | `%s%s`%s |\n"
        .formatted(
            schema.path("title").asText(),
            key,
            element.at("/options/hideOnNull").asBoolean() ? "?" : mark,
            values.isEmpty() ? "" : ": " + String.join(", ", values));
  }
}
