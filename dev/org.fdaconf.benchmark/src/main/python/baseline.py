"""NumPy's side of the benchmark. `baseline.py JOB CURVES POINTS` prints the milliseconds of a job.

As in JMH, the figure is the median of five rounds' mean times, after a warm-up; of three for a job of seconds.
"""

import ctypes
import statistics
import sys
import time

import numpy as np

import comparison

DRAWS = 10_000
ROUND_SECONDS = 0.3
random = np.random.default_rng(1)


def decompose(curves):
    """The centring, the smaller Gram matrix and its eigendecomposition: no test and no band."""
    centred = curves - curves.mean(axis=0)
    gram = centred @ centred.T if len(curves) < curves.shape[1] else centred.T @ centred
    return np.linalg.eigh(gram)


def decomposition(curves):
    # Some OpenBLAS kernels are wrong on some processors, and their time would mean nothing.
    if not np.isclose(decompose(curves)[0].sum(), len(curves) * curves.var(axis=0).sum()):
        sys.exit("This NumPy gives wrong eigenvalues.")
    return lambda: decompose(curves)


def maxima(multipliers, rows):
    """max |multipliers @ rows| for each draw, in batches that stay in cache."""
    batch = 1_000
    product = np.empty((batch, rows.shape[1]))
    found = []
    for _ in range(DRAWS // batch):
        np.matmul(multipliers((batch, len(rows))), rows, out=product)
        found.append(np.abs(product, out=product).max(axis=1))
    return np.concatenate(found)


def gaussian(curves):
    """Bs from given eigenpairs."""
    _, deviations, functions = np.linalg.svd(curves - curves.mean(axis=0), full_matrices=False)
    rank = min(len(curves) - 1, curves.shape[1])

    def run():
        loadings = deviations[:rank, None] * functions[:rank]
        loadings /= np.linalg.norm(loadings, axis=0)
        return np.quantile(maxima(random.standard_normal, loadings), 0.95)

    return run


def sign_flips(curves):
    """Bt. In one sample t grows with |signed sum| / norm, so only the maxima are studentised."""
    n = len(curves)

    def signs(shape):
        return (2 * random.integers(2, size=shape, dtype=np.int8) - 1).astype(float)

    def run():
        residuals = curves - curves.mean(axis=0)
        residuals /= np.linalg.norm(residuals, axis=0)
        sums = maxima(signs, residuals)
        return np.quantile(sums * np.sqrt((n - 1) / (n - sums**2)), 0.95)

    return run


def mean_milliseconds(job):
    start, runs = time.perf_counter(), 0
    while (elapsed := time.perf_counter() - start) < ROUND_SECONDS or runs == 0:
        job()
        runs += 1
    return 1000 * elapsed / runs


def describe():
    """The versions, and the kernel and threads that OpenBLAS chose."""
    try:
        blas = ctypes.CDLL(np.linalg._umath_linalg.__file__)
        blas.openblas_get_config.restype = ctypes.c_char_p
        words = blas.openblas_get_config().decode().split()
        blas.openblas_get_corename.restype = ctypes.c_char_p
        kernel = blas.openblas_get_corename().decode()
        library = f"OpenBLAS {words[1]} ({kernel} kernel, {blas.openblas_get_num_threads()} threads)"
    except (OSError, AttributeError):
        library = "an unidentified BLAS"
    return f"NumPy {np.__version__} on {library}"


def main(name, *shape):
    if name == "describe":
        return describe()
    if name == "comparison":
        job = comparison.job(*shape)
    else:
        curves = random.standard_normal([int(size) for size in shape]).cumsum(axis=1)
        job = {"decomposition": decomposition, "BS": gaussian, "BT": sign_flips}[name](curves)
    rounds = 5 if mean_milliseconds(job) < 2_000 else 3
    return statistics.median(mean_milliseconds(job) for _ in range(rounds))


if __name__ == "__main__":
    print(main(*sys.argv[1:]))
