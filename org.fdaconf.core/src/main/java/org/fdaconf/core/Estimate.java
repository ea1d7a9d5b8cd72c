package org.fdaconf.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fdaconf.core.internal.estimate.Eigenpairs;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.store.StoredEstimate;
import org.fdaconf.core.note.ApiNotes;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Wording;

/**
 * An estimated curve θ̂, with the eigenpairs of its own covariance (the paper's C/N) and their
 * degrees of freedom. Regions and bands need nothing else. Immutable.
 *
 * <p>Eigenpairs are computed when they are first needed, and on a large estimate only the leading
 * ones where those suffice. A method that needs them throws {@link InvalidInputException} if they
 * do not fit into memory.
 *
 * @since 1.0.0
 */
public final class Estimate {
  static {
    Fit.BEHIND.reveal(Estimate::fit);
    ApiNotes.ESTIMATE.reveal(estimate -> estimate.fit.origin().notes());
    ApiNotes.ADDING.reveal(
        estimate -> notes -> estimate.with(estimate.label(), estimate.description(), notes));
  }

  private final Fit fit;

  private Estimate(Fit fit) {
    this.fit = fit;
  }

  /**
   * Reads the curves once, and fits the design.
   *
   * @throws InvalidInputException as {@link #of(Design, Progress)} does
   */
  public static Estimate of(Design design) {
    return of(design, Progress.NONE);
  }

  /**
   * Reads the curves once, and fits the design.
   *
   * @throws InvalidInputException if a sample has fewer than two curves, the samples differ in
   *     their grids or (for pairs) counts, a streamed curve is not finite or the stream not of its
   *     announced length, partial curves leave a group fewer than three values at a point, no point
   *     varies, a supplied covariance is not positive semi-definite, or the values or the size are
   *     past the limits
   * @throws java.util.concurrent.CancellationException if the progress throws it
   */
  public static Estimate of(Design design, Progress progress) {
    return new Estimate(design.fit(progress));
  }

  /**
   * Reads what {@link #writeTo} of this or an earlier release wrote, and not a byte more.
   *
   * @throws IOException if reading fails, or the bytes are cut short, damaged or from a later
   *     release
   */
  public static Estimate readFrom(InputStream in) throws IOException {
    return new Estimate(StoredEstimate.read(in));
  }

  /**
   * Writes the stored form, and leaves the stream open.
   *
   * @throws IOException if writing fails
   */
  public void writeTo(OutputStream out) throws IOException {
    StoredEstimate.write(fit, out);
  }

  public Grid grid() {
    return fit.grid();
  }

  /** θ̂ at each point of the grid. */
  public double[] centre() {
    return fit.centre().clone();
  }

  /** Exactly 0 at the points where all curves agree. */
  public double[] standardError() {
    return fit.spectrum().standardError().clone();
  }

  /** The eigenvalues above 1e-12 of the largest, in descending order. */
  public double[] eigenvalues() {
    return fit.spectrum().eigenvalues().clone();
  }

  /**
   * The first {@code count} of the {@link #eigenvalues()}, or all where there are fewer. On a large
   * estimate a few take far less time than all.
   *
   * @throws InvalidInputException if the count is below 1
   * @since 1.1.0
   */
  public double[] eigenvalues(int count) {
    int found = Components.count(count).resolve(this);
    return Arrays.copyOf(leading(found).values(), found);
  }

  /**
   * The sum of all eigenvalues, which is known without them.
   *
   * @since 1.1.0
   */
  public double totalVariance() {
    return fit.spectrum().trace();
  }

  /**
   * The eigenfunction of the eigenvalue with that index, from 0. It has norm 1, and the first of
   * its values of largest size is positive.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@link #rank} − 1
   */
  public double[] eigenfunction(int index) {
    return leading(index + 1).functions()[index].clone();
  }

  public int rank() {
    return fit.spectrum().eigenvalues().length;
  }

  /** Empty where the covariance is known. */
  public OptionalDouble degreesOfFreedom() {
    return fit.degreesOfFreedom();
  }

  /** How many curves were used, both of each pair counted; 0 where that is unknown. */
  public int curveCount() {
    return fit.origin().curveCount();
  }

  /**
   * How many of the {@link #curveCount} curves each point rests on: all, unless they were {@link
   * Curves#partial}. An estimate on known eigenfunctions no longer knows its gaps.
   *
   * @since 1.2.0
   */
  public int[] observed() {
    return fit.observed();
  }

  /** The factor from this estimate's covariance to that of one curve: n for a mean of n. */
  public double effectiveSampleSize() {
    return fit.origin().effectiveSampleSize();
  }

  /** The groups' own means; none for a regression or a supplied estimate. */
  public List<GroupMean> groups() {
    return fit.origin().groups();
  }

  /**
   * θ̂ in standard deviations of one curve (Cohen's d), and 0 where all curves agree. A slope is
   * taken per standard deviation of its covariate. Empty where one curve's variance is unknown.
   */
  public Optional<double[]> effectSize() {
    double[] effectSize = fit.origin().effectSize();
    return effectSize.length == 0 ? Optional.empty() : Optional.of(effectSize.clone());
  }

  /** Whether the curves were kept, as the bootstrap bands and {@link RegionType#EFLIP} need. */
  public boolean hasCurves() {
    return fit.kept() != null;
  }

  /** What is estimated, in a few words: "case − control". */
  public String label() {
    return fit.origin().label();
  }

  /** The design, as a methods section would put it. */
  public String description() {
    return fit.origin().description();
  }

  public List<String> warnings() {
    return Wording.warnings(fit.origin().notes());
  }

  /** A copy that is described in other words, and has more warnings before its own. */
  public Estimate withText(String label, String description, List<String> moreWarnings) {
    return with(label, description, moreWarnings.stream().map(Note::ofSentence).toList());
  }

  private Estimate with(String label, String description, List<Note> moreNotes) {
    List<Note> notes = Stream.concat(moreNotes.stream(), fit.origin().notes().stream()).toList();
    return new Estimate(fit.with(fit.origin().withText(label, description, notes)));
  }

  /**
   * The paper's variant for known eigenfunctions vⱼ: those of {@code known}, each with the
   * estimated eigenvalue ⟨Ĉvⱼ, vⱼ⟩. The standard errors follow from these, and the curves are not
   * kept.
   *
   * @throws InvalidInputException if the grids differ, or the curves vary along none of those
   *     eigenfunctions
   */
  public Estimate withKnownEigenfunctions(Estimate known) {
    if (!known.grid().matches(grid())) {
      throw new InvalidInputException(
          "The known eigenfunctions have %s, but the estimate has %s. Put both on one grid."
              .formatted(known.grid(), grid()));
    }
    return new Estimate(fit.along(known.fit.spectrum()));
  }

  /** At least so many eigenpairs, or all. */
  Eigenpairs leading(int count) {
    return fit.spectrum().leading(count, 1, Progress.NONE);
  }

  Fit fit() {
    return fit;
  }
}
