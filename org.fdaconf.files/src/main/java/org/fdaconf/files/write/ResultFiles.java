package org.fdaconf.files.write;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.fdaconf.files.format.FileFaults;

/**
 * The files that one run writes. Each is written to a hidden draft beside its place, and {@link
 * #commit} renames them all, so that a run that fails or is stopped leaves earlier results whole.
 */
public final class ResultFiles implements AutoCloseable {
  private static final int MOST_LINKS = 40;
  private static final int LONGEST_NAME = 220;
  private static final Pattern STREAM =
      Pattern.compile(
          File.separatorChar == '/'
              ? "/dev/std(out|err)|/(dev|proc/\\w+)/fd/\\d+"
              : "(?i).*\\\\(NUL|CON)");
  private static final String TWICE = "Two outputs of this run have that name. Give each its own.";

  /** Writes a file's bytes. It need not close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private record Draft(Path named, Path place, Path file) {}

  private final String ending =
      "." + Integer.toHexString(ThreadLocalRandom.current().nextInt()) + ".part";
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> otherOutputs = new ArrayList<>();
  private final List<Draft> drafts = new ArrayList<>();

  /** Keeps a result from replacing the data that it came from. */
  public void protect(Path input) {
    inputs.add(input);
  }

  /** Notes a file that the run writes by other means, such as that of its standard output. */
  public void reserve(Path output) {
    otherOutputs.add(output);
    for (Draft draft : drafts) {
      if (isAmong(draft.place, List.of(output))) {
        throw FileFaults.writing(draft.named, new IOException(TWICE));
      }
    }
  }

  /** A device or a pipe cannot be replaced, and is written at once. */
  public void write(Path path, Content content) {
    try {
      if (isAmong(path, inputs)) {
        throw new IOException("It is an input of this run. Choose another name.");
      } else if (Files.isDirectory(path)) {
        throw new IOException("It is a folder. Name a file.");
      } else if (isStream(path)) {
        try (OutputStream out =
            Files.newOutputStream(path, WRITE, Files.isRegularFile(path) ? APPEND : WRITE)) {
          fill(out, content);
        }
      } else if (isAmong(path, otherOutputs)) {
        throw new IOException(TWICE);
      } else {
        draft(path, content);
      }
    } catch (IOException e) {
      throw FileFaults.writing(path, e);
    } catch (UncheckedIOException e) {
      throw FileFaults.writing(path, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Puts all that was written so far in its place. */
  public void commit() {
    while (!drafts.isEmpty()) {
      Draft draft = drafts.get(0);
      try {
        rename(draft.file, draft.place);
      } catch (IOException e) {
        throw FileFaults.writing(draft.named, e);
      }
      otherOutputs.add(drafts.remove(0).place);
    }
  }

  /** Removes what was not committed. */
  @Override
  public void close() {
    for (Draft draft : drafts) {
      try {
        Files.deleteIfExists(draft.file);
      } catch (IOException ignored) {
        // A hidden draft stays, which no reader takes for data.
      }
    }
    drafts.clear();
  }

  /** Whether it is a device, a pipe, or a name such as /dev/stdout for a file that is open. */
  public static boolean isStream(Path path) {
    return isLocal(path)
        && ((Files.exists(path) && !Files.isRegularFile(path))
            || STREAM.matcher(path.toAbsolutePath().toString()).matches());
  }

  private void draft(Path path, Content content) throws IOException {
    Path place = behindLinks(path);
    boolean exists = Files.exists(place);
    if (exists && !Files.isWritable(place)) {
      throw new AccessDeniedException(path.toString());
    }
    Path file = place.resolveSibling(draftName(String.valueOf(place.getFileName())));
    if (exists && isLocal(place) && !Files.isWritable(file.toAbsolutePath().resolveSibling("."))) {
      String name = draftName(Integer.toHexString(place.toRealPath().hashCode()));
      file = Path.of(System.getProperty("java.io.tmpdir"), name);
    }
    try (SeekableByteChannel channel = Files.newByteChannel(file, CREATE_NEW, WRITE)) {
      drafts.add(new Draft(path, place, file));
      if (isLocal(file)) {
        file.toFile().deleteOnExit();
        if (exists) {
          copyPermissions(place, file);
        }
      }
      fill(Channels.newOutputStream(channel), content);
      if (channel instanceof FileChannel onDisk) {
        // A network drive may tell of a full disk only now.
        onDisk.force(false);
      }
    } catch (FileAlreadyExistsException e) {
      // The file system knows best which spellings, and which ways through links, name one file.
      throw new IOException(TWICE, e);
    } catch (AccessDeniedException e) {
      throw new IOException("Permission to create files in its folder is denied.", e);
    }
  }

  private String draftName(String name) {
    boolean fits = name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME;
    return "." + (fits ? name : Integer.toHexString(name.hashCode())) + ending;
  }

  private static void fill(OutputStream target, Content content) throws IOException {
    OutputStream out = new BufferedOutputStream(target, 1 << 16);
    content.writeTo(out);
    out.flush();
  }

  /** A link stays a link, also where its file does not exist yet. */
  private static Path behindLinks(Path path) throws IOException {
    Path place = path;
    for (int links = 0; isLocal(place) && Files.isSymbolicLink(place); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("It is a link that leads in a circle.");
      }
      place = place.resolveSibling(Files.readSymbolicLink(place));
    }
    return place;
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null) {
      PosixFileAttributes earlier = Files.readAttributes(from, PosixFileAttributes.class);
      try {
        view.setPermissions(earlier.permissions());
        view.setGroup(earlier.group());
        view.setOwner(earlier.owner());
      } catch (FileSystemException ignored) {
        // Only an administrator may give a file away, and some drives keep no permissions.
      }
    }
  }

  private static void rename(Path from, Path to) throws IOException {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (FileSystemException | UnsupportedOperationException e) {
      if (!isLocal(to)) {
        Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
      } else if (File.separatorChar != '/') {
        throw new IOException(
            "It may not be replaced. If another program has it open, close it.", e);
      } else if (Files.exists(to) && Files.getFileStore(to).getUsableSpace() > Files.size(from)) {
        // Its folder is someone else's, or it is mounted by itself: only its content may change.
        try (OutputStream out = Files.newOutputStream(to)) {
          Files.copy(from, out);
        }
        Files.delete(from);
      } else {
        throw e;
      }
    }
  }

  private static boolean isAmong(Path path, List<Path> others) {
    return Files.isRegularFile(path) && others.stream().anyMatch(other -> isSame(path, other));
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  private static boolean isLocal(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault());
  }
}
