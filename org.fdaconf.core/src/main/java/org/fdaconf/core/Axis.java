package org.fdaconf.core;

import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.support.Text;

/**
 * Strictly ascending positions along one dimension, with a name and optional labels. Immutable.
 *
 * @since 1.0.0
 */
public final class Axis {
  private final double[] positions;
  private final String name;
  private final List<String> labels;

  private Axis(double[] positions, String name, List<String> labels) {
    this.positions = positions;
    this.name = name;
    this.labels = labels;
  }

  /**
   * An axis named "Position", of two or more finite, strictly ascending positions.
   *
   * @throws InvalidInputException if the positions are not such
   */
  public static Axis of(double... positions) {
    if (positions.length < 2) {
      throw new InvalidInputException(
          "A curve needs at least 2 points, but has " + positions.length + ". Choose more.");
    }
    for (int i = 0; i < positions.length; i++) {
      if (!Double.isFinite(positions[i]) || (i > 0 && positions[i] <= positions[i - 1])) {
        throw new InvalidInputException(
            "Grid position %d (%s) must be finite and above the one before it. Sort the positions and remove repeats."
                .formatted(i + 1, Text.number(positions[i])));
      }
    }
    return new Axis(positions.clone(), "Position", List.of());
  }

  /** A copy with the title that plots give this axis, such as "Wavelength (nm)". */
  public Axis withName(String newName) {
    return new Axis(positions, newName, labels);
  }

  /**
   * A copy with one label for each position, such as "JAN", or with none.
   *
   * @throws InvalidInputException if there are some labels, but not one for each position
   */
  public Axis withLabels(List<String> newLabels) {
    if (!newLabels.isEmpty() && newLabels.size() != positions.length) {
      throw new InvalidInputException(
          "There are %d labels for %d positions. Give one label for each position."
              .formatted(newLabels.size(), positions.length));
    }
    return new Axis(positions, name, List.copyOf(newLabels));
  }

  public int size() {
    return positions.length;
  }

  public double position(int index) {
    return positions[index];
  }

  public double[] positions() {
    return positions.clone();
  }

  public String name() {
    return name;
  }

  /** One label for each position; empty where the positions speak for themselves. */
  public List<String> labels() {
    return labels;
  }

  /** Half the distance between the neighbours; at either end, the one adjacent gap. */
  double weight(int index) {
    int before = Math.max(index - 1, 0);
    int after = Math.min(index + 1, positions.length - 1);
    return (positions[after] - positions[before]) / (after - before);
  }

  /** Whether the positions agree to a millionth of the local spacing. */
  boolean matches(Axis other) {
    if (other.size() != size()) {
      return false;
    }
    for (int i = 0; i < positions.length; i++) {
      if (Math.abs(positions[i] - other.positions[i]) > 1e-6 * weight(i)) {
        return false;
      }
    }
    return true;
  }

  String describe(int index) {
    return labels.isEmpty() ? Text.number(positions[index]) : labels.get(index);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Axis axis
        && Arrays.equals(positions, axis.positions)
        && name.equals(axis.name)
        && labels.equals(axis.labels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(positions);
  }

  @Override
  public String toString() {
    return size() + " points from " + describe(0) + " to " + describe(size() - 1);
  }
}
