package org.fdaconf.tests.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.protocol.View;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * Headless Chromium, which shows a view inside a frame as KNIME does, and notes what goes wrong.
 */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Map<String, String> pages = new ConcurrentHashMap<>();
  private final Path folder;
  private final HttpServer server;
  private final ChromeDriver driver;

  /** Downloads and screenshots go to the folder of this name under target. */
  Browser(String name) throws IOException {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    Project.skipUnless(
        chromium.isPresent() && chromedriver.isPresent(),
        "the tests of the views need chromium and chromedriver on the PATH.");
    folder = Project.scratch(name);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options(chromium.get()));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  Page open(View view) throws IOException {
    return open(view, "DEFAULT");
  }

  /** {@code rendering} is KNIME's: DEFAULT or REPORT. */
  Page open(View view, String rendering) throws IOException {
    String config =
        JSON.writeValueAsString(
            Map.of(
                "initialData",
                Objects.toString(view.data(), ""),
                "nodeId",
                "root:1",
                "renderingConfig",
                Map.of("type", rendering)));
    String frame =
        new String(Browser.class.getResourceAsStream("frame.html").readAllBytes(), UTF_8);
    pages.put("/frame.html", frame.replace("CONFIG", config.replace("<", "\\u003c")));
    pages.put("/view.html", view.html());
    driver.get(origin() + "/frame.html");
    driver.switchTo().frame(0);
    return new Page(driver, folder);
  }

  /** The console's warnings and errors, and every request but for the page, since the last call. */
  List<String> faults() throws IOException {
    List<String> faults = new ArrayList<>();
    driver.manage().logs().get(LogType.BROWSER).forEach(entry -> faults.add(entry.getMessage()));
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = JSON.readTree(entry.getMessage()).path("message");
      String url = event.at("/params/request/url").asText();
      boolean own =
          url.startsWith("data:")
              || url.startsWith("blob:")
              || pages.containsKey(url.replace(origin(), ""));
      if (event.path("method").asText().equals("Network.requestWillBeSent") && !own) {
        faults.add("request for " + url);
      }
    }
    return faults;
  }

  void screenshot(String name) throws IOException {
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    server.stop(0);
    driver.quit();
  }

  private ChromeOptions options(File chromium) {
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless",
        "--window-size=1400,900",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.INFO);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return options;
  }

  private String origin() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String page = pages.get(exchange.getRequestURI().getPath());
      exchange.getResponseHeaders().set("Content-Type", "text/html");
      exchange.sendResponseHeaders(page == null ? 404 : 200, 0);
      exchange.getResponseBody().write((page == null ? "" : page).getBytes(UTF_8));
    }
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
