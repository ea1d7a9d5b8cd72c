package org.fdaconf.core.support;

import java.util.Locale;
import org.fdaconf.core.InvalidInputException;

/** The stated size limits. Each is checked before the memory is taken. */
public final class Limits {
  public static final int MAX_POINTS = 1_000_000;

  public static final int MAX_ROWS = 100_000_000;

  /** The side of the Gram matrix: the smaller of the numbers of curves and of points. */
  public static final int MAX_GRAM_SIDE = 6_000;

  /** Curves times points, where all curves must be in memory at once. */
  public static final long MAX_HELD_VALUES = 60_000_000;

  /** Curves times points up to which an estimate keeps its curves, which the Bt band needs. */
  public static final long MAX_KEPT_VALUES = 25_000_000;

  private static final long MEGABYTE = 1 << 20;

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

  /** For an estimate, which holds the smaller Gram matrix and the eigenfunctions. */
  public static void requireEstimable(long curves, long points) {
    requirePoints(points);
    long side = Math.min(curves, points);
    if (side > MAX_GRAM_SIDE) {
      throw refusal(
          "%,d curves of %,d points are past the limit: one of the two must be at most %,d. Resample the curves to a coarser grid.",
          curves, points, MAX_GRAM_SIDE);
    }
    requireHeld(side, points);
    long kept = curves * points <= MAX_KEPT_VALUES ? curves * points : 0;
    requireMemory(kept + 2 * side * points + 2 * side * side);
  }

  /** Refuses work whose arrays alone would not fit into Java's heap. */
  public static void requireMemory(long doubles) {
    long available = Runtime.getRuntime().maxMemory();
    if (doubles * Double.BYTES > 0.9 * available) {
      throw refusal(
          "This input needs about %,d MB of memory, but Java may use only %,d MB. Raise -Xmx (in knime.ini, or JAVA_OPTS for the command line), or use a coarser grid.",
          (long) (doubles / 0.9 * Double.BYTES / MEGABYTE), available / MEGABYTE);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  private static InvalidInputException refusal(String format, Object... sizes) {
    return new InvalidInputException(String.format(Locale.ROOT, format, sizes));
  }
}
