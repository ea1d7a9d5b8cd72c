package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.core.Axis;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.smoothing.SplineSmoother;

/** Carries out the {@link Smoothing}, in each window by itself: no curve is known between them. */
final class Splines {
  private static final NoteKind SMOOTHED =
      NoteKind.information("smoothed", "Each curve was smoothed%s by least squares on %s%s.")
          .method();
  private static final NoteKind DIFFERENTIATED =
      NoteKind.information("differentiated", "The fit's derivative of order %s was analysed.")
          .method();

  private static final String EMPTIED = "emptied";
  private static final NoteKind TOO_SHORT =
      NoteKind.warning(
              "too-short-to-smooth",
              "{count curve} had too few values to be smoothed, and lost them: {names}.")
          .exclusion();

  private Splines() {}

  static void apply(Batch batch, Progress progress) {
    Smoothing smoothing = batch.settings.smoothing();
    if (smoothing.method() == Smoothing.Method.NONE) {
      return;
    }
    if (batch.grid().isSurface()) {
      throw new InvalidInputException(
          "Smoothing and derivatives are for curves, but these are surfaces. Choose no smoothing.");
    }
    List<Window> windows = batch.settings.regridding().windows();
    for (int w = 0; w < windows.size(); w++) {
      Progress share = progress.part((double) w / windows.size(), (w + 1.0) / windows.size());
      smooth(batch, windows.size() == 1 ? Window.ALL : windows.get(w), smoothing, share);
    }
    batch.notes.addIfAny(TOO_SHORT, batch.logged(EMPTIED));
    if (smoothing.derivative() > 0) {
      String axis = batch.grid().axes().get(0).name();
      batch.changeUnits(unit -> ValueUnit.ofDerivative(unit, smoothing.derivative(), axis));
      batch.notes.add(DIFFERENTIATED.with(smoothing.derivative()));
    }
  }

  private static void smooth(Batch batch, Window window, Smoothing smoothing, Progress progress) {
    double[] positions = batch.grid().axes().get(0).positions();
    Axis axis = Axis.of(window.select(positions));
    int start = Arrays.binarySearch(positions, axis.position(0));
    boolean whole = window.equals(Window.ALL);
    List<double[]> curves =
        batch.curves().stream()
            .map(RawCurve::values)
            .map(values -> whole ? values : Arrays.copyOfRange(values, start, start + axis.size()))
            .toList();
    if (curves.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
      return;
    }
    boolean given = smoothing.basisSize() > 0;
    List<double[]> complete = curves.stream().filter(curve -> Gaps.first(curve) < 0).toList();
    SplineSmoother smoother =
        given
            ? SplineSmoother.of(axis, smoothing.basisSize(), smoothing.degree())
            : SplineSmoother.crossValidated(
                axis, complete, smoothing.degree(), progress.part(0, 0.8));
    String where = whole ? "" : " from " + window;
    String chosen = given ? "" : ", a number chosen by leave-one-out cross-validation";
    batch.notes.add(SMOOTHED.with(where, smoother.describe(), chosen));
    int order = smoothing.derivative();
    String fit = order == 0 ? "Fit" : "Derivative " + order + " of the fit";
    String reason = fit + where + ": " + smoother.describe() + ".";
    for (int i = 0; i < curves.size(); i++) {
      progress.report(0.8 + 0.2 * i / curves.size());
      RawCurve curve = batch.curves().get(i);
      double[] values = curves.get(i);
      if (Gaps.first(values) < 0) {
        values = smoother.derivative(values, order);
      } else if (!smoothPartial(values, axis, smoother.basisSize(), smoothing)) {
        batch.log(curve, EMPTIED, "It has too few values to be smoothed" + where + ".");
      }
      System.arraycopy(values, 0, curve.values(), start, values.length);
      if (Arrays.stream(values).anyMatch(Double::isFinite)) {
        batch.log(curve, order == 0 ? "smoothed" : "differentiated", reason);
      }
    }
  }

  /** In place, with its share of the B-splines. False if it has too few values, which are lost. */
  private static boolean smoothPartial(double[] curve, Axis axis, int size, Smoothing smoothing) {
    int[] known = IntStream.range(0, curve.length).filter(i -> !Double.isNaN(curve[i])).toArray();
    int degree = smoothing.degree();
    if (known.length <= degree) {
      Arrays.fill(curve, Double.NaN);
      return known.length == 0;
    }
    int share =
        degree
            + Math.max(
                1,
                (int) ((long) (size - degree) * (known.length - degree) / (curve.length - degree)));
    double[] fitted =
        SplineSmoother.of(
                Axis.of(IntStream.of(known).mapToDouble(axis::position).toArray()), share, degree)
            .derivative(
                IntStream.of(known).mapToDouble(i -> curve[i]).toArray(), smoothing.derivative());
    for (int i = 0; i < known.length; i++) {
      curve[known[i]] = fitted[i];
    }
    return true;
  }
}
