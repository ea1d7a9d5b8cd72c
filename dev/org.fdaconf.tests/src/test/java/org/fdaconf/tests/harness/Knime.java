package org.fdaconf.tests.harness;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fdaconf.tests.protocol.Driver;
import org.fdaconf.tests.protocol.Driver.Call;
import org.fdaconf.tests.protocol.Driver.Reply;
import org.fdaconf.tests.protocol.Wire;

/** A running headless KNIME with the extension installed. */
public final class Knime implements AutoCloseable {
  private static Installation installed;

  private final Path workspace;
  private final Path console;
  private final Process process;
  private final SocketChannel channel;
  private final Wire wire;
  private final Driver driver;
  private int workflows;

  /** Starts a KNIME of its own, whose workspace and log lie in target/{@code name}. */
  public Knime(String name, String... jvmOptions) throws IOException, InterruptedException {
    this(installed(), name, jvmOptions);
  }

  /** The same from an installation that has this build and the driver. */
  public Knime(Installation installation, String name, String... jvmOptions)
      throws IOException, InterruptedException {
    Path folder = Project.scratch(name);
    workspace = folder.resolve("workspace");
    console = folder.resolve("console.log");
    // A socket's path must be short, so it cannot lie in the project.
    Path socket = Files.createTempDirectory("knime").resolve("socket");
    List<String> options = new ArrayList<>(List.of(jvmOptions));
    options.add("-D" + Driver.SOCKET + "=" + socket);
    // KNIME writes this name into every workflow that it saves.
    options.add("-Duser.name=fdaconf");
    options.add("-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")));
    List<String> command = installation.command(options, "org.fdaconf.tests.driver.application");
    command.addAll(List.of("-data", workspace.toString()));
    try (var server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(UnixDomainSocketAddress.of(socket)).configureBlocking(false);
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(console.toFile())
              .start();
      channel = accept(server);
    } finally {
      Folders.delete(socket.getParent());
    }
    wire = new Wire(channel);
    driver =
        (Driver)
            Proxy.newProxyInstance(
                Driver.class.getClassLoader(),
                new Class<?>[] {Driver.class},
                (proxy, method, arguments) -> call(new Call(method.getName(), arguments)));
  }

  /** A copy of the configured KNIME, with this build and the driver. */
  public static synchronized Installation installed() throws IOException, InterruptedException {
    if (installed == null) {
      Installation copy =
          Installation.configured().orElseThrow().copyWith(Project.siteZip(), "knime-installation");
      copy.requireThisBuild();
      copy.installDriver();
      installed = copy;
    }
    return installed;
  }

  private SocketChannel accept(ServerSocketChannel server)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(10);
    while (!process.waitFor(50, TimeUnit.MILLISECONDS) && System.nanoTime() < deadline) {
      SocketChannel accepted = server.accept();
      if (accepted != null) {
        return accepted;
      }
    }
    process.destroyForcibly();
    throw new IllegalStateException("KNIME did not start:\n" + Commands.text(console));
  }

  private synchronized Object call(Call call) throws ClassNotFoundException {
    try {
      wire.send(call);
      Reply reply = wire.receive(Reply.class);
      if (reply.failure() != null) {
        throw new KnimeException(reply.failure());
      }
      return reply.value();
    } catch (IOException e) {
      throw new IllegalStateException("KNIME stopped answering; see " + console, e);
    }
  }

  /** A new, empty workflow. */
  public Workflow newWorkflow() {
    return newWorkflow("workflow-" + ++workflows);
  }

  public Workflow newWorkflow(String name) {
    driver.create(name);
    return new Workflow(driver, name, workspace.resolve(name));
  }

  /** A new workflow that runs as a job of a server, whose executor bans local files. */
  public Workflow newJob(String server) {
    String name = "job-" + ++workflows;
    driver.createAsJob(name, server);
    return new Workflow(driver, name, workspace.resolve(name));
  }

  /** Imports and opens a .knwf file, which must load without a warning. */
  public Workflow importWorkflow(Path archive) {
    String name = "imported-" + ++workflows;
    driver.unpack(archive.toString(), name);
    Workflow workflow = new Workflow(driver, name, workspace.resolve(name));
    workflow.openCleanly();
    return workflow;
  }

  public String version() {
    return driver.version();
  }

  public long maxHeap() {
    return driver.maxHeap();
  }

  /** The factories of this extension's nodes, as KNIME's node repository lists them. */
  public List<String> factories() {
    return driver.factories("org.fdaconf.knime.");
  }

  /** The labels of the views that KNIME's interface finds for a port object's class. */
  public List<String> portViews(String objectClass) {
    return driver.portViews(objectClass);
  }

  /** KNIME's log so far. */
  public String log() throws IOException {
    return Commands.text(workspace.resolve(".metadata/knime/knime.log"));
  }

  @Override
  public void close() throws IOException, InterruptedException {
    channel.close();
    if (!process.waitFor(30, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
    Folders.delete(workspace.resolveSibling("tmp"));
  }
}
