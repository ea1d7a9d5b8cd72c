"""NumPy's side of `compare`: the same draws as matrix products, on balanced groups.

It finds each draw's three statistics and the contrasts' largest t. It ranks nothing, and leaves out the step-down,
the estimates and the check of the residuals.
"""

import itertools

import numpy as np

# Batches of about so many values, and of at least so many draws, were the fastest of those tried.
BATCH_VALUES = 30_000
BATCH_DRAWS = 50
random = np.random.default_rng(1)


def helmert(size):
    return np.linalg.qr(np.ones((size, 1)), mode="complete")[0].T[1:]


def sign_batches(subjects, draws, columns):
    if 2 ** (subjects - 1) <= draws + 1:
        signs = 1.0 - 2 * (np.arange(1, 2 ** (subjects - 1))[:, None] >> np.arange(subjects) & 1)
    else:
        signs = 1.0 - 2 * random.integers(2, size=(draws, subjects), dtype=np.int8)
    return np.array_split(signs, max(1, len(signs) // max(BATCH_DRAWS, BATCH_VALUES // columns)))


def group_sums(signs, values, groups):
    """Each group's signed sum over the root of its size: groups × draws × columns."""
    size = len(values) // groups
    return np.stack([signs[:, g * size : (g + 1) * size] @ values[g * size : (g + 1) * size] for g in range(groups)])


def test(reduced, between, draws):
    """Mean F, maximum F and Ec. `reduced` is subjects × contrasts × points."""
    subjects, contrasts, points = reduced.shape
    groups = between.shape[1]
    root = np.sqrt(subjects // groups)
    kept = np.repeat(np.eye(groups) - between.T @ between, subjects // groups, axis=0) / root
    residuals = reduced.reshape(subjects, -1) - kept @ (kept.T @ reduced.reshape(subjects, -1))
    rows = residuals.reshape(-1, points)
    rows /= np.linalg.norm(rows, axis=0)
    values, vectors = np.linalg.eigh(rows @ rows.T)
    scores = vectors * np.maximum(values, 0) ** 0.25

    def parts(signs, columns, total):
        sums = group_sums(signs, columns, groups)
        effect = np.tensordot(between, sums, 1).reshape(len(between), len(signs), contrasts, -1)
        sums = sums.reshape(groups, len(signs), contrasts, -1)
        return np.einsum("kdjt,kdjt->dt", effect, effect), total - np.einsum("kdjt,kdjt->dt", sums, sums)

    curves, whitened, totals = rows.reshape(subjects, -1) / root, scores.reshape(subjects, -1) / root, (scores**2).sum(axis=0)
    found = []
    for signs in sign_batches(subjects, draws, curves.shape[1]):
        f = np.divide(*parts(signs, curves, 1))
        above, below = parts(signs, whitened, totals)
        found.append((f.mean(axis=1), f.max(axis=1), above.sum(axis=1) / below.sum(axis=1)))
    return found


def bands(values, weights, draws):
    """The largest t² of some contrasts of the groups. `values` is subjects × columns."""
    groups = weights.shape[1]
    cells = values.reshape(groups, -1, values.shape[1])
    residuals = cells - cells.mean(axis=1, keepdims=True)
    totals = (weights**2 @ (residuals**2).sum(axis=1))[:, None]
    residuals = residuals.reshape(values.shape) / np.sqrt(cells.shape[1])
    found = []
    for signs in sign_batches(len(values), draws, values.shape[1]):
        sums = group_sums(signs, residuals, groups)
        found.append((np.tensordot(weights, sums, 1) ** 2 / (totals - np.tensordot(weights**2, sums**2, 1))).max(axis=(0, 2)))
    return found


def pairs(size):
    return np.array([np.eye(size)[a] - np.eye(size)[b] for a, b in itertools.combinations(range(size), 2)])


def compare(curves, groups, draws):
    subjects, levels, _ = curves.shape
    means = curves.mean(axis=1, keepdims=True)
    test(means, helmert(groups), draws)
    bands(means[:, 0], pairs(groups), draws)
    if levels > 1:
        overall = np.full((1, groups), groups**-0.5)
        changes = (pairs(levels) @ curves).reshape(subjects, -1)
        test(helmert(levels) @ curves, overall, draws)
        bands(changes, overall, draws)
        test(helmert(levels) @ curves, helmert(groups), draws)
        bands(changes, np.eye(groups), draws)
        bands(curves.reshape(subjects, -1), pairs(groups), draws)


def job(shape):
    """The shape is GROUPSxSUBJECTSxLEVELSxPOINTSxDRAWS."""
    groups, subjects, levels, points, draws = map(int, shape.split("x"))
    curves = random.standard_normal((subjects, levels, points)).cumsum(axis=2)
    return lambda: compare(curves, groups, draws)
