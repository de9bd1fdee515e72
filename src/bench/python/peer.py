"""Times pybaselines or SciPy on one core, for the Speed benchmark.

Usage: peer.py METHOD SPECTRA.dat CHANNELS RESULT.dat

Both files are band-sequential float32. Prints the best spectra/s of a few runs,
and saves the corrected spectra so that the two programs can be compared.
"""

import os
import sys
import time

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numba  # noqa: F401 - without these two the peer is not at its fastest
import numpy as np
import pentapy  # noqa: F401
import pybaselines
import scipy.signal

RUNS = 3
SETTINGS = {
    "arpls": {"lam": 1e6},
    "aspls": {"lam": 1e7, "max_iter": 50},
    "asls": {"lam": 1e6, "p": 0.01},
    "airpls": {"lam": 1e6},
    "imodpoly": {"poly_order": 5, "max_iter": 250},
    "mpls": {"lam": 1e6, "half_window": 40},
    "snip": {"max_half_window": 40},
}


def corrector(method, axis):
    if method == "savgol":
        return lambda spectra: scipy.signal.savgol_filter(spectra, 11, 3)
    fitter = pybaselines.Baseline(axis, check_finite=False, assume_sorted=True)
    fit = getattr(fitter, method)
    return lambda spectra: np.array([y - fit(y, **SETTINGS[method])[0] for y in spectra])


def main(method, source, channels, target):
    planes = np.fromfile(source, "<f4").reshape(int(channels), -1)
    spectra = np.ascontiguousarray(planes.T, dtype=float)
    correct = corrector(method, np.linspace(400, 1800, int(channels)))
    correct(spectra[:1])
    seconds = []
    for _ in range(RUNS):
        start = time.perf_counter()
        result = correct(spectra)
        seconds.append(time.perf_counter() - start)
    result.T.astype("<f4").tofile(target)
    print(len(spectra) / min(seconds))


if __name__ == "__main__":
    main(*sys.argv[1:])
