"""Times pybaselines or SciPy on one core, for the Speed benchmark.

Usage: peer.py METHOD SPECTRA.dat CHANNELS RESULT.dat

Both files are band-sequential float32. It saves the corrected spectra, so that the
two programs can be compared, and prints "ready". Then it answers each line of its
input with the spectra/s of one more round.
"""

import os
import sys
import time

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numba  # noqa: F401 - without these two the peer is not at its fastest
import numpy as np
import pentapy  # noqa: F401
import pybaselines
import scipy.ndimage
import scipy.signal

ROUND_SECONDS = 0.4
TRIAL_ITERATIONS = 12
SETTINGS = {
    "arpls": {"lam": 1e6},
    "aspls": {"lam": 1e7, "max_iter": 50},
    "asls": {"lam": 1e6, "p": 0.01},
    "airpls": {"lam": 1e6},
    "imodpoly": {"poly_order": 5, "max_iter": 250},
    "mpls": {"lam": 1e6, "half_window": 40},
    "snip": {"max_half_window": 40},
}


def extended_ends(y):
    """The straighter end, or both, continued by a line that carries a peak."""
    n = len(y)
    fitted, added = n // 20, n // 5
    height = np.max(y - scipy.ndimage.grey_opening(y, 2 * (n // 12) + 1))
    peak = height * np.exp(-0.5 * ((np.arange(added) - (added - 1) / 2) / (0.04 * added)) ** 2)
    lines, misfits = [], []
    for inside, outside in (
        (np.arange(fitted), np.arange(-added, 0)),
        (np.arange(n - fitted, n), np.arange(n, n + added)),
    ):
        line = np.polyfit(inside, y[inside], 1)
        lines.append(np.polyval(line, outside))
        misfits.append(np.linalg.norm(y[inside] - np.polyval(line, inside)))
    before, after = (line if m <= 1.5 * min(misfits) else line[:0] for line, m in zip(lines, misfits))
    return before, after, np.r_[before + peak[: len(before)], y, after + peak[: len(after)]]


def erpls(y, fitter):
    """The same search as baseline.erpls scope=pixel: decades, then a half and a quarter."""
    before, after, values = extended_ends(y)
    trial = pybaselines.Baseline(np.arange(len(values)), check_finite=False, assume_sorted=True)

    def error(exponent):
        fit = trial.aspls(values, lam=10**exponent, max_iter=TRIAL_ITERATIONS)[0]
        misses = fit[: len(before)] - before, fit[len(fit) - len(after) :] - after
        return min(np.sqrt(np.mean(miss**2)) for miss in misses if len(miss))

    errors = {exponent: error(exponent) for exponent in np.arange(3.0, 13)}
    for step in (0.5, 0.25):
        best = min(errors, key=errors.get)
        errors.update({e: error(e) for e in (best - step, best + step) if 3 <= e <= 12})
    return y - fitter.aspls(y, lam=10 ** min(errors, key=errors.get), max_iter=50)[0]


def corrector(method, axis):
    if method == "savgol":
        return lambda spectra: scipy.signal.savgol_filter(spectra, 11, 3)
    fitter = pybaselines.Baseline(axis, check_finite=False, assume_sorted=True)
    if method == "erpls":
        return lambda spectra: np.array([erpls(y, fitter) for y in spectra])
    fit = getattr(fitter, method)
    return lambda spectra: np.array([y - fit(y, **SETTINGS[method])[0] for y in spectra])


def main(method, source, channels, target):
    planes = np.fromfile(source, "<f4").reshape(int(channels), -1)
    spectra = np.ascontiguousarray(planes.T, dtype=float)
    correct = corrector(method, np.linspace(400, 1800, int(channels)))
    correct(spectra).T.astype("<f4").tofile(target)
    print("ready", flush=True)
    for _ in sys.stdin:
        start, done = time.perf_counter(), 0
        while time.perf_counter() - start < ROUND_SECONDS:
            done += len(correct(spectra))
        print(done / (time.perf_counter() - start), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
