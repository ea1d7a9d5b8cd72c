package org.fdaconf.core.support;

import java.util.Locale;
import org.fdaconf.core.InvalidInputException;

/** The stated size limits. Each is checked before the memory is taken. */
public final class Limits {
  public static final int MAX_POINTS = 1_000_000;

  public static final int MAX_ROWS = 100_000_000;

  /** The side of the Gram matrix: the smaller of the numbers of curves and of points. */
  public static final int MAX_GRAM_SIDE = 20_000;

  /** Curves times points, where a step works on all curves at once. */
  public static final long MAX_HELD_VALUES = 60_000_000;

  /** Curves times points up to which an estimate keeps its curves, which the Bt band needs. */
  public static final long MAX_KEPT_VALUES = 25_000_000;

  private static final long MEGABYTE = 1 << 20;
  private static final String COARSER = "a coarser grid";

  private Limits() {}

  public static void requirePoints(long points) {
    if (points > MAX_POINTS) {
      throw refusal(
          "The curves have %,d points, past the limit of %,d. Resample them to a coarser grid, or use a sub-range.",
          points, MAX_POINTS);
    }
  }

  /** For work that streams the curves, and holds a few numbers about each. */
  public static void requireRows(long rows) {
    if (rows > MAX_ROWS) {
      throw refusal(
          "The table has %,d rows, past the limit of %,d. Use a sample of them.", rows, MAX_ROWS);
    }
    requireMemory(2 * rows);
  }

  /** For work that holds every curve at once. */
  public static void requireHeld(long curves, long points) {
    requirePoints(points);
    if (curves * points > MAX_HELD_VALUES) {
      throw refusal(
          "%,d curves of %,d points are past the limit of %,d values in memory. Use fewer curves or a coarser grid.",
          curves, points, MAX_HELD_VALUES);
    }
    requireMemory(curves * points);
  }

  /** For one copy of the curves that go into an estimate. Only the memory limits it. */
  public static void requireCopy(long curves, long points) {
    requirePoints(points);
    requireMemory(curves * points);
  }

  /** For an estimate, which holds its residual curves or their Gram matrix. */
  public static void requireEstimable(long curves, long points) {
    requirePoints(points);
    long side = Math.min(curves, points);
    if (side > MAX_GRAM_SIDE) {
      throw refusal(
          "%,d curves of %,d points are past the limit: one of the two must be at most %,d. Resample the curves to a coarser grid.",
          curves, points, MAX_GRAM_SIDE);
    }
    long kept = curves * points <= MAX_KEPT_VALUES ? curves * points : 0;
    requireMemory(kept + (curves < 2 * points ? curves : side) * points);
  }

  /** For all eigenpairs of a matrix that is held as so many rows. */
  public static void requireDecomposable(long rows, long points, long side) {
    long doubles = rows * points + 2 * side * side + (side < points ? side * points : 0);
    requireMemory(doubles, "Computing all principal components", COARSER);
  }

  /** Refuses work whose arrays alone would not fit into Java's heap. */
  public static void requireMemory(long doubles) {
    requireMemory(doubles, "This input", COARSER);
  }

  /** For work that also holds some numbers for each draw. The remedy is for the larger part. */
  public static void requireMemory(long doubles, long forDraws) {
    if (forDraws > doubles) {
      requireMemory(doubles + forDraws, "This number of draws", "fewer draws");
    }
    requireMemory(doubles + forDraws);
  }

  private static void requireMemory(long doubles, String work, String remedy) {
    long available = Runtime.getRuntime().maxMemory();
    if (doubles * Double.BYTES > 0.9 * available) {
      throw refusal(
          "%s needs about %,d MB of memory, past the limit of %,d MB that Java may use. Raise -Xmx (in knime.ini, or JAVA_OPTS for the command line), or use %s.",
          work, (long) (doubles / 0.9 * Double.BYTES / MEGABYTE), available / MEGABYTE, remedy);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  private static InvalidInputException refusal(String format, Object... sizes) {
    return new InvalidInputException(String.format(Locale.ROOT, format, sizes));
  }
}
