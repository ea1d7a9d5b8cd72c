package org.fdaconf.tests.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.CURVE_READER;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Files on a server, which the test runs on this computer. */
@InKnime
class UrlWorkflowTest {
  private static final String FILE = "files/file/path/";
  private static final byte[] CURVES =
      "id,0,1,2\na,1,2,3\nb,2,3,5\n".getBytes(StandardCharsets.UTF_8);

  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private String address;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", this::answer);
    server.start();
    address = "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    requests.add(path);
    if (path.contains("slow")) {
      LockSupport.parkNanos(Duration.ofMillis(1500).toNanos());
    }
    try (exchange) {
      exchange.sendResponseHeaders(path.contains("gone") ? 404 : 200, CURVES.length);
      exchange.getResponseBody().write(CURVES, 0, path.contains("broken") ? 17 : CURVES.length);
      exchange.getResponseBody().flush();
    }
  }

  @Test
  void aSlowFileIsFetchedOnceAndNotByTheDialog(Workflow workflow) {
    Node reader = workflow.add(CURVE_READER).set(FILE + "path", address + "/slow.csv");
    assertThat(reader.dialog().toString()).contains("only when the node runs");
    assertThat(requests).isEmpty();

    Table curves = reader.execute().table(0);
    assertThat(curves.numbers("2")).containsExactly(3, 5);
    assertThat(curves.column("File")).containsOnly("slow.csv");
    assertThat(requests).containsExactly("/slow.csv");
  }

  @Test
  void listedFilesOfOneNameStayApart(Workflow workflow) {
    Table list = Table.of("where:string").row(address + "/dry/a.csv").row(address + "/wet/a.csv");
    Table curves = workflow.add(CURVE_READER, workflow.source(list)).execute().table(0);
    assertThat(curves.numbers("2")).containsExactly(3, 5, 3, 5);
    assertThat(requests).containsExactly("/dry/a.csv", "/wet/a.csv");
  }

  @Test
  void whatGoesWrongIsCalledByItsName(Workflow workflow) {
    Node reader = workflow.add(CURVE_READER);
    assertThat(reader.set(FILE + "path", address + "/gone.csv").refusal())
        .contains("gone.csv", "404");
    assertThat(reader.set(FILE + "path", address + "/broken.csv").refusal())
        .contains("Cannot download");
    reader.put(
        Map.of(
            FILE + "path", address + "/slow.csv",
            FILE + "file_system_type", "CUSTOM_URL",
            FILE + "file_system_specifier", "200"));
    assertThat(reader.refusal())
        .contains("did not answer within 0.2 s")
        .doesNotContain("no such file");
  }

  @Test
  void anExecutorsBanOnLocalFilesHolds(Knime knime) throws IOException {
    Path folder = Project.scratch("banned");
    Path file = Files.write(folder.resolve("curves.csv"), CURVES);
    try (Workflow job = knime.newJob(address)) {
      for (String local :
          List.of(file.toString(), file.toUri().toString(), "FILE:" + file.toUri().getPath())) {
        Node chosen = readerOf(job, local);
        assertThat(chosen.dialog().toString()).doesNotContain("one curve a row.");
        assertThat(chosen.refusal()).contains("not allowed on KNIME Server");
        assertThat(job.add(CURVE_READER, job.source(Table.of("where:string").row(local))).refusal())
            .contains("not allowed");
      }
      Node reader = readerOf(job, address + "/curves.csv").execute();
      Node compare = job.add(COMPARE_CURVES, reader).set("reportFile", folder + "/report.html");
      assertThat(compare.refusal()).contains("not allowed");
      assertThat(folder.toFile().list()).containsExactly("curves.csv");

      Path data = Files.createDirectories(job.folder().resolve("data"));
      compare.set("reportFile", "knime://knime.workflow.data/report.html").execute();
      assertThat(data.resolve("report.html")).isNotEmptyFile();
    }
  }

  /** In a job, a new file chooser of a later KNIME starts in the Hub space. */
  private static Node readerOf(Workflow job, String path) {
    return job.add(CURVE_READER).set(FILE + "file_system_type", "LOCAL", FILE + "path", path);
  }
}
