"""Prints reference/becs-half-widths.csv: the 95% band BEcs for the mean of synthetic.csv.

The method shares nothing with the Java code. The eigenpairs are NumPy's. The weighted F's distribution
function is Gil-Pelaez's integral of its characteristic function along the real axis.
"""

import csv
import pathlib

import numpy as np
from scipy import optimize, stats

path = pathlib.Path(__file__).parent / "../resources/reference/synthetic.csv"
header, *rows = csv.reader(path.read_text().splitlines())
grid = np.array(header[2:], float)
curves = np.array([row[2:] for row in rows], float)
df = len(curves) - 1

roots = np.sqrt(np.gradient(grid))
values, vectors = np.linalg.eigh(np.cov(curves * roots, rowvar=False) / len(curves))
counts = values > 1e-12 * values.max()
weights, functions = np.sqrt(values[counts]), vectors[:, counts] / roots[:, None]

# F(1, df) is a chi-square(1) over V = chi-square(df) / df; the trapezoid rule runs over log V.
logs = np.linspace(-5, 2.5, 76)
mass = stats.chi2.pdf(df * np.exp(logs), df) * df * np.exp(logs) * (logs[1] - logs[0])
shares = weights / weights.sum()

# The midpoint rule; its error is the tail beyond 2 pi / step, some 1e-13.
step = 0.02
s = np.arange(step / 2, 200, step)
characteristic = np.prod([(1 - 2j * w * np.outer(s, np.exp(-logs))) ** -0.5 @ mass for w in shares], axis=0)


def tail(x):
    return 0.5 + step / np.pi * np.sum((characteristic * np.exp(-1j * s * x)).imag / s)


xi = weights.sum() * optimize.brentq(lambda x: tail(x) - 0.05, 1, 5, xtol=1e-11)
print("t,BEcs")
for t, square in zip(grid, functions**2 @ weights):
    print(f"{t:g},{np.sqrt(xi * square):.9g}")
