package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.Project;
import org.junit.jupiter.api.Test;

/** What the update site holds. Needs no KNIME. */
class UpdateSiteTest {
  @Test
  void theZipIsTheFolder() throws IOException {
    Map<String, byte[]> zipped = Folders.unzip(Files.newInputStream(Project.siteZip()));
    assertThat(zipped).containsExactlyEntriesOf(Folders.contents(Project.site()));
  }

  @Test
  void holdsTheFeatureAndItsBundles() throws IOException {
    assertThat(Folders.contents(Project.site()).keySet())
        .map(name -> name.replaceAll("_[\\d.]+jar$", ""))
        .containsExactlyInAnyOrder(
            "artifacts.jar",
            "content.jar",
            "features/org.fdaconf.feature",
            "plugins/org.fdaconf.core",
            "plugins/org.fdaconf.analysis",
            "plugins/org.fdaconf.files",
            "plugins/org.fdaconf.report",
            "plugins/org.fdaconf.knime");
  }

  @Test
  void theFeatureCarriesItsBuildTimeAndUpdatesEveryLowerVersion() throws IOException {
    byte[] metadata =
        Folders.unzip(Files.newInputStream(Project.site().resolve("content.jar")))
            .get("content.xml");
    String version =
        Project.bundle("org.fdaconf.knime").getFileName().toString().replaceAll(".*_|\\.jar", "");

    assertThat(version).matches(System.getProperty("fdaconf.version") + "\\.\\d{14}");
    assertThat(new String(metadata, StandardCharsets.UTF_8))
        .contains("<update id='org.fdaconf.feature.feature.group' range='[0.0.0," + version + ")'");
  }

  @Test
  void noShippedJarHoldsAClassOfKnimeApiButTheFourSpares() throws IOException {
    Path declarations = Project.file("dev/knime-api/target/classes");
    List<String> declared = new ArrayList<>(Folders.contents(declarations).keySet());
    assertThat(declared).contains("org/knime/core/node/NodeFactory.class");

    List<String> shipped = entries(Files.readAllBytes(Project.siteZip()));
    assertThat(shipped)
        .as("the search reaches into nested jars")
        .contains("org/fdaconf/core/Grid.class", "org/apache/batik/svggen/SVGGraphics2D.class");
    assertThat(shipped)
        .filteredOn(name -> declared.contains(name) || name.startsWith("org/knime/"))
        .map(name -> name.replaceAll(".*/|\\.class", ""))
        .containsExactlyInAnyOrder(
            "NodeDialog", "NodeDialogFactory", "NodeViewFactory", "FileSelection");
  }

  private static List<String> entries(byte[] archive) throws IOException {
    List<String> names = new ArrayList<>();
    for (var entry : Folders.unzip(new ByteArrayInputStream(archive)).entrySet()) {
      names.add(entry.getKey());
      if (entry.getKey().endsWith(".jar")) {
        names.addAll(entries(entry.getValue()));
      }
    }
    return names;
  }
}
