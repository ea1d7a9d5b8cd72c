package org.fdaconf.core.linalg;

/** The indices from 0 to {@code length} − 1, in consecutive parts of nearly equal size. */
public record Partition(int length, int parts) {
  /** As few parts as keep each within the given size. */
  public static Partition of(int length, int largestPart) {
    return new Partition(length, (length + largestPart - 1) / largestPart);
  }

  /** Columns in strips that suit {@link Kernels}, and in at least two if they are wide enough. */
  static Partition strips(int columns) {
    return of(columns, columns <= Kernels.STRIP ? Kernels.STRIP / 2 : Kernels.STRIP);
  }

  public int start(int part) {
    return (int) ((long) length * part / parts);
  }

  public int end(int part) {
    return start(part + 1);
  }

  public int size(int part) {
    return end(part) - start(part);
  }
}
