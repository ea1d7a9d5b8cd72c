package org.fdaconf.knime.bridge;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.knime.core.util.FileUtil;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.FSLocationUtil;
import org.knime.filehandling.core.connections.location.FSPathProvider;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;

/** Turns KNIME's locations into paths that a step can read, until it is closed. */
public final class KnimePaths implements AutoCloseable {
  // Two letters or more, since C:/ is a drive.
  private static final Pattern URL = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");
  private static final String DATA_AREA = "knime://knime.workflow.data";

  // Paths are equal only within one file system, so each is opened once.
  private final Map<String, FSPathProviderFactory> fileSystems = new HashMap<>();
  private final Deque<Closeable> opened = new ArrayDeque<>();

  /** A local path or a URL. */
  public static FSLocation locationOf(String text) {
    return new FSLocation("LOCAL", text.strip());
  }

  /** Whether it is a URL for which KNIME would call a server of someone else. */
  public static boolean isOnTheWeb(FSLocation location) {
    String text = location.getPath();
    return URL.matcher(text).matches() && !text.startsWith("knime:") && !text.startsWith("file:");
  }

  public Path resolve(FSLocation location) {
    String text = location.getPath();
    if (location.getFileSystemCategory().equals("CONNECTED")) {
      throw new InvalidInputException(
          "%s lies on a connected file system. Copy the files to this computer first, with the node Transfer Files."
              .formatted(Text.quote(text)));
    }
    try {
      if (!URL.matcher(text).matches()) {
        return open(location);
      } else if (isOnTheWeb(location)) {
        boolean hasTimeout = location.getFileSystemCategory().equals("CUSTOM_URL");
        return open(hasTimeout ? location : FSLocationUtil.createFromURL(text));
      }
      return ownUrl(text);
    } catch (IOException | URISyntaxException | RuntimeException e) {
      throw new InvalidInputException(
          "KNIME cannot open %s (%s). Choose the file or folder again."
              .formatted(Text.quote(text), Objects.requireNonNullElse(e.getMessage(), "no path")),
          e);
    }
  }

  /** As a URL it could name no folder; as a relative location, nothing inside the workflow. */
  private Path ownUrl(String url) throws IOException, URISyntaxException {
    if (url.startsWith("knime:") && !url.startsWith(DATA_AREA)) {
      Path local = FileUtil.resolveToPath(new URI(url.replace(" ", "%20")).toURL());
      if (local != null) {
        return local.normalize();
      }
    }
    return open(FSLocationUtil.createFromURL(url));
  }

  private Path open(FSLocation location) {
    String name = location.getFileSystemCategory() + location.getFileSystemSpecifier().orElse("");
    FSPathProviderFactory fileSystem = fileSystems.get(name);
    if (fileSystem == null) {
      fileSystem = FSPathProviderFactory.newFactory(Optional.empty(), location);
      fileSystems.put(name, fileSystem);
      opened.push(fileSystem::close);
    }
    FSPathProvider provider = fileSystem.create(location);
    opened.push(provider::close);
    return provider.getPath();
  }

  @Override
  public void close() {
    while (!opened.isEmpty()) {
      try {
        opened.pop().close();
      } catch (IOException ignored) {
        // Nothing was written, so nothing is lost.
      }
    }
  }
}
