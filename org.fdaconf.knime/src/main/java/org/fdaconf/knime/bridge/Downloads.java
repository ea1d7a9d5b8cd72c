package org.fdaconf.knime.bridge;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.knime.core.util.ThreadLocalHTTPAuthenticator;
import org.knime.core.util.proxy.URLConnectionFactory;

/** Fetches each URL once, into a temporary folder, because a step reads its files many times. */
final class Downloads implements Closeable {
  private final Path folder;
  private final Map<String, Path> copies = new HashMap<>();

  Downloads() throws IOException {
    folder = Files.createTempDirectory("fdaconf");
  }

  Path of(String url, int timeoutMillis) throws URISyntaxException {
    Path copy = copies.get(url);
    if (copy == null) {
      URI uri = new URI(url.replace(" ", "%20"));
      try {
        copy = place(uri);
        fetch(uri, timeoutMillis, copy);
      } catch (IOException e) {
        throw new InvalidInputException(
            "Cannot download %s. %s".formatted(Text.quote(url), reason(e, timeoutMillis)), e);
      }
      copies.put(url, copy);
    }
    return copy;
  }

  /** The names of a file and its folders label its curves, so they stay the URL's. */
  private Path place(URI uri) throws IOException {
    String steps = uri.getHost() + "/" + Objects.requireNonNullElse(uri.getPath(), "");
    String harmless = steps.replaceAll("[\\\\:*?\"<>|\\p{Cntrl}]|(?<=^|/)\\.+", "_");
    Path path = folder.resolve(harmless);
    if (Files.exists(path)) {
      path = folder.resolve(String.valueOf(copies.size())).resolve(harmless);
    }
    Files.createDirectories(Objects.requireNonNull(path.getParent()));
    return path;
  }

  @SuppressWarnings("try") // The resource acts by being open.
  private static void fetch(URI uri, int timeoutMillis, Path copy) throws IOException {
    try (Closeable noPopups = ThreadLocalHTTPAuthenticator.suppressAuthenticationPopups()) {
      URLConnection connection = URLConnectionFactory.getConnection(uri.toURL());
      connection.setConnectTimeout(timeoutMillis);
      connection.setReadTimeout(timeoutMillis);
      if (connection instanceof HttpURLConnection http && http.getResponseCode() >= 300) {
        throw new IOException(
            "The server answers with status %s. Check the address in a browser."
                .formatted(http.getResponseCode()));
      }
      String packing = Objects.requireNonNullElse(connection.getContentEncoding(), "");
      try (InputStream in = unpacked(connection.getInputStream(), packing);
          OutputStream out = Files.newOutputStream(copy)) {
        for (byte[] part = in.readNBytes(1 << 16); part.length > 0; part = in.readNBytes(1 << 16)) {
          if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
          }
          out.write(part);
        }
      }
      // Java takes a connection that breaks for the file's end.
      if (!packing.matches("gzip|deflate")
          && Files.size(copy) < connection.getContentLengthLong()) {
        throw new IOException("The connection broke before its end. Run the node again.");
      }
    }
  }

  private static InputStream unpacked(InputStream in, String packing) throws IOException {
    return switch (packing) {
      case "gzip" -> new GZIPInputStream(in);
      case "deflate" -> new InflaterInputStream(in);
      default -> in;
    };
  }

  private static String reason(IOException fault, int timeoutMillis) {
    if (fault instanceof SocketTimeoutException) {
      return "The server did not answer within %s s. Try again, or give the custom URL a longer timeout."
          .formatted(Text.number(timeoutMillis / 1000.0));
    } else if (fault instanceof UnknownHostException || fault instanceof ConnectException) {
      return "The server cannot be reached. Check the address, the network and KNIME's proxy settings.";
    }
    return String.valueOf(fault.getMessage());
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
