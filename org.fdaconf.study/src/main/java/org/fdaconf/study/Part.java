package org.fdaconf.study;

import org.fdaconf.core.support.Symbols;

/** The parts of the study. Each gives the same figures alone as with the others. */
public enum Part {
  /** The paper's two tables of type I error. */
  TYPE_1("type-1", 8),
  /** The paper's power tables. */
  POWER("power", 8),
  /** Widths and coverage of the bands, and of Bff on each sub-interval. */
  BANDS("bands", 14),
  /** The paper's coverage and test tables on the DTI data. */
  DTI("dti", 6),
  /** Error rates of the recommended methods, for one sample and two. */
  CALIBRATION("calibration", 46),
  /** The same for regression, pairs and surfaces. */
  DESIGNS("designs", 10),
  /** Every region and band from 5 to 100 curves, on a fifth of the samples. */
  SURVEY("survey", 8),
  /** False findings of a comparison, on every kind of curve in seven designs. */
  BATTERY("battery", 60),
  /** The same for three channels. */
  CHANNELS("channels", 60),
  /** The same for groups of three and of five. */
  SMALL_GROUPS("small-groups", 15),
  /** The same beside other effects, and beside points that have one. */
  BESIDE_EFFECTS("beside-effects", 80),
  /** The share of new curves that a reference band holds, and its power. */
  REFERENCE("reference", 30),
  /** The coverage of limits of agreement, and of the ICC's band. */
  AGREEMENT("agreement", 30),
  /** False findings in heights and in warps, after elastic alignment. */
  ALIGNMENT("alignment", 60),
  /** The power of a comparison's test. */
  BATTERY_POWER("battery-power", 15),
  /** False findings and power with missed visits, dropout and early ends. */
  INCOMPLETE("incomplete", 150),
  /** False findings with clusters, and with subjects' own slopes. */
  NESTED("nested", 30),
  /** Misses of the bands of planned contrasts and of differences of differences. */
  PLANNED("planned", 50),
  /** False claims of equivalence, with the true curve on the margin. */
  EQUIVALENCE("equivalence", 5),
  /** Misses of the one-sided bands. */
  ONE_SIDED("one-sided", 15),
  /** Misses of Bskew and Bt on skewed curves, and how often the warning of skew is given. */
  SKEWED("skewed", 60),
  /** The guarded comparison on skewed and heavy-tailed curves, and on slopes with leverage. */
  GUARD("guard", 100),
  /** False findings of regions and bands, on an estimate from curves with early ends or gaps. */
  PARTIAL("partial", 30),
  /** False findings of Eflip and Ecs, and how often Ecs comes with a warning. */
  FLAT_SPECTRA("flat-spectra", 20);

  private final String symbol;
  private final int cost;

  Part(String symbol, int cost) {
    this.symbol = symbol;
    this.cost = cost;
  }

  public static Part ofSymbol(String symbol) {
    return Symbols.find(values(), Part::symbol, symbol, "part of the study");
  }

  /** The name on the command line. */
  public String symbol() {
    return symbol;
  }

  /** Its rough time, beside the other parts'. */
  int cost() {
    return cost;
  }
}
