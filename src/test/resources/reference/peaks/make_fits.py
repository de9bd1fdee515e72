"""Writes simulated spectra of each peak shape beside this file, and lmfit's fits of them.

Needs lmfit 1.3.4, which is on conda-forge. Run: python make_fits.py
"""

from pathlib import Path

import numpy as np
from lmfit.models import BreitWignerModel, GaussianModel, LinearModel, LorentzianModel, PseudoVoigtModel

HERE = Path(__file__).parent
X = np.arange(1520.0, 1681)
SPECTRA = 4
# Position, and roughly the width and height, of two bands that overlap.
BANDS = [(1588, 16, 900), (1612, 12, 400)]
NOISE = 10
random = np.random.default_rng(1)


def symmetric(model, **form):
    """lmfit starts these from their area, and derives the width and height with their errors."""

    def start(position, width, height):
        return {"center": position, "sigma": width / 2, "amplitude": 1.3 * height * width, **form}

    return model, start, {"position": "center", "width": "fwhm", "height": "height", "area": "amplitude"}


def fano():
    """lmfit's sigma is the full width here, and its amplitude the level far from the band."""

    def model(prefix):
        band = BreitWignerModel(prefix=prefix)
        band.set_param_hint("height", expr=f"{prefix}amplitude * {prefix}q**2")
        return band

    def start(position, width, height):
        return {"center": position, "sigma": width, "amplitude": height / 64, "q": -8}

    return model, start, {"position": "center", "width": "sigma", "height": "height"}


def write_case(shape, band, start, names):
    model = band(prefix="a") + band(prefix="b") + LinearModel()
    values = {prefix + key: value for prefix, peak in zip("ab", BANDS) for key, value in start(*peak).items()}
    typical = model.make_params(slope=0.5, intercept=-600, **values)
    # Whole counts are exact in the 32-bit floats that SpectraPrep stores.
    spectra = [
        np.round(random.normal(model.eval(typical, x=X + random.normal()), NOISE)) for _ in range(SPECTRA)
    ]
    heading = ",".join(["axis"] + [f"s{i + 1}" for i in range(SPECTRA)])
    np.savetxt(HERE / f"{shape}.csv", np.column_stack([X, *spectra]), "%g", ",", header=heading, comments="")

    fits = [model.fit(y, typical, x=X).params for y in spectra]
    columns = {}
    for number, prefix in enumerate("ab", 1):
        for ours, theirs in names.items():
            columns[f"{ours}_{number}"] = [fit[prefix + theirs].value for fit in fits]
            columns[f"{ours}_{number}_sd"] = [fit[prefix + theirs].stderr for fit in fits]
    table = np.column_stack(list(columns.values()))
    np.savetxt(HERE / f"{shape}.lmfit.tsv", table, "%.8g", "\t", header="\t".join(columns), comments="")


write_case("lorentz", *symmetric(LorentzianModel))
write_case("gauss", *symmetric(GaussianModel))
write_case("pseudo-voigt", *symmetric(PseudoVoigtModel, fraction=0.5))
write_case("breit-wigner-fano", *fano())
