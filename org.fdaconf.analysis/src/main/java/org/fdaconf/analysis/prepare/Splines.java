package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.List;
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
    List<RawCurve> complete =
        batch.curves().stream().filter(curve -> Gaps.first(curve.values()) < 0).toList();
    if (complete.isEmpty()) {
      return;
    }
    List<double[]> curves =
        complete.stream()
            .map(RawCurve::values)
            .map(values -> whole ? values : Arrays.copyOfRange(values, start, start + axis.size()))
            .toList();
    boolean given = smoothing.basisSize() > 0;
    SplineSmoother smoother =
        given
            ? SplineSmoother.of(axis, smoothing.basisSize(), smoothing.degree())
            : SplineSmoother.crossValidated(
                axis, curves, smoothing.degree(), progress.part(0, 0.8));
    String where = whole ? "" : " from " + window;
    String chosen = given ? "" : ", a number chosen by leave-one-out cross-validation";
    batch.notes.add(SMOOTHED.with(where, smoother.describe(), chosen));
    int order = smoothing.derivative();
    String fit = order == 0 ? "Fit" : "Derivative " + order + " of the fit";
    String reason = fit + where + ": " + smoother.describe() + ".";
    for (int i = 0; i < curves.size(); i++) {
      progress.report(0.8 + 0.2 * i / curves.size());
      double[] fitted = smoother.derivative(curves.get(i), order);
      System.arraycopy(fitted, 0, complete.get(i).values(), start, fitted.length);
      batch.log(complete.get(i), order == 0 ? "smoothed" : "differentiated", reason);
    }
  }
}
