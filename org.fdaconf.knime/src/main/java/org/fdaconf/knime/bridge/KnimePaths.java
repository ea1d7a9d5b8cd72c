package org.fdaconf.knime.bridge;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.util.FileUtil;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.FSLocationUtil;
import org.knime.filehandling.core.connections.location.FSPathProvider;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;
import org.knime.filehandling.core.defaultnodesettings.ValidationUtils;

/** Turns KNIME's locations into paths that a step can use, until it is closed. */
public final class KnimePaths implements AutoCloseable {
  // Two letters or more, since C:/ is a drive.
  private static final Pattern URL = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");
  private static final String DATA_AREA = "knime://knime.workflow.data";
  private static final int TIMEOUT_MILLIS = 60_000;

  // Paths are equal only within one file system, so each is opened once.
  private final Map<String, FSPathProviderFactory> fileSystems = new HashMap<>();
  private final Deque<Closeable> opened = new ArrayDeque<>();
  private @Nullable Downloads downloads;

  /** A local path or a URL. */
  public static FSLocation locationOf(String text) {
    return new FSLocation("LOCAL", text.strip());
  }

  /** Whether it is a URL for which KNIME would call a server of someone else. */
  public static boolean isOnTheWeb(FSLocation location) {
    String text = location.getPath();
    return URL.matcher(text).matches() && !text.startsWith("knime:") && !text.startsWith("file:");
  }

  /** Whether it names a place for a file on this computer, wherever KNIME was started. */
  public static boolean isWritable(String text) {
    try {
      return URL.matcher(text).matches()
          ? !isOnTheWeb(locationOf(text))
          : Path.of(text).isAbsolute();
    } catch (InvalidPathException e) {
      return false;
    }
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
        return download(location);
      }
      return ownUrl(text);
    } catch (InvalidSettingsException banned) {
      throw new InvalidInputException(
          "%s cannot be used. %s Use a place in the workflow's data, or in its space."
              .formatted(Text.quote(text), banned.getMessage()),
          banned);
    } catch (InvalidInputException | CancellationException worded) {
      throw worded;
    } catch (IOException | URISyntaxException | RuntimeException e) {
      throw new InvalidInputException(
          "KNIME cannot open %s (%s). Choose the file or folder again."
              .formatted(Text.quote(text), Objects.requireNonNullElse(e.getMessage(), "no path")),
          e);
    }
  }

  /** One second is what KNIME gives a URL for which nobody chose a timeout. */
  private Path download(FSLocation location)
      throws IOException, URISyntaxException, InvalidSettingsException {
    // Java opens a local file for FILE:/ too.
    if (!location.getPath().matches("(?is)(https?|ftp)://.*")) {
      ValidationUtils.validateLocalFsAccess();
    }
    if (downloads == null) {
      downloads = new Downloads();
      opened.push(downloads);
    }
    int timeout =
        location
            .getFileSystemSpecifier()
            .filter(millis -> millis.matches("\\d{1,9}") && !millis.equals("1000"))
            .map(Integer::valueOf)
            .orElse(TIMEOUT_MILLIS);
    return downloads.of(location.getPath(), timeout);
  }

  /** As a URL it could name no folder; as a relative location, nothing inside the workflow. */
  private Path ownUrl(String url) throws IOException, URISyntaxException, InvalidSettingsException {
    if (url.startsWith("knime:") && !url.startsWith(DATA_AREA)) {
      Path local = FileUtil.resolveToPath(new URI(url.replace(" ", "%20")).toURL());
      if (local != null) {
        return local.normalize();
      }
    }
    return open(FSLocationUtil.createFromURL(url));
  }

  private Path open(FSLocation location) throws InvalidSettingsException {
    if (location.getFileSystemCategory().equals("LOCAL")) {
      ValidationUtils.validateLocalFsAccess();
    }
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
        // Only a temporary file may stay.
      }
    }
  }
}
