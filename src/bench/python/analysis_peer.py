"""Times lmfit or pyMCR on one core, for the Analyses benchmark.

It is called and answers as peer.py does. Its results fill the first planes of the
result file: two positions, or four amounts.
"""

import logging
import os
import sys
import time

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np


def fit_peaks(spectra):
    """Two Lorentzians on a line, started from the typical values."""
    from lmfit.models import LinearModel, LorentzianModel

    x = np.linspace(1480, 1720, spectra.shape[1])
    model = LorentzianModel(prefix="a") + LorentzianModel(prefix="b") + LinearModel()
    start = model.make_params(
        acenter=1580, asigma=8, aamplitude=1250, bcenter=1620, bsigma=6, bamplitude=470, slope=0.02, intercept=-12
    )
    fits = (model.fit(y, start, x=x).best_values for y in spectra)
    return np.array([[fit["acenter"], fit["bcenter"]] for fit in fits])


def unmix(spectra):
    """Non-negative on both sides, started from the four purest spectra by successive projections."""
    from pymcr.mcr import McrAR

    rest, purest = spectra.copy(), []
    for _ in range(4):
        purest.append(np.argmax(np.linalg.norm(rest, axis=1)))
        direction = rest[purest[-1]] / np.linalg.norm(rest[purest[-1]])
        rest -= np.outer(rest @ direction, direction)
    mcr = McrAR(c_regr="NNLS", st_regr="NNLS")
    mcr.fit(spectra, ST=spectra[purest].clip(0))
    return mcr.C_opt_


def main(method, source, channels, target):
    logging.disable(logging.INFO)
    planes = np.fromfile(source, "<f4").reshape(int(channels), -1)
    spectra = np.ascontiguousarray(planes.T, dtype=float)
    analyze = {"lmfit": fit_peaks, "pymcr": unmix}[method]
    results = analyze(spectra).T
    planes[: len(results)] = results
    planes.tofile(target)
    print("ready", flush=True)
    for _ in sys.stdin:
        start = time.perf_counter()
        analyze(spectra)
        print(len(spectra) / (time.perf_counter() - start), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
