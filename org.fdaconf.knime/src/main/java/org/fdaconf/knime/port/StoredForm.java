package org.fdaconf.knime.port;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import org.fdaconf.knime.bridge.NodeProgress;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/**
 * Saves a port in the core's stored form, which carries its own format version. KNIME also copies
 * each input this way before a node runs, so a large one must hear a cancellation.
 */
abstract class StoredForm<T extends PortObject> extends PortObject.PortObjectSerializer<T> {
  private static final String ENTRY = "fdaconf.bin";
  private static final int BLOCK = 1 << 16;

  abstract void write(T port, OutputStream out) throws IOException;

  abstract T read(InputStream in) throws IOException;

  @Override
  public final void savePortObject(
      T port, PortObjectZipOutputStream zip, @Nullable ExecutionMonitor given)
      throws IOException, CanceledExecutionException {
    // Measured values hardly compress, and trying takes most of the time.
    zip.setLevel(Deflater.NO_COMPRESSION);
    zip.putNextEntry(new ZipEntry(ENTRY));
    ExecutionMonitor monitor = orIdle(given);
    NodeProgress progress = new NodeProgress(monitor);
    OutputStream watched =
        new FilterOutputStream(zip) {
          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            progress.checkCancelled();
            out.write(bytes, from, length);
          }
        };
    try {
      OutputStream buffered = new BufferedOutputStream(watched, BLOCK);
      write(port, buffered);
      buffered.flush();
    } catch (CancellationException e) {
      monitor.checkCanceled();
      throw e;
    }
  }

  @Override
  public final T loadPortObject(
      PortObjectZipInputStream zip, PortObjectSpec spec, @Nullable ExecutionMonitor given)
      throws IOException, CanceledExecutionException {
    ZipEntry entry = zip.getNextEntry();
    if (entry == null || !entry.getName().equals(ENTRY)) {
      throw new IOException("The saved result is damaged. Reset the node and run it again.");
    }
    ExecutionMonitor monitor = orIdle(given);
    NodeProgress progress = new NodeProgress(monitor);
    InputStream watched =
        new FilterInputStream(zip) {
          @Override
          public int read(byte[] bytes, int from, int length) throws IOException {
            progress.checkCancelled();
            return in.read(bytes, from, length);
          }
        };
    try {
      return read(new BufferedInputStream(watched, BLOCK));
    } catch (CancellationException e) {
      monitor.checkCanceled();
      throw e;
    }
  }

  /** KNIME gives no monitor for a port that travels in a table cell. */
  private static ExecutionMonitor orIdle(@Nullable ExecutionMonitor monitor) {
    return monitor == null ? new ExecutionMonitor() : monitor;
  }
}
