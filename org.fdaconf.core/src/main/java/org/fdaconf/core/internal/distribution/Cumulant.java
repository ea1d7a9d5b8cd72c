package org.fdaconf.core.internal.distribution;

import org.apache.commons.math3.complex.Complex;

/** K(z) = ln E exp(zQ/2), continued from the negative real axis to the upper half plane. */
interface Cumulant {
  /** K(re + i im) for im ≥ 0. */
  Complex at(double re, double im);

  /** The real part of z K′(z) at a real z. */
  double logSlope(double z);

  /** How many terms Q has. */
  int terms();
}
