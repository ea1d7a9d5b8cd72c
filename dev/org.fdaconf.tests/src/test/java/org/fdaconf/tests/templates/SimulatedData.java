package org.fdaconf.tests.templates;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The templates' simulated files. Each is seeded, and its true effect is stated here. */
final class SimulatedData {
  private final Path folder;

  SimulatedData(Path folder) {
    this.folder = folder;
  }

  /** Strides of unequal length in long form. The brace takes 4° off the peak at 72%. */
  Path kneeTrials() throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("subject,condition,trial,time (s),knee angle"));
    for (int subject = 1; subject <= 14; subject++) {
      DoubleUnaryOperator person = wiggle(random, 4);
      for (String condition : List.of("brace", "no brace")) {
        DoubleUnaryOperator session = wiggle(random, 0.9);
        double effect = condition.equals("brace") ? -4 : 0;
        for (int trial = 1; trial <= 3; trial++) {
          DoubleUnaryOperator stride = wiggle(random, 1.2);
          int frames = 48 + random.nextInt(13);
          for (int frame = 0; frame <= frames; frame++) {
            double t = (double) frame / frames;
            double angle =
                knee(t)
                    + effect * bump(t, 0.72, 0.08)
                    + person.applyAsDouble(t)
                    + session.applyAsDouble(t)
                    + stride.applyAsDouble(t);
            lines.add(
                format("S%02d,%s,%d,%.2f,%.2f", subject, condition, trial, 0.02 * frame, angle));
          }
        }
      }
    }
    return Files.write(folder.resolve("simulated-knee-trials.csv"), lines);
  }

  /**
   * Protein absorbs at 2050 and 2180 nm, by 0.012 and 0.010 for each percent. Water absorbs at 1450
   * and 1940 nm, and wetter samples hold less protein, so only adjusting tells the two apart.
   */
  Path spectra() throws IOException {
    Random random = new Random(2);
    int[] nm = IntStream.rangeClosed(130, 240).map(i -> 10 * i).toArray();
    List<String> lines = new ArrayList<>(List.of(header("sample,protein,moisture", nm, " nm")));
    for (int sample = 1; sample <= 48; sample++) {
      double moisture = 12 + random.nextGaussian();
      double protein = 13 - 0.8 * (moisture - 12) + 1.2 * random.nextGaussian();
      DoubleUnaryOperator scatter = wiggle(random, 0.008);
      DoubleUnaryOperator spectrum =
          x ->
              0.2
                  + 0.0002 * (x - 1300)
                  + protein * (0.012 * bump(x, 2050, 30) + 0.010 * bump(x, 2180, 35))
                  + moisture * (0.012 * bump(x, 1450, 40) + 0.025 * bump(x, 1940, 40))
                  + scatter.applyAsDouble((x - 1300) / 1100)
                  + 0.0005 * random.nextGaussian();
      lines.add(line(format("W%02d,%.2f,%.2f", sample, protein, moisture), nm, "%.4f", spectrum));
    }
    return Files.write(folder.resolve("simulated-spectra.csv"), lines);
  }

  /** Four joints in two groups. Patients differ in the knee at 72% and the ankle at 62% only. */
  Path joints() throws IOException {
    Random random = new Random(3);
    int[] percent = IntStream.rangeClosed(0, 50).map(i -> 2 * i).toArray();
    List<String> lines = new ArrayList<>(List.of(header("joint,subject,group", percent, "%")));
    for (String joint : List.of("ankle", "hip", "knee", "pelvis")) {
      for (int subject = 1; subject <= 36; subject++) {
        boolean patient = subject <= 18;
        DoubleUnaryOperator person = wiggle(random, 3);
        lines.add(
            line(
                format("%s,S%02d,%s", joint, subject, patient ? "patient" : "control"),
                percent,
                "%.2f",
                x -> angle(joint, patient, x / 100) + person.applyAsDouble(x / 100)));
      }
    }
    return Files.write(folder.resolve("simulated-joints.csv"), lines);
  }

  /** Knee angles of 24 subjects by two devices at once. The new one reads 1° more at 72% only. */
  Path devices() throws IOException {
    Random random = new Random(6);
    int[] percent = IntStream.rangeClosed(0, 50).map(i -> 2 * i).toArray();
    List<String> lines = new ArrayList<>(List.of(header("subject,device", percent, "%")));
    for (int subject = 1; subject <= 24; subject++) {
      DoubleUnaryOperator person = wiggle(random, 4);
      for (String device : List.of("new", "old")) {
        DoubleUnaryOperator error = wiggle(random, 0.7);
        double bias = device.equals("new") ? 1 : 0;
        DoubleUnaryOperator angle =
            t ->
                knee(t)
                    + bias * bump(t, 0.72, 0.08)
                    + person.applyAsDouble(t)
                    + error.applyAsDouble(t);
        lines.add(
            line(
                format("S%02d,%s", subject, device),
                percent,
                "%.2f",
                x -> angle.applyAsDouble(x / 100)));
      }
    }
    return Files.write(folder.resolve("simulated-devices.csv"), lines);
  }

  /** A pilot of 15 glucose curves over two hours after a meal, in mmol/L. */
  Path pilot() throws IOException {
    Random random = new Random(4);
    List<String> lines = new ArrayList<>(List.of(header("subject", minutes(), " min")));
    for (int subject = 1; subject <= 15; subject++) {
      DoubleUnaryOperator person = wiggle(random, 0.6);
      lines.add(
          line(
              format("S%02d", subject),
              minutes(),
              "%.2f",
              x -> 5 + 3 * bump(x, 45, 22) + person.applyAsDouble(x / 120)));
    }
    return Files.write(folder.resolve("simulated-pilot.csv"), lines);
  }

  /** The effect to plan for: a peak that is lower by 0.5 mmol/L. */
  Path effect() throws IOException {
    return Files.write(
        folder.resolve("effect.csv"),
        List.of(
            header("effect", minutes(), " min"),
            line("lower peak", minutes(), "%.3f", x -> -0.5 * bump(x, 45, 22))));
  }

  /** Two strides of each of 60 healthy subjects. */
  Path healthyKnees() throws IOException {
    Random random = new Random(5);
    List<String> lines = new ArrayList<>(List.of(header("subject", stride(), "%")));
    for (int subject = 1; subject <= 60; subject++) {
      DoubleUnaryOperator person = wiggle(random, 2.5);
      for (int trial = 0; trial < 2; trial++) {
        lines.add(kneeStride(format("H%02d", subject), person, wiggle(random, 1)));
      }
    }
    return Files.write(folder.resolve("simulated-healthy-knees.csv"), lines);
  }

  /** P1 has a stiff knee in swing, P2 a crouch in stance, and P3 a tremor. P4 and P5 are normal. */
  Path patientKnees() throws IOException {
    Random random = new Random(6);
    List<DoubleUnaryOperator> faults =
        List.of(
            t -> -22 * bump(t, 0.72, 0.09),
            t -> 17 * bump(t, 0.35, 0.12),
            t -> 1.2 * Math.sin(20 * Math.PI * t),
            t -> 0,
            t -> 0);
    List<String> lines = new ArrayList<>(List.of(header("patient", stride(), "%")));
    for (int patient = 0; patient < faults.size(); patient++) {
      DoubleUnaryOperator person = wiggle(random, Math.hypot(2.5, 1));
      lines.add(kneeStride("P" + (patient + 1), person, faults.get(patient)));
    }
    return Files.write(folder.resolve("simulated-patient-knees.csv"), lines);
  }

  private static String kneeStride(String name, DoubleUnaryOperator own, DoubleUnaryOperator more) {
    return line(
        name,
        stride(),
        "%.2f",
        x -> knee(x / 100) + own.applyAsDouble(x / 100) + more.applyAsDouble(x / 100));
  }

  private static int[] stride() {
    return IntStream.rangeClosed(0, 50).map(i -> 2 * i).toArray();
  }

  private static int[] minutes() {
    return IntStream.rangeClosed(0, 24).map(i -> 5 * i).toArray();
  }

  private static double angle(String joint, boolean patient, double t) {
    return switch (joint) {
      case "knee" -> knee(t) - (patient ? 8 * bump(t, 0.72, 0.08) : 0);
      case "ankle" -> 12 * bump(t, 0.42, 0.12) - (patient ? 13 : 20) * bump(t, 0.62, 0.06);
      case "hip" -> 10 + 22 * Math.cos(2 * Math.PI * t);
      default -> 10 + 2 * Math.cos(4 * Math.PI * t);
    };
  }

  /**
   * One spectrum a file, below an instrument's settings. Heating adds 0.05 at 966 and takes 0.04
   * off at 1655 per cm; storing changes nothing.
   */
  Path oilSpectra() throws IOException {
    Random random = new Random(11);
    Path spectra = Files.createDirectories(folder.resolve("simulated-spectra"));
    for (String oil : List.of("fresh", "heated", "stored")) {
      for (int sample = 1; sample <= 10; sample++) {
        DoubleUnaryOperator baseline = wiggle(random, 0.008);
        double film = 1 + 0.02 * random.nextGaussian();
        List<String> lines =
            new ArrayList<>(List.of("Simulated infrared spectrum", "Scans: 32", ""));
        lines.add("Wavenumber (1/cm)\tAbsorbance");
        for (int x = 1850; x >= 850; x -= 4) {
          double bands =
              0.9 * bump(x, 1744, 12)
                  + 0.08 * bump(x, 1655, 12)
                  + 0.3 * bump(x, 1462, 16)
                  + 0.5 * bump(x, 1160, 40);
          double heat =
              oil.equals("heated") ? 0.05 * bump(x, 966, 12) - 0.04 * bump(x, 1655, 12) : 0;
          double noise = baseline.applyAsDouble((x - 850) / 1000.0) + 0.001 * random.nextGaussian();
          lines.add(format("%d\t%.4f", x, 0.05 + film * bands + heat + noise));
        }
        Files.write(spectra.resolve(oil + "_" + sample + ".txt"), lines);
      }
    }
    return spectra;
  }

  static double knee(double t) {
    return 4 + 14 * bump(t, 0.15, 0.07) + 56 * bump(t, 0.72, 0.11);
  }

  static double bump(double x, double centre, double width) {
    return Math.exp(-0.5 * Math.pow((x - centre) / width, 2));
  }

  /** A smooth Gaussian curve on [0, 1] with the same standard deviation everywhere. */
  static DoubleUnaryOperator wiggle(Random random, double deviation) {
    double[] weights = IntStream.range(0, 12).mapToDouble(k -> 1 / (1 + k * k / 6.0)).toArray();
    double norm = Math.sqrt(Arrays.stream(weights).map(w -> w * w).sum());
    double[] scores = IntStream.range(0, 24).mapToDouble(k -> random.nextGaussian()).toArray();
    return t -> {
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        double phase = Math.PI * k * t;
        sum += weights[k] * (scores[2 * k] * Math.cos(phase) + scores[2 * k + 1] * Math.sin(phase));
      }
      return deviation * sum / norm;
    };
  }

  static String header(String first, int[] positions, String unit) {
    return first
        + IntStream.of(positions).mapToObj(x -> "," + x + unit).collect(Collectors.joining());
  }

  static String line(String first, int[] positions, String pattern, DoubleUnaryOperator curve) {
    return first
        + IntStream.of(positions)
            .mapToObj(x -> "," + format(pattern, curve.applyAsDouble(x)))
            .collect(Collectors.joining());
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
