package org.fdaconf.analysis.estimate;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.fdaconf.core.Curves;
import org.jspecify.annotations.Nullable;

/**
 * Curves that are too many to hold, as raw numbers in a temporary file. A fit must know its groups'
 * sizes first, and reading these back costs a small part of reading the table again.
 */
final class Spool {
  private static final int BLOCK_VALUES = 1 << 16;

  private final int points;
  private @Nullable AsynchronousFileChannel file;
  private ByteBuffer block = ByteBuffer.allocate(0);
  private DoubleBuffer values = block.asDoubleBuffer();

  /** The block before, which another thread writes while the table is read on. */
  private ByteBuffer leaving = ByteBuffer.allocate(0);

  private @Nullable Future<Integer> writing;
  private long bytesWritten;
  private long count;
  private boolean failed;

  Spool(int points) {
    this.points = points;
  }

  void add(double[] curve) {
    if (count++ == 0) {
      block = ByteBuffer.allocateDirect(Math.max(1, BLOCK_VALUES / points) * points * Double.BYTES);
      leaving = ByteBuffer.allocateDirect(block.capacity());
      values = block.order(ByteOrder.nativeOrder()).asDoubleBuffer();
    }
    if (!failed && !values.put(curve).hasRemaining()) {
      flush();
    }
  }

  /** The curves in their order; empty if the temporary folder could not take them. */
  Optional<Curves.Source> finish() {
    flush();
    awaitWriting();
    AsynchronousFileChannel written = file;
    return written == null ? Optional.empty() : Optional.of(action -> read(written, action));
  }

  void close() {
    failed = true;
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      file = null;
    }
  }

  private void flush() {
    awaitWriting();
    if (failed) {
      return;
    }
    try {
      if (file == null) {
        Path folder = Path.of(System.getProperty("java.io.tmpdir", "."));
        file =
            AsynchronousFileChannel.open(
                Files.createTempFile(folder, "fdaconf", ".curves"), READ, WRITE, DELETE_ON_CLOSE);
      }
      ByteBuffer filled = block.clear().limit(values.position() * Double.BYTES);
      block = leaving.clear();
      values = block.order(ByteOrder.nativeOrder()).asDoubleBuffer();
      leaving = filled;
      writing = file.write(leaving, bytesWritten);
    } catch (IOException noRoom) {
      close();
    }
  }

  private void awaitWriting() {
    try {
      while (writing != null && file != null) {
        bytesWritten += bytesOf(writing);
        writing = leaving.hasRemaining() ? file.write(leaving, bytesWritten) : null;
      }
    } catch (IOException noRoom) {
      close();
    }
  }

  private static int bytesOf(Future<Integer> transfer) throws IOException {
    try {
      return transfer.get();
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw (CancellationException) new CancellationException().initCause(e);
    }
  }

  private void read(AsynchronousFileChannel written, Consumer<double[]> action) {
    long size = count * points * Double.BYTES;
    try {
      for (long start = 0; start < size; start += block.capacity()) {
        block.clear().limit((int) Math.min(block.capacity(), size - start));
        while (block.hasRemaining()) {
          if (bytesOf(written.read(block, start + block.position())) < 0) {
            throw new EOFException("The temporary file of curves was cut short.");
          }
        }
        for (int at = 0; at < block.limit() / Double.BYTES; at += points) {
          double[] curve = new double[points];
          values.get(at, curve);
          action.accept(curve);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
