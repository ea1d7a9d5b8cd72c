package org.fdaconf.tests.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.harness.Factories.CURVE_READER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every way in which a workflow can name its files. */
@InKnime
class PathsWorkflowTest {
  private static final String STRING_TO_PATH =
      "org.knime.filehandling.utility.nodes.stringtopath.StringToPathNodeFactory";
  private static final String ROW_TO_VARIABLE =
      "org.knime.base.node.flowvariable.tablerowtovariable3.TableToVariable3NodeFactory";
  private static final String FOLDER = "files/folder/path/";
  private static final String FILE = "files/file/path/";

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          RELATIVE,   knime.workflow.data, my spectra
          CUSTOM_URL, 1000,                knime://knime.workflow.data/my spectra
          CUSTOM_URL, 1000,                knime://knime.workflow/data/my%20spectra
          LOCAL,      '',                  knime://knime.workflow/data/my spectra
          """)
  void aMovedWorkflowFindsItsData(String kind, String base, String path, Knime knime)
      throws IOException {
    Path archive = Project.scratch("reader-export").resolve("moved.knwf");
    try (Workflow first = knime.newWorkflow()) {
      Path spectra = spectra(first.folder().resolve("data/my spectra"));
      assertSpectra(choose(first, kind, base, path).execute());
      first.reset().export(archive);
      for (Path file : Folders.children(spectra)) {
        Files.delete(file);
      }
    }
    try (Workflow moved = knime.importWorkflow(archive)) {
      assertSpectra(moved.execute().nodes().get(0));
    }
  }

  @Test
  void aFolderBesideTheWorkflowIsFound(Workflow workflow) throws IOException {
    Path folder = spectra(workflow.folder().resolveSibling("beside"));

    assertSpectra(choose(workflow, "RELATIVE", "knime.workflow", "../beside").execute());
    assertSpectra(choose(workflow, "RELATIVE", "knime.mountpoint", "beside").execute());
    for (String url :
        List.of(
            "knime://knime.workflow/../beside",
            "knime://knime.mountpoint/beside",
            "knime://knime.space/beside",
            "knime://LOCAL/beside",
            folder.toUri().toString())) {
      assertSpectra(choose(workflow, "CUSTOM_URL", "1000", url).execute());
    }
  }

  @Test
  void aPathVariableChoosesTheFolder(Workflow workflow) throws IOException {
    Path folder = spectra(Project.scratch("reader-variable"));
    Node paths = asPaths(workflow, Table.of("where:string").row(folder.toString()));
    Node variable = workflow.add(ROW_TO_VARIABLE, paths).execute();
    Node reader = workflow.add(CURVE_READER).input(-1, variable, 0).set("files/mode", "FOLDER");

    assertSpectra(reader.bind("files/folder/path", "where").execute());
  }

  @Test
  void aTableOfPathsLabelsItsFiles(Workflow workflow) throws IOException {
    Path folder = spectra(Project.scratch("reader-list"));
    Table list =
        Table.of("where:string", "operator:string", "age:int")
            .row(folder.resolve("wet_1.txt").toString(), "second shift", 61)
            .row(folder.resolve("dry_2.txt").toString(), null, 47);
    Node ofText = workflow.add(CURVE_READER, workflow.source(list));
    assertThat(ofText.refusal()).contains("\"where\"", "Choose the path column");

    for (Node reader :
        List.of(
            ofText.set("files/pathColumn", "where"),
            workflow.add(CURVE_READER, asPaths(workflow, list)))) {
      Table curves = reader.execute().table(0);
      assertThat(curves.column("File")).containsExactly("wet_1.txt", "dry_2.txt");
      assertThat(curves.column("operator")).containsExactly("second shift", null);
      assertThat(curves.column("age")).containsExactly(61, 47);
      assertThat(last(curves)).containsExactly(3.5, 2.5);
      assertThat(shown(reader)).contains("There are 2 files");
    }
  }

  @Test
  void aWorkbookIsReadOnAnyFileSystem(Workflow workflow) throws IOException {
    Path book = Files.createDirectories(workflow.folder().resolve("data")).resolve("plate.xlsx");
    Workbook.write(
        book, "well,0,10,20\nA1,1,2,3.25\nA2,2,3,5", "well,0,10,20\nB1,1,2,7\nB2,2,3,-8");

    for (String path :
        List.of(
            book.toString(),
            "knime://knime.workflow.data/plate.xlsx",
            "knime://knime.workflow/data/plate.xlsx")) {
      Node reader = workflow.add(CURVE_READER).set(FILE + "path", path);
      assertThat(last(reader.execute().table(0))).containsExactly(3.25, 5);
      assertThat(last(reader.set("format/sheet", "Sheet2").execute().table(0)))
          .containsExactly(7, -8);
    }
  }

  @Test
  void theDialogShowsWhatWasDetected(Workflow workflow) throws IOException {
    spectra(workflow.folder().resolve("data/spectra"));
    Node reader = choose(workflow, "RELATIVE", "knime.workflow.data", "spectra");

    assertThat(shown(reader))
        .contains("There are 3 files", "semicolon", "one curve a column", "\"id\":\"nm\"");
    assertThat(shown(reader.set("files/pattern", "*.xlsx")))
        .contains("WARNING", "has no files", "File names");
  }

  @Test
  void whatIsNotThereIsNamed(Workflow workflow) {
    assertThat(workflow.add(CURVE_READER).refusal()).contains("Choose a file");
    assertThat(choose(workflow, "RELATIVE", "knime.workflow.data", "gone").refusal())
        .contains("gone", "no such file")
        .doesNotContain("Exception");
    assertThat(choose(workflow, "CONNECTED", "ssh:lab", "/spectra").refusal())
        .contains("Transfer Files");
    assertThat(choose(workflow, "CUSTOM_URL", "1000", "knime://NOWHERE/spectra").refusal())
        .contains("NOWHERE")
        .doesNotContain("Exception");
    assertThat(
            workflow
                .add(CURVE_READER, workflow.source(Table.of("where:string").row(" ")))
                .refusal())
        .contains("Row0", "names no file");
    assertThat(workflow.add(CURVE_READER, workflow.source(Table.of("where:string"))).refusal())
        .contains("no rows");
  }

  private static Node choose(Workflow workflow, String kind, String base, String path) {
    Node reader = workflow.add(CURVE_READER).set("files/mode", "FOLDER", FOLDER + "path", path);
    return kind.equals("LOCAL")
        ? reader
        : reader.put(
            Map.of(FOLDER + "file_system_type", kind, FOLDER + "file_system_specifier", base));
  }

  private static Node asPaths(Workflow workflow, Table texts) {
    return workflow
        .add(STRING_TO_PATH, workflow.source(texts))
        .set("selected_column_name", "where", "generated_column_mode", "REPLACE_SELECTED");
  }

  private static String shown(Node reader) {
    return reader.dialog().path("initialUpdates").toString();
  }

  private static Path spectra(Path folder) throws IOException {
    Files.createDirectories(folder);
    List<String> names = List.of("dry_1", "dry_2", "wet_1");
    for (int i = 0; i < names.size(); i++) {
      Files.writeString(
          folder.resolve(names.get(i) + ".txt"),
          "Lamp on\nnm;A\n400;0,7\n410;0,2\n420;0,9\n430;0,4\n440;%d,5\n".formatted(i + 1));
    }
    return folder;
  }

  private static void assertSpectra(Node reader) {
    Table curves = reader.table(0);
    assertThat(curves.column("File")).containsExactly("dry_1.txt", "dry_2.txt", "wet_1.txt");
    assertThat(curves.column("Group")).containsExactly("dry", "dry", "wet");
    assertThat(last(curves)).containsExactly(1.5, 2.5, 3.5);
  }

  private static double[] last(Table curves) {
    return curves.numbers(curves.names().get(curves.names().size() - 1));
  }
}
