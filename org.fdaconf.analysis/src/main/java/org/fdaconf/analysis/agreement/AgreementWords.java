package org.fdaconf.analysis.agreement;

import java.util.List;
import java.util.Locale;
import org.fdaconf.analysis.result.Citation;
import org.fdaconf.analysis.result.MethodsText;
import org.fdaconf.analysis.result.Places;
import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.analysis.table.History;
import org.fdaconf.core.Band;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.agreement.Reliability;
import org.fdaconf.core.support.Text;

/** An agreement in sentences. {@code quantity} gives the values their unit. */
public record AgreementWords(Agreement result, Quantity quantity) {
  public AgreementWords(Agreement result) {
    this(result, result.quantity());
  }

  public String sample() {
    MeasureAgreement.Settings settings = result.settings();
    int trials = result.differences().get(0).curves().size();
    return "%s, each measured with %s %s%s."
        .formatted(
            Text.count(result.subjects(), "subject"),
            settings.across(),
            Text.names(result.devices()),
            settings.pair().isEmpty()
                ? ""
                : "; %s, matched by %s".formatted(Text.count(trials, "trial"), settings.pair()));
  }

  public String reliability() {
    Reliability icc = result.reliability();
    return "Over the whole curve the ICC is %s (%s interval %s to %s), and the standard error of measurement %s."
        .formatted(
            icc(icc.overall().agreement()),
            level(),
            icc(icc.overallLower()),
            icc(icc.overallUpper()),
            value(icc.overall().sem()));
  }

  /** The verdict first, where there is a margin. */
  public String of(Difference difference) {
    int widest = difference.widestPoint();
    String limits =
        "The %s limits of agreement of %s are farthest from zero at %s, where they run from %s to %s."
            .formatted(
                level(),
                difference.name(),
                Places.point(result.grid(), widest),
                value(difference.limits().lower()[widest]),
                value(difference.limits().upper()[widest]));
    if (difference.margin().isEmpty()) {
      return limits;
    }
    List<Exclusion> within = difference.withinMargin();
    long beyond = difference.curvesBeyondMargin();
    return "%s within ± %s: the limits %s. Of the %s difference curves, %s passed it somewhere. %s"
        .formatted(
            difference.agrees() ? "Agreement is shown" : "Agreement is not shown",
            quantity.of(Text.number(difference.margin().getAsDouble())),
            within.isEmpty()
                ? "pass that margin everywhere"
                : "lie within that margin "
                    + (difference.agrees() ? "everywhere" : "only " + places(within)),
            difference.curves().size(),
            beyond == 0
                ? "none"
                : "%s (%s%%)"
                    .formatted(beyond, Text.number(100.0 * beyond / difference.curves().size(), 2)),
            limits);
  }

  public String bias(Difference difference) {
    int point = difference.mostBiasedPoint();
    Band band = difference.bias();
    List<Exclusion> shown = band.exclusions(new double[result.grid().size()]);
    return "The bias of %s is largest at %s: %s (%s band %s to %s). Its band %s."
        .formatted(
            difference.name(),
            Places.point(result.grid(), point),
            value(difference.limits().bias()[point]),
            level(),
            value(band.lower()[point]),
            value(band.upper()[point]),
            shown.isEmpty() ? "contains zero everywhere" : "excludes zero " + places(shown));
  }

  public MethodsText methods(History history) {
    MeasureAgreement.Settings settings = result.settings();
    Difference first = result.differences().get(0);
    boolean matched = !settings.pair().isEmpty();
    return new MethodsText(
        history,
        List.of(
            "We measured the agreement across %s. At each point, the intraclass correlation for absolute agreement of single measurements, ICC(A,1) (%s), and the standard error of measurement came from the two-way mean squares of each subject's mean curves; the overall figures came from those mean squares integrated over the curve."
                .formatted(settings.across(), Citation.MCGRAW),
            "The ICC's %s simultaneous band and interval came from resampling subjects (%s draws, seed %s)."
                .formatted(level(), settings.draws().count(), settings.draws().seed()),
            "The limits of agreement extend those of %s to whole curves: they are to hold, at every point at once, %s of the difference curves of %s."
                .formatted(
                    Citation.BLAND,
                    level(),
                    matched
                        ? "one trial of a new subject, and count the variation both between and within subjects"
                        : "new subjects"),
            first.limits().assumesGaussian()
                ? "They are the bias plus and minus a simultaneous t multiplier times the standard deviation of prediction, and assume Gaussian differences."
                : "They were calibrated by leaving out each subject in turn, and assume no distribution.",
            "The bias has a %s simultaneous confidence band (%s)."
                .formatted(level(), first.bias().type().kind())));
  }

  public String value(double value) {
    return quantity.of(Text.number(value, 3));
  }

  /** Two decimals, or as many as tell it from 1. */
  public static String icc(double icc) {
    int decimals = icc < 0.995 || icc == 1 ? 2 : icc < 0.9995 ? 3 : 4;
    return Double.isFinite(icc)
        ? String.format(Locale.ROOT, "%." + decimals + "f", icc).replace('-', '−')
        : "undefined";
  }

  private String level() {
    return Text.percent(result.settings().level());
  }

  private String places(List<Exclusion> stretches) {
    return Places.list(result.grid(), stretches, Text.LISTED_NAMES);
  }
}
