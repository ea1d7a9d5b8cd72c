package org.fdaconf.knime.port;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/** Saves a port in the core's stored form, which carries its own format version. */
abstract class StoredForm<T extends PortObject> extends PortObject.PortObjectSerializer<T> {
  private static final String ENTRY = "fdaconf.bin";

  abstract void write(T port, OutputStream out) throws IOException;

  abstract T read(InputStream in) throws IOException;

  @Override
  public final void savePortObject(T port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
      throws IOException {
    out.putNextEntry(new ZipEntry(ENTRY));
    OutputStream buffered = new BufferedOutputStream(out);
    write(port, buffered);
    buffered.flush();
  }

  @Override
  public final T loadPortObject(
      PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
      throws IOException {
    ZipEntry entry = in.getNextEntry();
    if (entry == null || !entry.getName().equals(ENTRY)) {
      throw new IOException("The saved result is damaged. Reset the node and run it again.");
    }
    return read(new BufferedInputStream(in));
  }
}
