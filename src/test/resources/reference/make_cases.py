"""Writes the reference cases beside this file: simulated spectra, and what other programs make of them.

Needs pybaselines 1.2.1, SciPy and PyWavelets, all on conda-forge. Run: python make_cases.py
"""

from pathlib import Path

import numpy as np
import pybaselines
import pywt
import scipy
from pybaselines.utils import whittaker_smooth
from scipy import ndimage, signal, stats

HERE = Path(__file__).parent
PYBASELINES = f"pybaselines {pybaselines.__version__}"
SCIPY = f"SciPy {scipy.__version__}"
NUMPY = f"NumPy {np.__version__}"
random = np.random.default_rng(1)


def band(x, center, width):
    """Half Gaussian and half Lorentzian, of this full width at half height."""
    u = (2 * (x - center) / width) ** 2
    return (np.exp(-np.log(2) * u) + 1 / (1 + u)) / 2


def raman():
    """Sharp and overlapping bands with shot noise, on a decay and on a hump; the axis is uneven."""
    t = np.linspace(0, 1, 600)
    x = np.round(600 + 1200 * t * (1.1 - 0.1 * t), 2)
    bands = [(760, 14, 300), (1003, 10, 900), (1250, 40, 400), (1300, 30, 350), (1450, 26, 700), (1660, 36, 500)]
    lines = sum(height * band(x, center, width) for center, width, height in bands)
    photons = np.array([lines + 400 + 2500 * np.exp(-2 * t), 2 * lines + 900 + 1500 * np.sin(2.6 * t)])
    # Whole counts are exact in the 32-bit floats that SpectraPrep stores.
    return x, np.round(random.normal(photons, np.sqrt(photons) / 2))


def nir():
    """Eight mixtures of three compounds, each with a gain, an offset and a slope of its own."""
    x = np.arange(1100.0, 2500, 14)
    pure = np.array([band(x, 1450, 120) + 2 * band(x, 1930, 110), band(x, 1720, 90), band(x, 2150, 200)])
    gain, offset, slope = random.uniform(0.8, 1.2, (3, 8, 1))
    y = gain * (random.uniform(0.1, 0.3, (8, 3)) @ pure) + 0.1 * offset + 2e-4 * slope * (x - 1100)
    return x, np.round(random.normal(y, 3e-4), 5)


def write(name, x, spectra):
    heading = ",".join(["axis"] + [f"s{i + 1}" for i in range(len(spectra))])
    np.savetxt(HERE / name, np.column_stack([x, *spectra]), "%.7g", ",", header=heading, comments="")


def case(step, source, tolerance, margin, made_with, function):
    """Adds a case whose function takes one spectrum of the source."""
    x, spectra = INPUTS[source]
    name = "expected/" + step.split()[0] + ("-2" if "derivative=2" in step else "") + ".csv"
    write(name, x, [function(y) for y in spectra])
    rows.append(f"{step}\t{source}\t{name}\t{tolerance:g}\t{margin}\t{made_with}")


def baseline(step, tolerance, margin, function, **options):
    fit = getattr(pybaselines.Baseline(INPUTS["raman.csv"][0]), function)
    case("baseline." + step, "raman.csv", tolerance, margin, f"{PYBASELINES} {function}",
         lambda y: y - fit(y, **options)[0])


def wavelet(y):
    parts = pywt.wavedec(y, "sym8", "symmetric", level=4)
    limit = np.median(np.abs(parts[-1])) / 0.6745 * np.sqrt(2 * np.log(len(y)))
    return pywt.waverec(parts[:1] + [pywt.threshold(p, limit, "soft") for p in parts[1:]], "sym8")


def emsc(y, order):
    x, spectra = INPUTS["nir.csv"]
    terms = np.vander(np.linspace(-1, 1, len(x)), order + 1)
    gain, *weights = np.linalg.lstsq(np.column_stack([spectra.mean(0), terms]), y, rcond=None)[0]
    return (y - terms @ weights) / gain


def pca(y, components):
    spectra = INPUTS["nir.csv"][1]
    loadings = np.linalg.svd(spectra - spectra.mean(0))[2][:components]
    return spectra.mean(0) + loadings.T @ loadings @ (y - spectra.mean(0))


INPUTS = {"raman.csv": raman(), "nir.csv": nir()}
rows = ["step\tinput\texpected\ttolerance\tmargin\tmade_with"]
(HERE / "expected").mkdir(exist_ok=True)
for input_name, (axis, values) in INPUTS.items():
    write(input_name, axis, values)

baseline("asls lambda=1e5 p=0.01", 1e-5, 0, "asls", lam=1e5, p=0.01)
baseline("iasls lambda=1e5 p=0.01 lambda1=1e-4", 1e-5, 0, "iasls", lam=1e5, p=0.01, lam_1=1e-4)
baseline("airpls lambda=1e5", 1e-5, 0, "airpls", lam=1e5)
baseline("arpls lambda=1e5", 1e-5, 0, "arpls", lam=1e5)
baseline("iarpls lambda=1e5", 1e-5, 0, "iarpls", lam=1e5)
# asPLS amplifies rounding error with each iteration, so only its first three can be compared.
baseline("aspls lambda=1e7 k=0.5 iterations=3", 1e-5, 0, "aspls", lam=1e7, asymmetric_coef=0.5, max_iter=3)
baseline("drpls lambda=1e6 eta=0.5", 1e-5, 0, "drpls", lam=1e6, eta=0.5)
# pybaselines returns the fit before its last, which differs by about the tolerance of the stop rule.
baseline("brpls lambda=1e5", 3e-3, 0, "brpls", lam=1e5)
baseline("polynomial order=5", 1e-5, 0, "poly", poly_order=5)
baseline("modpoly order=5 iterations=250", 1e-5, 0, "modpoly", poly_order=5)
baseline("imodpoly order=5 iterations=250", 1e-5, 0, "imodpoly", poly_order=5)
baseline("rubberband", 1e-5, 0, "rubberband")
baseline("bezier", 1e-5, 0, "corner_cutting")
# The programs extend the ends in different ways, so windowed methods are compared inside a margin.
baseline("mpls lambda=1e5 radius=25", 1e-5, 50, "mpls", lam=1e5, half_window=25)
baseline("snip radius=25", 1e-5, 75, "snip", max_half_window=25)
# Each pass of MOM carries the ends further inwards, so only a few passes are compared.
baseline("mom radius=12 iterations=3 tolerance=0", 1e-5, 150, "amormol", half_window=12, max_iter=3, tol=0)
baseline("rolling-ball radius=25", 1e-5, 75, "rolling_ball", half_window=25)
baseline("model-free radius=25 points=all", 1e-5, 50, "noise_median", half_window=25)

case("smooth.savgol window=11 order=3", "raman.csv", 1e-5, 0, SCIPY, lambda y: signal.savgol_filter(y, 11, 3))
case("smooth.gaussian sigma=2", "raman.csv", 1e-5, 10, SCIPY, lambda y: ndimage.gaussian_filter1d(y, 2))
case("smooth.median window=5", "raman.csv", 1e-5, 2, SCIPY, lambda y: ndimage.median_filter(y, 5))
case("smooth.whittaker lambda=100", "raman.csv", 1e-5, 0, PYBASELINES, lambda y: whittaker_smooth(y, 100))
case("smooth.wavelet wavelet=sym8 levels=4 threshold=universal shrink=soft", "raman.csv", 1e-5, 0,
     "PyWavelets", wavelet)
case("smooth.pca components=3", "nir.csv", 1e-5, 0, NUMPY, lambda y: pca(y, 3))
case("derivative.savgol window=15 order=2 derivative=1", "nir.csv", 1e-5, 0, SCIPY,
     lambda y: signal.savgol_filter(y, 15, 2, deriv=1, delta=14))
case("derivative.savgol window=21 order=3 derivative=2", "nir.csv", 1e-5, 0, SCIPY,
     lambda y: signal.savgol_filter(y, 21, 3, deriv=2, delta=14))
case("scatter.msc", "nir.csv", 1e-5, 0, NUMPY, lambda y: emsc(y, 0))
case("scatter.emsc order=2", "nir.csv", 1e-5, 0, NUMPY, lambda y: emsc(y, 2))
case("scatter.snv", "nir.csv", 1e-5, 0, SCIPY, lambda y: stats.zscore(y, ddof=1))
case("scatter.detrend order=1", "nir.csv", 1e-5, 0, SCIPY, signal.detrend)

(HERE / "cases.tsv").write_text("\n".join(rows) + "\n")
