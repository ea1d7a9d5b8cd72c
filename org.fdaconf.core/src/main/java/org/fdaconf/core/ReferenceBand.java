package org.fdaconf.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.reference.Envelope;
import org.fdaconf.core.internal.reference.FarOut;
import org.fdaconf.core.internal.reference.ShapeScores;
import org.fdaconf.core.internal.reference.Trials;
import org.fdaconf.core.internal.store.Format;
import org.fdaconf.core.internal.store.StoredInput;
import org.fdaconf.core.internal.store.StoredOutput;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Limits;

/**
 * A band for the next single curve, where a {@link Band} is for a mean. Immutable and thread-safe.
 *
 * <p>A curve's score is max |x(t) − μ(t)| / σ(t). Each of the n reference curves is scored against
 * the others alone, and p = (1 + the number of those scores that are at least as large) / (n + 1).
 * The band holds exactly the curves with p &gt; 1 − level. No distribution is assumed.
 *
 * @since 1.1.0
 */
public final class ReferenceBand {
  private static final Format FORMAT = new Format("reference band", 1);

  /** The curves, their distances, their vectors, and those centred for a fit. */
  private static final int COPIES = 4;

  static {
    ApiNotes.REFERENCE.reveal(band -> band.notes);
  }

  private final Grid grid;
  private final Envelope envelope;
  private final ShapeScores shape;
  private final List<Integer> farOut;
  private final List<Note> notes;

  private ReferenceBand(
      Grid grid, Envelope envelope, ShapeScores shape, List<Integer> farOut, List<Note> notes) {
    this.grid = grid;
    this.envelope = envelope;
    this.shape = shape;
    this.farOut = farOut;
    this.notes = List.copyOf(notes);
  }

  /**
   * From independent curves.
   *
   * @throws InvalidInputException as {@link #of(Curves, List, double, Progress)} does
   */
  public static ReferenceBand of(Curves curves, double level) {
    return of(curves, List.of(), level, Progress.NONE);
  }

  /**
   * The band for one trial of a new subject. A subject's trials are left out together, and together
   * they count as one curve.
   *
   * @param subjects one label for each curve; empty if the curves are independent
   * @throws InvalidInputException if the level is not between 0 and 1, if there are fewer than
   *     level / (1 − level) subjects or fewer than 3, if the curves do not vary or are past the
   *     size limits, or if there is not one label for each
   */
  public static ReferenceBand of(
      Curves curves, List<String> subjects, double level, Progress progress) {
    RegionOptions.DEFAULTS.withLevel(level);
    Grid grid = curves.grid();
    Limits.requireEstimable(curves.count(), grid.size());
    Limits.requireHeld(curves.count(), grid.size());
    Limits.requireMemory((long) COPIES * curves.count() * grid.size());
    if (!subjects.isEmpty() && subjects.size() != curves.count()) {
      throw new InvalidInputException(
          "There are %s subject labels for %s curves. Give one for each curve, or none."
              .formatted(subjects.size(), curves.count()));
    }
    double[][] values = curves.sample().complete("A reference band").hold(() -> progress.report(0));
    Trials trials =
        Trials.of(
            values,
            subjects.isEmpty() ? IntStream.range(0, values.length).boxed().toList() : subjects);
    var notes = new Notes();
    Envelope envelope = Envelope.learn(grid, trials, level, notes, progress.part(0, 0.2));
    ShapeScores shape = ShapeScores.learn(grid, trials, envelope, progress.part(0.2, 1));
    return new ReferenceBand(grid, envelope, shape, FarOut.among(values), notes.list());
  }

  /**
   * Reads what {@link #writeTo} of this or an earlier release wrote, and not a byte more.
   *
   * @throws IOException if the stored form is damaged, cut short or from a newer release
   */
  public static ReferenceBand readFrom(InputStream source) throws IOException {
    return StoredInput.read(
        source,
        FORMAT,
        in -> {
          Grid grid = in.grid();
          Envelope envelope = Envelope.read(in, grid);
          return new ReferenceBand(
              grid,
              envelope,
              ShapeScores.read(in, envelope),
              in.list(StoredInput::integer),
              in.list(text -> Note.ofSentence(in.text())));
        });
  }

  /**
   * Writes all that scoring needs, in a versioned form.
   *
   * @throws IOException if the stream fails
   */
  public void writeTo(OutputStream target) throws IOException {
    StoredOutput out = new StoredOutput(target, FORMAT);
    out.grid(grid);
    envelope.write(out);
    shape.write(out);
    out.list(farOut, out::integer);
    out.list(warnings(), out::text);
    out.finish();
  }

  /**
   * Judges one curve, in which NaN is a gap. With gaps, the reference curves too are scored on the
   * remaining points only, so that the level holds; the limits may then be narrower than the band.
   *
   * @throws InvalidInputException if the curve is not as long as the grid, is infinite somewhere,
   *     or has no value at all
   */
  public CurveScore score(double[] curve) {
    int points = 0;
    for (double value : curve) {
      points += Double.isFinite(value) ? 1 : 0;
    }
    boolean complete = points == curve.length && points == grid.size();
    if (!complete) {
      grid.requireCurve(
          Arrays.stream(curve).map(x -> Double.isNaN(x) ? 0 : x).toArray(), "The curve");
    }
    if (points == 0) {
      throw new InvalidInputException("The curve has no value at all. Give it at least one.");
    }
    return new CurveScore(
        envelope.judge(curve, !complete), complete ? shape.judge(curve) : null, points);
  }

  public Grid grid() {
    return grid;
  }

  /** The share of new curves that the band is meant to hold. */
  public double level() {
    return envelope.level();
  }

  /** μ, the mean of the subjects' means. */
  public double[] centre() {
    return envelope.centre();
  }

  /** σ, the standard deviation of one curve. A warning says what it is where all curves agree. */
  public double[] standardDeviation() {
    return envelope.unit();
  }

  /** The q of μ ± q·σ. */
  public double multiplier() {
    return envelope.threshold();
  }

  public double[] lower() {
    return envelope.lower();
  }

  public double[] upper() {
    return envelope.upper();
  }

  public int curveCount() {
    return envelope.curveCount();
  }

  /** Equal to the number of curves if those are independent. */
  public int subjectCount() {
    return envelope.subjectCount();
  }

  /** How many components {@link CurveScore#shapeP} uses: those with 99% of the variance. */
  public int components() {
    return shape.components();
  }

  /** The indices of reference curves that lie far from the rest. They are part of the band. */
  public List<Integer> farOut() {
    return farOut;
  }

  public List<String> warnings() {
    return Wording.warnings(notes);
  }
}
