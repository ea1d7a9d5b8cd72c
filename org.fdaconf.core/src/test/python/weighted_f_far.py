"""Prints reference/weighted-f-far.csv: ln P(sum of w F(1, df) > x) down to 1e-100.

The method shares nothing with the Java code: it convolves densities one by one, keeping each as a
spline of its logarithm. An argument multiplies the resolution, which shows the error.
"""

import sys

import numpy as np
from scipy import interpolate, optimize, special

FINE = float(sys.argv[1]) if len(sys.argv) > 1 else 1
NODES, MASSES = np.polynomial.legendre.leggauss(8)
PANELS = int(100 * FINE)
UNIT = ((np.arange(PANELS)[:, None] + (NODES + 1) / 2) / PANELS).ravel()
LOG_MASS = np.log(np.tile(MASSES / 2 / PANELS, PANELS))


def term(weight, df):
    """The log density of t = ln(weight F)."""
    shift = np.log(weight * df)
    constant = special.betaln(0.5, df / 2)
    return lambda t: (t - shift) / 2 - (df + 1) / 2 * np.logaddexp(0, t - shift) - constant


def convolve(f, g, centre, top, points):
    ends = np.arcsinh((np.array([-45, top]) - centre) / 0.1)
    grid = centre + 0.1 * np.sinh(np.linspace(*ends, int(points * FINE)))
    total = np.full(len(grid), -np.inf)
    half = np.minimum(grid - np.log(2), 70)[:, None]
    near = np.minimum(half, centre) - 4
    middle = np.minimum(half - 0.1, centre + 1)
    # The smaller of the two summands is exp(s), up to half of the sum.
    for low, high in ((near - 75, near), (near, middle), (middle, half)):
        s = low + (high - low) * UNIT
        rest = np.log1p(-np.exp(s - grid[:, None]))
        t = grid[:, None] + rest
        both = np.logaddexp(f(s) + g(t), g(s) + f(t)) - rest + LOG_MASS + np.log(high - low)
        total = np.logaddexp(total, special.logsumexp(both, axis=1))
    spline = interpolate.PPoly.from_spline(interpolate.make_interp_spline(grid, total, k=5))
    return lambda t: spline(np.maximum(t, -45)) + spline(-45, 1) * np.minimum(t + 45, 0)


def log_tail(density, t, top):
    span = np.arcsinh((top - t) / 1e-3)
    v = span * UNIT
    values = density(t + 1e-3 * np.sinh(v)) + np.log(1e-3 * np.cosh(v) * span)
    return special.logsumexp(values + LOG_MASS)


def case(name, groups, df, points=700):
    """groups holds (weight, k) for 2**k terms of that weight."""
    top = np.log(sum(w * 2**k for w, k in groups) * 10 + 2000) + 620 / df
    density, mean = None, 0
    for weight, doublings in groups:
        part = term(weight, df)
        for k in range(doublings):
            part = convolve(part, part, np.log(weight * 2 ** (k + 1)), top, points)
        mean += weight * 2**doublings
        density = part if density is None else convolve(density, part, np.log(mean), top, points)
    for digits in (0.1, 1.3, 3.9, 4.1, 7, 12, 20, 35, 60, 100):
        excess = lambda t: log_tail(density, t, top) + digits * np.log(10)
        t = optimize.brentq(excess, np.log(mean) - 2.5, top - 0.1)
        x = float(f"{np.exp(t):.5g}")
        print(f"{name},{df},{x:.5g},{log_tail(density, np.log(x), top):.9f}", flush=True)


print("weights,df,x,log_upper_tail")
for df in (1, 2.5, 9, 139, 5000, 3e6):
    case("harmonic 22", [(1 / j, 0) for j in range(1, 23)], df)
    case("equal 2", [(1, 1)], df)
    case("equal 64", [(1, 6)], df)
    # At 139 the density has a sharp bend, where one huge term becomes likelier than many large.
    case("equal 4096", [(1, 12)], df, 1400 if df == 139 else 700)
    case("spike 1025", [(0.01, 10), (1, 0)], df)
    case("decades 13", [(10.0**-j, 0) for j in range(13)], df)
case("harmonic 100", [(1 / j, 0) for j in range(1, 101)], 24.5)
