package org.fdaconf.tests.driver;

import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowExporter;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;
import org.knime.core.util.auth.SimpleTokenAuthenticator;

/** The workflows of KNIME's workspace, mounted as LOCAL as they are on a desktop. */
final class Workspace {
  private final Path root =
      Path.of(FileUtil.getFileFromURL(Platform.getInstanceLocation().getURL()).toURI());
  private final Map<String, WorkflowManager> open = new HashMap<>();

  WorkflowManager get(String name) {
    return Objects.requireNonNull(open.get(name), () -> name + " is not open");
  }

  void create(String name) throws Exception {
    create(name, context(name));
  }

  void createAsJob(String name, String server) throws Exception {
    create(
        name,
        WorkflowContextV2.builder()
            .withServerJobExecutor(
                job ->
                    job.withUserId("fdaconf")
                        .withLocalWorkflowPath(root.resolve(name))
                        .withJobId(UUID.randomUUID()))
            .withServerLocation(
                place ->
                    place
                        .withRepositoryAddress(URI.create(server))
                        .withWorkflowPath("/" + name)
                        .withAuthenticator(new SimpleTokenAuthenticator("none"))
                        .withDefaultMountId("SERVER"))
            .build());
  }

  private void create(String name, WorkflowContextV2 context) throws Exception {
    Files.createDirectories(root.resolve(name));
    var helper = new WorkflowCreationHelper(context);
    open.put(name, WorkflowManager.ROOT.createAndAddProject(name, helper));
    save(name);
  }

  String open(String name) throws Exception {
    var result =
        WorkflowManager.loadProject(
            root.resolve(name).toFile(),
            new ExecutionMonitor(),
            new WorkflowLoadHelper(context(name)));
    open.put(name, result.getWorkflowManager());
    return result.getType() == LoadResultEntryType.Ok
        ? ""
        : result.getFilteredError("", LoadResultEntryType.Warning);
  }

  void save(String name) throws Exception {
    get(name).save(root.resolve(name).toFile(), new ExecutionMonitor(), true);
  }

  void close(String name) {
    WorkflowManager workflow = open.remove(name);
    workflow.shutdown();
    WorkflowManager.ROOT.removeProject(workflow.getID());
  }

  void unpack(Path archive, String name) throws Exception {
    if (!WorkflowExporter.hasZipSingleRootFolder(archive)) {
      throw new IllegalArgumentException(archive + " does not hold exactly one workflow");
    }
    Path unpacked = Files.createTempDirectory(root, "import");
    FileUtil.unzip(archive.toFile(), unpacked.toFile());
    try (Stream<Path> folders = Files.list(unpacked)) {
      Files.move(folders.findFirst().orElseThrow(), root.resolve(name));
    }
    Files.delete(unpacked);
  }

  void export(String name, Path archive) throws Exception {
    var exporter = new WorkflowExporter<RuntimeException>(false);
    var resources = exporter.collectResourcesToCopy(List.of(root.resolve(name)), root);
    try (OutputStream out = Files.newOutputStream(archive)) {
      exporter.exportInto(resources, out, progress -> {});
    }
  }

  private WorkflowContextV2 context(String name) {
    return WorkflowContextV2.builder()
        .withAnalyticsPlatformExecutor(
            executor ->
                executor
                    .withUserId("fdaconf")
                    .withLocalWorkflowPath(root.resolve(name))
                    .withMountpoint("LOCAL", root))
        .withLocalLocation()
        .build();
  }
}
