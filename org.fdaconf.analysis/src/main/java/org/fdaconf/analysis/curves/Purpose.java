package org.fdaconf.analysis.curves;

/** What the curves are read for: that decides what a note calls the roles, and what is checked. */
public enum Purpose {
  COMPARE("factor", "factor, subject, covariate or channel"),
  ESTIMATE("group column", "group, subject or covariate"),
  REFERENCE("group column", "subject"),
  /** Nothing is concluded from the curves, so their labels are not doubted. */
  HANDLE("group column", "group or subject");

  final String factor;
  final String labels;

  Purpose(String factor, String labels) {
    this.factor = factor;
    this.labels = labels;
  }
}
