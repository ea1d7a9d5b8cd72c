package org.fdaconf.core.internal.band;

/**
 * The residual curves of one independently fitted part of a design, for the multiplier-t bootstrap.
 *
 * <p>One sample is one block, with basis 1/√n, loading 1/√n and variance factor 1/(n(n − 1)). Two
 * samples are two blocks. A regression is one block with as many basis rows as its rank.
 *
 * @param residuals n curves of p points
 * @param basis orthonormal rows of length n that span the design; the estimate lies along the first
 * @param loading turns the coefficient on the first basis row into a share of the estimate
 * @param varianceFactor turns the residual sum of squares into a share of the estimate's variance
 */
public record ResidualBlock(
    double[][] residuals, double[][] basis, double loading, double varianceFactor) {}
