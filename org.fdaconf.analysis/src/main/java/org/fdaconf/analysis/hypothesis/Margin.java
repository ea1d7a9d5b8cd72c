package org.fdaconf.analysis.hypothesis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fdaconf.analysis.input.GivenCurves;
import org.fdaconf.analysis.input.GivenCurves.Named;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Margins;
import org.fdaconf.core.support.Text;

/** How far the true curve may lie from the null curve and still count as the same. */
public final class Margin {
  private static final String ROLE = "margin";

  /** The margins as differences from the null curve, and what results call them. */
  record OnGrid(String name, double[] below, double[] above) {}

  private final Function<Grid, OnGrid> resolver;

  private Margin(Function<Grid, OnGrid> resolver) {
    this.resolver = resolver;
  }

  /** The same distance everywhere, to either side. */
  public static Margin of(double distance) {
    Margins.requirePositive(distance);
    return new Margin(
        grid -> {
          double[] constant = new double[grid.size()];
          Arrays.fill(constant, distance);
          return toEitherSide(Text.number(distance), constant);
        });
  }

  /** One curve of distances to either side, or a negative lower and a positive upper margin. */
  public static Margin of(Table curves) {
    return new Margin(grid -> read(GivenCurves.read(curves, grid, ROLE), grid));
  }

  OnGrid on(Grid grid) {
    return resolver.apply(grid);
  }

  private static OnGrid read(List<Named> curves, Grid grid) {
    if (curves.size() > 2) {
      throw new InvalidInputException(
          "The table for the margin holds %s curves. Give one for both sides, or a lower and an upper one."
              .formatted(curves.size()));
    }
    Named first = curves.get(0);
    if (curves.size() == 1) {
      return toEitherSide(Text.quote(first.name()), withSign(1, first, grid));
    }
    Named second = curves.get(1);
    boolean ascending = sum(first, grid) < sum(second, grid);
    Named lower = ascending ? first : second;
    Named upper = ascending ? second : first;
    return new OnGrid(
        Text.quote(lower.name()) + " to " + Text.quote(upper.name()),
        withSign(-1, lower, grid),
        withSign(1, upper, grid));
  }

  private static OnGrid toEitherSide(String name, double[] distances) {
    return new OnGrid("± " + name, Arrays.stream(distances).map(d -> -d).toArray(), distances);
  }

  private static double sum(Named curve, Grid grid) {
    return Arrays.stream(curve.complete(grid, ROLE)).sum();
  }

  private static double[] withSign(int sign, Named curve, Grid grid) {
    double[] values = curve.complete(grid, ROLE);
    for (int i = 0; i < values.length; i++) {
      if (sign * values[i] < 0) {
        throw new InvalidInputException(
            "The margin %s is %s at %s. Margins count from the null curve: give one positive curve for both sides, or a negative lower and a positive upper one."
                .formatted(Text.quote(curve.name()), Text.number(values[i]), grid.describe(i)));
      }
    }
    return values;
  }
}
