package org.fdaconf.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Effect;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.simulation.Scores;

/**
 * A design of the battery, and the one effect that is tested in it.
 *
 * @param spreads each group's standard deviation, as a multiple of the kind's
 * @param repeated whether each subject has three levels: a, a + .3b and a + .3b + 1.5c
 * @param covariate whether there is one, the group's code ±1/√2 plus a standard normal
 * @param channels of which each has half of the one before in it, and ten times its unit
 */
record BatteryDesign(
    String name, int[] sizes, double[] spreads, boolean repeated, boolean covariate, int channels) {
  /** The level does not depend on the draws B, as long as 0.05 (B + 1) is whole. */
  private static final Draws DRAWS = Draws.defaults().withCount(199).withThreads(1);

  private static final double[] STEPS = {1, 0.3, 1.5};

  static final List<BatteryDesign> MAIN =
      List.of(
          groups("10", 1, 10),
          groups("25", 1, 25),
          groups("10* + 30", 2, 10, 30),
          groups("8* + 12 + 20", 2, 8, 12, 20),
          groups("10 × 3 levels", 1, 10).withLevels(),
          groups("(8 + 12) × 3 levels", 1, 8, 12).withLevels(),
          new BatteryDesign(
              "12 + 12, covariate", new int[] {12, 12}, new double[] {1, 1}, false, true, 1));

  static final List<BatteryDesign> CHANNELS =
      IntStream.of(0, 2, 5).mapToObj(i -> MAIN.get(i).withChannels(3)).toList();

  static final List<BatteryDesign> SMALL =
      List.of(
          groups("3 + 3", 1, 3, 3),
          groups("3 + 3 + 3", 1, 3, 3, 3),
          groups("4 × 3", 1, 3, 3, 3, 3),
          groups("5 + 5", 1, 5, 5),
          groups("5 + 5 + 5", 1, 5, 5, 5));

  /** One curve's place in the design. */
  record Place(int subject, int group, int level, int channel, double covariate) {}

  /** The true mean curve of a place. */
  interface Truth {
    double[] at(Place place);
  }

  static BatteryDesign groups(String name, double spreadOfFirst, int... sizes) {
    double[] spreads = new double[sizes.length];
    Arrays.setAll(spreads, group -> group == 0 ? spreadOfFirst : 1);
    return new BatteryDesign(name, sizes, spreads, false, false, 1);
  }

  private BatteryDesign withLevels() {
    return new BatteryDesign(name, sizes, spreads, true, covariate, channels);
  }

  private BatteryDesign withChannels(int count) {
    return new BatteryDesign(name, sizes, spreads, repeated, covariate, count);
  }

  /** 1 where the tested effect can raise a curve by itself, else 0. */
  int carries(Place place) {
    return place.group() == 0 && place.level() == 0 && place.channel() == 0 ? 1 : 0;
  }

  /** The interaction of all factors, on a sample whose means are added to the noise. */
  Effect test(CurveKind kind, Scores distribution, Truth truth, long seed) {
    DoubleSupplier scores = distribution.stream(seed);
    DoubleSupplier normal = Scores.GAUSSIAN.stream(Scores.seedOf(seed, 1));
    List<Place> places = new ArrayList<>();
    List<double[]> curves = new ArrayList<>();
    int subject = 0;
    for (int group = 0; group < sizes.length; group++) {
      for (int member = 0; member < sizes[group]; member++, subject++) {
        double x = (1 - 2 * group) / Math.sqrt(2) + normal.getAsDouble();
        double[][] sums = new double[channels][kind.grid().size()];
        for (int level = 0; level < (repeated ? STEPS.length : 1); level++) {
          double[] noise = new double[kind.grid().size()];
          for (int channel = 0; channel < channels; channel++) {
            noise = Vectors.times(0.5, noise);
            Vectors.add(noise, 1, kind.noise().draw(scores));
            Vectors.add(sums[channel], spreads[group] * STEPS[level], noise);
            var place = new Place(subject, group, level, channel, x);
            double[] curve = truth.at(place).clone();
            Vectors.add(curve, 1, sums[channel]);
            places.add(place);
            curves.add(Vectors.times(Math.pow(10, channel), curve));
          }
        }
      }
    }
    List<Effect> effects =
        factorial(places)
            .compare(
                Curves.of(kind.grid(), curves.toArray(double[][]::new)),
                0.95,
                DRAWS.withSeed(Scores.seedOf(seed, 2)),
                Progress.NONE)
            .effects();
    return effects.get(effects.size() - (covariate ? 2 : 1));
  }

  private Factorial factorial(List<Place> places) {
    Factorial design = Factorial.of(places.size());
    if (repeated || channels > 1) {
      design = design.withSubjects(labels(places, Place::subject));
    }
    if (sizes.length > 1) {
      design = design.withFactor("group", labels(places, Place::group));
    }
    if (repeated) {
      design = design.withFactor("level", labels(places, Place::level));
    }
    if (channels > 1) {
      design = design.withChannels(labels(places, Place::channel));
    }
    return covariate
        ? design.withCovariate("x", places.stream().mapToDouble(Place::covariate).toArray())
        : design;
  }

  private static List<String> labels(List<Place> places, ToIntFunction<Place> number) {
    return places.stream().map(place -> Integer.toString(number.applyAsInt(place))).toList();
  }
}
