package org.fdaconf.analysis.transform;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** The transformations, each with the form in which it is written. */
public enum TransformKind {
  BASELINE("baseline=FROM:TO", given -> Baseline.of(given, false)),
  RELATIVE("relative=FROM:TO", given -> Baseline.of(given, true)),
  PER("per=COLUMN", given -> new PerColumn(given.text())),
  PER_PEAK("per-peak", given -> OwnScale.PEAK),
  PER_AREA("per-area", given -> OwnScale.AREA),
  LOG("log[=OFFSET]", given -> new Logarithm(given.number(0, 0))),
  SQRT("sqrt", given -> Pointwise.ROOT),
  ABS("abs", given -> Pointwise.RECTIFIED),
  SNV("snv", given -> OwnScale.SNV),
  ALS("als[=STIFFNESS[:ASYMMETRY]]", SpectralBaseline::of),
  LOWPASS("lowpass=CUTOFF", given -> new Filter(given.number(0), false)),
  HIGHPASS("highpass=CUTOFF", given -> new Filter(given.number(0), true)),
  SAVGOL("savgol=POINTS:DEGREE[:DERIVATIVE]", LocalPolynomial::of);

  private final String form;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<Given, Transformation> maker;

  TransformKind(String form, Function<Given, Transformation> maker) {
    this.form = form;
    this.maker = maker;
  }

  public static List<String> forms() {
    return Arrays.stream(values()).map(kind -> kind.form).toList();
  }

  /** From text such as "snv" or "savgol=11:2:1". */
  public static Transformation parse(String text) {
    String[] parts = text.strip().split("=", 2);
    for (TransformKind kind : values()) {
      if (kind.form.split("[\\[=]", 2)[0].equals(parts[0].strip().toLowerCase(Locale.ROOT))) {
        return kind.with(parts.length == 1 ? "" : parts[1].strip());
      }
    }

    throw new InvalidInputException(
        "There is no transformation %s. Choose from %s."
            .formatted(Text.quote(text), String.join(", ", forms())));
  }

  /** With what follows the equals sign. */
  public Transformation with(String arguments) {
    Given given = new Given(form, arguments);
    long most = form.chars().filter(c -> c == '=' || c == ':').count();
    if (this != PER && given.count() > most) {
      throw given.malformed();
    }
    return maker.apply(given);
  }
}
