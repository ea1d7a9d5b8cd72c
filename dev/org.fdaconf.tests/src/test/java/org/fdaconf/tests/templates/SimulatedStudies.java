package org.fdaconf.tests.templates;

import static org.fdaconf.tests.templates.SimulatedData.bump;
import static org.fdaconf.tests.templates.SimulatedData.format;
import static org.fdaconf.tests.templates.SimulatedData.header;
import static org.fdaconf.tests.templates.SimulatedData.knee;
import static org.fdaconf.tests.templates.SimulatedData.line;
import static org.fdaconf.tests.templates.SimulatedData.wiggle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The lines of the simulated files for Compare Curves. Each is seeded, with its truth stated. */
final class SimulatedStudies {
  private static final int[] PERCENT = IntStream.rangeClosed(0, 50).map(i -> 2 * i).toArray();

  private SimulatedStudies() {}

  /**
   * The example knee-brace.csv. Without a brace, patients lack 6° at 15% of the stride; a soft
   * brace gives half of that back, and a rigid one all. The rigid one takes 6° off everyone's peak
   * at 72%.
   */
  static List<String> kneeBrace() {
    Random random = new Random(11);
    List<String> lines = new ArrayList<>(List.of(header("subject,group,brace", PERCENT, "%")));
    List<String> braces = List.of("none", "soft", "rigid");
    for (int subject = 1; subject <= 24; subject++) {
      String group = subject <= 10 ? "patient" : "control";
      DoubleUnaryOperator person = wiggle(random, 2.5);
      for (String brace : braces) {
        double stance = subject <= 10 ? 3 * braces.indexOf(brace) - 6 : 0;
        double swing = brace.equals("rigid") ? -6 : 0;
        DoubleUnaryOperator session = wiggle(random, 1.2);
        DoubleUnaryOperator angle =
            t ->
                knee(t)
                    + stance * bump(t, 0.15, 0.06)
                    + swing * bump(t, 0.72, 0.07)
                    + person.applyAsDouble(t)
                    + session.applyAsDouble(t);
        lines.add(
            line(
                format("S%02d,%s,%s", subject, group, brace),
                PERCENT,
                "%.2f",
                x -> angle.applyAsDouble(x / 100)));
      }
    }
    return lines;
  }

  /**
   * Three angles of a knee, fresh and tired. Tiredness adds 3° of abduction at 20%, and no more.
   */
  static List<String> kneeAngles() {
    Random random = new Random(12);
    List<String> lines = new ArrayList<>(List.of(header("subject,state,angle", PERCENT, "%")));
    for (int subject = 1; subject <= 16; subject++) {
      for (String angle : List.of("flexion", "abduction", "rotation")) {
        DoubleUnaryOperator person = wiggle(random, 2.5);
        double share = angle.equals("flexion") ? 1 : angle.equals("abduction") ? 0.1 : -0.2;
        for (String state : List.of("fresh", "tired")) {
          double effect = angle.equals("abduction") && state.equals("tired") ? 3 : 0;
          DoubleUnaryOperator session = wiggle(random, 1);
          DoubleUnaryOperator curve =
              t ->
                  share * knee(t)
                      + effect * bump(t, 0.2, 0.07)
                      + person.applyAsDouble(t)
                      + session.applyAsDouble(t);
          lines.add(
              line(
                  format("S%02d,%s,%s", subject, state, angle),
                  PERCENT,
                  "%.2f",
                  x -> curve.applyAsDouble(x / 100)));
        }
      }
    }
    return lines;
  }
}
