package org.fdaconf.core.internal.distribution;

import org.apache.commons.math3.complex.Complex;

/** K(z) = −½ Σ ln(1 − wⱼ z), for Q = Σ wⱼ χ²₁. */
record ChiSquareCumulant(double[] weights) implements Cumulant {
  /** Multiplies the factors, counting half turns, so that one logarithm serves them all. */
  @Override
  public Complex at(double re, double im) {
    double productRe = 1;
    double productIm = 0;
    double logScale = 0;
    int halfTurns = 0;
    for (double weight : weights) {
      double factorRe = 1 - weight * re;
      double factorIm = -weight * im;
      double nextRe = productRe * factorRe - productIm * factorIm;
      productIm = productRe * factorIm + productIm * factorRe;
      productRe = nextRe;
      // Every factor turns the product clockwise by less than π.
      if (productIm > 0) {
        productRe = -productRe;
        productIm = -productIm;
        halfTurns++;
      }
      double size = Math.abs(productRe) - productIm;
      if (size > 1e100 || size < 1e-100) {
        productRe /= size;
        productIm /= size;
        logScale += Math.log(size);
      }
    }
    double logModulus = logScale + Math.log(productRe * productRe + productIm * productIm) / 2;
    double turn = Math.atan2(Math.abs(productIm), productRe) + Math.PI * halfTurns;
    return new Complex(-logModulus / 2, turn / 2);
  }

  @Override
  public double logSlope(double z) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight / (1 - weight * z);
    }
    return z * sum / 2;
  }

  @Override
  public int terms() {
    return weights.length;
  }
}
