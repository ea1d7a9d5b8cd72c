package org.fdaconf.analysis.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.support.Text;

/** An effect's p-values as a paper gives them. One at the floor of the draws is only a bound. */
public record PValues(Finding finding) {
  /** "p = 0.003" or "p ≤ 0.0001", and with several parts the adjusted one too. */
  public String ofEffect() {
    return "p "
        + related(own(), isAtFloor(own()))
        + (finding.adjusted().family() > 1
            ? ", Holm p " + related(finding.adjusted().holm(), isAtFloor(own()))
            : "");
  }

  public String of(Contrast contrast) {
    return "p " + related(contrast.p(), isAtFloor(contrast.p()));
  }

  /** "0.003" or "≤ 0.0001", for a table. */
  public String cell(double p) {
    return related(p, isAtFloor(p)).replace("= ", "");
  }

  /** The same for a p-value that is adjusted across the parts. */
  public String adjustedCell(double p) {
    return related(p, isAtFloor(own())).replace("= ", "");
  }

  private double own() {
    return finding.effect().p();
  }

  /** With all sign patterns the smallest p-value is exact. */
  private boolean isAtFloor(double p) {
    return !finding.comparison().isExhaustive() && p * (finding.comparison().drawCount() + 1) < 1.5;
  }

  /** Two digits, or more where 0.0504 would pass for 0.05. */
  private String related(double p, boolean bound) {
    if (bound) {
      var rounded = new BigDecimal(Text.number(p)).round(new MathContext(2, RoundingMode.CEILING));
      return "≤ " + rounded.stripTrailingZeros().toPlainString();
    }
    if (p > 0.99) {
      return "> 0.99";
    }
    double alpha = Finding.alpha(finding.comparison().level());
    int digits = 2;
    while (digits < 6 && (Double.parseDouble(Text.number(p, digits)) <= alpha) != (p <= alpha)) {
      digits++;
    }
    return "= " + Text.number(p, digits);
  }
}
