package org.fdaconf.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** No node runs on its defaults in place of saved settings that failed to load. */
@InKnime
class UnloadableSettingsTest {
  private static final Pattern ENTRY =
      Pattern.compile("<entry key=\"([^\"]+)\" type=\"\\w+\"[^>]*/>");

  /** Once a dialog was applied, KNIME loads the settings again to configure, and stops there. */
  private static final Pattern STOPPED =
      Pattern.compile("could not be loaded|Errors loading flow variables into node");

  /** Each stored value in turn gets a type that no setting has. */
  @ParameterizedTest
  @FieldSource("org.fdaconf.tests.nodes.Rig#NODES")
  void everySettingIsLoadedOrStopsTheNode(String name, Workflow workflow) throws IOException {
    Node node = new Rig(workflow, name).node();
    var before = node.settings();
    workflow.save();
    Path file = settingsFile(workflow, name);
    String saved = Files.readString(file);
    int model = saved.indexOf("<config key=\"model\">");
    List<MatchResult> entries =
        ENTRY.matcher(saved).region(model, endOfConfig(saved, model)).results().toList();
    assertThat(entries).hasSizeGreaterThanOrEqualTo(before.size());

    List<String> passedOver = new ArrayList<>();
    for (MatchResult entry : entries) {
      if (saved.contains(entry.group(1) + "_is_present\" type=\"xboolean\" value=\"false")) {
        continue; // A value behind an empty tick box is not read.
      }
      String damaged = "<entry key=\"%s\" type=\"xchar\" value=\"?\"/>".formatted(entry.group(1));
      reopen(
          workflow,
          file,
          all -> saved.substring(0, entry.start()) + damaged + saved.substring(entry.end()));
      if (!node.status().state().equals("IDLE")
          || !STOPPED.matcher(node.status().message()).find()) {
        passedOver.add(entry.group() + " " + node.status());
      }
    }
    assertThat(passedOver).isEmpty();
  }

  @Test
  void aValueThatIsRefusedStopsTheNodeUntilItIsMended(Workflow workflow) throws IOException {
    Node node = new Rig(workflow, "CompareCurves").node().execute();
    Object effects = node.table(0);
    workflow.save();
    Path file = settingsFile(workflow, "CompareCurves");
    reopen(workflow, file, all -> all.replace("value=\"0.95\"", "value=\"-1\""));
    assertThat(node.reset().refusal()).contains("could not be loaded", "level");

    workflow.save();
    reopen(workflow, file, all -> all);
    assertThat(node.refusal()).contains("could not be loaded");
    assertThat(node.set("level", 0.95).execute().table(0)).isEqualTo(effects);
  }

  @Test
  void aPathOfAnotherComputerLeavesTheDesignAsItWas(Workflow workflow) throws IOException {
    Node node = new Rig(workflow, "CompareCurves").node().set("reportFile", "");
    Object effects = node.execute().table(0);
    workflow.reset().save();
    String foreign =
        Path.of("/").isAbsolute() ? "C:\\Users\\ann\\report.html" : "/home/ann/report.html";
    String key = "\"reportFile\" type=\"xstring\" value=\"";
    reopen(
        workflow, settingsFile(workflow, "CompareCurves"), all -> all.replace(key, key + foreign));

    assertThat(node.refusal()).contains(foreign, "on this computer");
    assertThat(node.set("reportFile", "").execute().table(0)).isEqualTo(effects);
  }

  private static void reopen(Workflow workflow, Path file, UnaryOperator<String> edit)
      throws IOException {
    workflow.close();
    Files.writeString(file, edit.apply(Files.readString(file)));
    workflow.open();
  }

  private static Path settingsFile(Workflow workflow, String name) throws IOException {
    for (Path folder : Folders.children(workflow.folder())) {
      Path file = folder.resolve("settings.xml");
      if (Files.exists(file) && Files.readString(file).contains(Rig.factory(name))) {
        return file;
      }
    }
    throw new AssertionError(name + " was not saved.");
  }

  private static int endOfConfig(String xml, int start) {
    var tags =
        Pattern.compile("<config [^>]*[^/]>|</config>").matcher(xml).region(start, xml.length());
    int depth = 0;
    do {
      assertThat(tags.find()).isTrue();
      depth += tags.group().startsWith("</") ? -1 : 1;
    } while (depth > 0);
    return tags.end();
  }
}
