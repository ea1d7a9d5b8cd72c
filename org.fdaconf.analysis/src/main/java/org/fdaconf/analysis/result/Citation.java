package org.fdaconf.analysis.result;

import java.util.List;
import java.util.stream.Stream;

/** The publications that a methods section names. A text cites one by its {@link #toString}. */
public enum Citation {
  BLAND(
      "Bland and Altman (1986)",
      "Bland JM, Altman DG (1986). Statistical methods for assessing agreement between two methods of clinical measurement. The Lancet 327, 307–310."),
  CHOI(
      "Choi and Reimherr, 2018",
      "Choi H, Reimherr M (2018). A geometric approach to confidence regions and bands for functional parameters. Journal of the Royal Statistical Society B 80, 239–260."),
  HEDGES(
      "Hedges, 1981",
      "Hedges LV (1981). Distribution theory for Glass's estimator of effect size and related estimators. Journal of Educational Statistics 6, 107–128."),
  HOLM(
      "Holm, 1979",
      "Holm S (1979). A simple sequentially rejective multiple test procedure. Scandinavian Journal of Statistics 6, 65–70."),
  MACKINNON(
      "MacKinnon and White, 1985",
      "MacKinnon JG, White H (1985). Some heteroskedasticity-consistent covariance matrix estimators with improved finite sample properties. Journal of Econometrics 29, 305–325."),
  MCGRAW(
      "McGraw and Wong, 1996",
      "McGraw KO, Wong SP (1996). Forming inferences about some intraclass correlation coefficients. Psychological Methods 1, 30–46."),
  SRIVASTAVA(
      "Srivastava et al., 2011",
      "Srivastava A, Wu W, Kurtek S, Klassen E, Marron JS (2011). Registration of functional data using Fisher-Rao metric. arXiv:1103.3817."),
  WESTFALL(
      "Westfall and Young, 1993",
      "Westfall PH, Young SS (1993). Resampling-Based Multiple Testing: Examples and Methods for p-Value Adjustment. Wiley."),
  WINKLER(
      "Winkler et al., 2014",
      "Winkler AM, Ridgway GR, Webster MA, Smith SM, Nichols TE (2014). Permutation inference for the general linear model. NeuroImage 92, 381–397.");

  private final String inText;
  private final String full;

  Citation(String inText, String full) {
    this.inText = inText;
    this.full = full;
  }

  /** The full references of those that the text cites. */
  static List<String> in(String text) {
    return Stream.of(values())
        .filter(one -> text.contains(one.inText))
        .map(one -> one.full)
        .toList();
  }

  @Override
  public String toString() {
    return inText;
  }
}
