package org.fdaconf.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

@InKnime
class DialogTest {
  static final List<String> NODES = Rig.NODES;

  @Test
  void theRepositoryListsEveryNode(Knime knime) {
    assertThat(knime.factories())
        .containsExactlyInAnyOrderElementsOf(Rig.ALL_NODES.stream().map(Rig::factory).toList());
  }

  /** After an intended change, copy the files of target/dialogs over the snapshots. */
  @ParameterizedTest
  @FieldSource("NODES")
  void dialogMatchesItsSnapshot(String name, Workflow workflow) throws IOException {
    Node node = new Rig(workflow, name).node();
    node.put(workflow.add(Rig.factory(name)).settings());
    List<String> outline = DialogOutline.of(node.dialog());
    Path written = Files.createDirectories(Project.file("dev/org.fdaconf.tests/target/dialogs"));
    Files.write(written.resolve(name + ".txt"), outline);

    assertThat(outline)
        .containsExactlyElementsOf(
            Files.readAllLines(
                Project.file(
                    "dev/org.fdaconf.tests/src/test/resources/nodes/dialogs/" + name + ".txt")));
  }

  @ParameterizedTest
  @FieldSource("NODES")
  void unconnectedNodeOpensAppliesAndIsSaved(String name, Workflow workflow) {
    Node node = workflow.add(Rig.factory(name));
    var defaults = node.settings();

    assertThat(node.applyDialog(data -> {}).path("isApplied").asBoolean()).isTrue();
    workflow.reopen();
    assertThat(node.settings()).usingRecursiveComparison().isEqualTo(defaults);
  }

  @ParameterizedTest
  @FieldSource("NODES")
  void descriptionAndIconLoad(String name, Workflow workflow, Knime knime) throws IOException {
    Node node = workflow.add(Rig.factory(name));
    BufferedImage icon = ImageIO.read(new ByteArrayInputStream(node.icon()));
    String own = "org.fdaconf.knime/src/main/resources/" + Rig.factory(name).replace('.', '/');

    assertThat(node.status().name().replace(" ", "")).isEqualTo(name);
    assertThat(node.description()).contains("<p>", "<option ", "<outPort ", "functional data");
    String violation = node.status().name() + "' does not conform";
    assertThat(knime.log().lines().filter(line -> line.contains(violation))).isEmpty();
    assertThat(node.icon())
        .isEqualTo(Files.readAllBytes(Project.file(own).resolveSibling("icon.png")));
    assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(16);
  }

  @Test
  void dialogRefusesABadValueAndKeepsTheOldOne(Workflow workflow) {
    Node node = new Rig(workflow, "BuildRegion").node();

    JsonNode answer =
        node.applyDialog(data -> ((ObjectNode) data.get("model")).put("moreLevels", "ninety"));

    assertThat(answer.path("isApplied").asBoolean()).isFalse();
    assertThat(answer.toString()).contains("ninety", "is no number");
    assertThat(node.settings()).containsEntry("moreLevels", "");
  }

  /** The snapshots leave this out, since they serve every version. */
  @Test
  void reportPathHasABrowseButtonInKnime58Only(Workflow workflow, Knime knime) {
    List<String> formats =
        new Rig(workflow, "CompareCurves").node().dialog().findValuesAsText("format");

    assertThat(formats.contains("localFileChooser")).isEqualTo(knime.version().startsWith("5.8."));
  }

  @Test
  void readerNamesTheFieldsThatALongTableStillNeeds(Workflow workflow) {
    Rig rig = new Rig(workflow, "CurveReader.long");
    assertThat(message(rig.node()).path("description").asText()).startsWith("This gives 2 curves");

    JsonNode message = message(rig.set("table/valueColumn=").node());

    assertThat(message.path("type").asText()).isEqualTo("WARNING");
    assertThat(message.path("description").asText()).startsWith("Fill in \"Value column\" below.");
  }

  @Test
  void wideTableOffersItsOtherColumnsButNotEveryCurveColumn(Workflow workflow) {
    Table wide = Samples.withPoints(2_000);
    wide.names().add("age");
    wide.types().add("int");
    List<String> outline =
        DialogOutline.of(new Rig(workflow, "EstimateCovariance").supply(0, wide).node().dialog());

    assertThat(outline.get(outline.indexOf("groupColumn: Group column") + 2))
        .endsWith(" t_500 age");
    assertThat(outline.get(outline.indexOf("curves/columns: Chosen columns") + 2))
        .endsWith(" t_2000 age");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"design=TWO_SAMPLE; groupColumn=code", "design=REGRESSION; predictorColumn=code"})
  void aBlankCellIsNoGroup(String settings, Workflow workflow) {
    for (Object[] codes : new Object[][] {{"int", 1, 2}, {"double", 1.0, 2.0}}) {
      Table table =
          Table.of("code:" + codes[0], "t_1", "t_2")
              .row(codes[1], 1.0, 2.0)
              .row(null, 2.0, 3.0)
              .row(codes[2], 3.0, 5.0);
      Node node = workflow.add(Rig.factory("EstimateCovariance"), workflow.source(table).execute());
      for (String setting : settings.split("; ")) {
        node.set((Object[]) setting.split("="));
      }

      assertThat(DialogOutline.of(node.dialog())).contains("  offers: 1 2");
    }
  }

  @Test
  void dialogOffersTheGroupsOfTextAndNumberColumns(Workflow workflow) {
    Rig rig = new Rig(workflow, "EstimateCovariance");
    rig.node().execute();

    assertThat(DialogOutline.of(rig.set("groupColumn=group").node().dialog()))
        .contains("  offers: a b c");
    assertThat(DialogOutline.of(rig.set("groupColumn=site").node().dialog()))
        .contains("  offers: 1 2 3");
    assertThat(
            DialogOutline.of(
                new Rig(workflow, "BandPlot")
                    .set("groupColumn_is_present=true; groupColumn=group")
                    .node()
                    .execute()
                    .dialog()))
        .contains("  offers: a b c");
  }

  private static JsonNode message(Node node) {
    return node.dialog().get("initialUpdates").findParent("description");
  }
}
