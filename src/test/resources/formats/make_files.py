"""Writes the HDF5 files and workbooks of this folder with h5py and openpyxl.

Each holds the map of SampleFile: 3 x 2 pixels, on the axis 400, 410, 420, 430.
"""

from pathlib import Path

import h5py
import numpy as np
import openpyxl

HERE = Path(__file__).parent
AXIS = 400.0 + 10 * np.arange(4)
MAP = (100 * np.arange(6)[:, None] + (np.arange(4) * 7 + 3) % 5).reshape(2, 3, 4).astype(float)
X = np.array([10.0, 12.0, 14.0])
Y = np.array([-5.0, 0.0])


def dataset(group: h5py.Group, name: str, data: np.ndarray, **attributes: object) -> h5py.Dataset:
    made = group.create_dataset(name, data=data)
    made.attrs.update(attributes)
    return made


def matlab() -> None:
    double = np.bytes_("double")
    with h5py.File(HERE / "map73.mat", "w", userblock_size=512) as file:
        scan = file.create_group("scan")
        scan.attrs["MATLAB_class"] = np.bytes_("struct")
        scan.create_dataset("cube", data=MAP.T, chunks=(3, 2, 2), compression="gzip")
        dataset(scan, "wavenumber", AXIS[:, None], MATLAB_class=double)
        dataset(file, "title", np.full((40, 1), 65, "u2"), MATLAB_class=np.bytes_("char"))
        inner = dataset(file.create_group("#refs#"), "a", MAP[0].T, MATLAB_class=double)
        cell = np.array([[inner.ref]], dtype=h5py.ref_dtype)
        dataset(file, "runs", cell, MATLAB_class=np.bytes_("cell"))
    with open(HERE / "map73.mat", "r+b") as raw:
        raw.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def hyperspy() -> None:
    with h5py.File(HERE / "map.hspy", "w") as file:
        signal = file.create_group("Experiments/map")
        signal.create_dataset("data", data=MAP, chunks=(1, 2, 4), compression="gzip", shuffle=True)
        axes = [("y", "um", -5.0, 5.0), ("x", "um", 10.0, 2.0), ("Raman shift", "1/cm", 400.0, 10.0)]
        for index, (name, units, offset, scale) in enumerate(axes):
            signal.create_group(f"axis-{index}").attrs.update(
                name=name, units=units, offset=offset, scale=scale, navigate=index < 2
            )
        signal.create_group("metadata/Acquisition_instrument/Laser").attrs["wavelength"] = 532.0
        signal.create_group("metadata/Signal").attrs["quantity"] = "Intensity (counts)"


def conventions() -> None:
    """The same map as NeXus, netCDF and plain names describe it, with its dimensions in any order."""
    with h5py.File(HERE / "conventions.h5", "w", libver=("v110", "v110")) as file:
        dataset(file, "laser_wavelength", np.array(532.0), units="nm")
        for name in ("nexus", "scales", "names"):
            group = file.create_group(name)
            dataset(group, "raman_shift", AXIS, units="cm-1")
            dataset(group, "x", X, units="um")
            dataset(group, "y", Y[::-1] / 1000 if name == "nexus" else Y, units="mm" if name == "nexus" else "um")
        dataset(file["nexus"], "data", MAP[::-1].transpose(1, 0, 2))
        file["nexus"].attrs.update(signal="data", axes=["x", "y", "raman_shift"])
        packed = (2 * (MAP.transpose(2, 0, 1) - 10)).astype("i2")
        data = dataset(file["scales"], "data", packed, scale_factor=0.5, add_offset=10.0)
        for dimension, name in zip(data.dims, ("raman_shift", "y", "x"), strict=True):
            file["scales"][name].make_scale(name)
            dimension.attach_scale(file["scales"][name])
        dataset(file["names"], "data", MAP)


def storage() -> None:
    with h5py.File(HERE / "storage.h5", "w") as file:
        dataset(file, "wavenumber", AXIS)
        file.create_dataset("big_endian", data=MAP.astype(">u2"), chunks=(2, 2, 3))
        file.create_dataset("checked", data=MAP.astype("f4"), shuffle=True, fletcher32=True)
        file.create_dataset("lzf", data=MAP, compression="lzf", shuffle=True)
        file.create_dataset("half", data=MAP.astype("f2"))
        file.create_dataset("scaled", data=MAP.astype("i4"), scaleoffset=0)
        unfinished = file.create_dataset("unfinished", MAP.shape, "f4", chunks=(1, 3, 4), fillvalue=np.nan)
        unfinished[0] = MAP[0]
        file["volume"] = np.stack([MAP, MAP + 1000])
        file["elsewhere"] = h5py.ExternalLink("map.hspy", "/Experiments/map/data")
        file["loop"] = file["/"]
    with h5py.File(HERE / "table.h5", "w") as file:
        axis = 400.0 + 10 * np.arange(12)
        file["table"] = np.column_stack([axis, np.arange(12) % 3, np.arange(12) % 2])


def indexes() -> None:
    """The chunk indexes of HDF5 1.10, which depend on how a dataset may grow."""
    limits = {
        "fixed": (2, 3, 4),
        "appended": (None, 3, 4),
        "free": (None, None, 4),
        "sideways": (2, None, 4),
        "roomy": (None, 9, 4),
    }
    with h5py.File(HERE / "indexes.h5", "w", libver=("v110", "v110")) as file:
        dataset(file, "wavenumber", AXIS)
        for name, limit in limits.items():
            file.create_dataset(name, data=MAP, chunks=(1, 1, 2), maxshape=limit)
        for name in ("fixed", "appended"):
            gap = file.create_dataset(f"{name}_gap", MAP.shape, "f8", chunks=(1, 1, 2), maxshape=limits[name])
            gap[1] = MAP[1]


def collection() -> None:
    """Several measurements, each with its own settings, among things that are no spectra."""
    with h5py.File(HERE / "collection.h5", "w") as file:
        for name, axis, laser in (("green", "x", 532), ("red", "wavenumber", 785), ("bare", "x", 0)):
            dataset(file, f"{name}/spectra", MAP[0])
            dataset(file, f"{name}/{axis}", AXIS + laser)
            file[name].attrs["laser"] = laser
        dataset(file, "packed/spectra", (2 * MAP[0]).astype("i2"), scale_factor=0.5, missing_value=200)
        dataset(file, "packed/shift", (10 * AXIS).astype("i2"), scale_factor=0.1, units="cm\u00af\u00b9")
        cube = dataset(file, "labelled/cube", MAP.transpose(2, 0, 1))
        photo = dataset(file, "labelled/photo", np.zeros((4, 5, 3), "u1"))
        positions = dataset(file, "labelled/positions", AXIS, units="nm")
        positions.make_scale()
        for image, labels in ((cube, "CYX"), (photo, "YXC")):
            image.dims[0].attach_scale(positions)
            for dimension, label in zip(image.dims, labels, strict=True):
                dimension.label = label
        photo.attrs.update(CLASS="IMAGE", IMAGE_SUBCLASS="IMAGE_TRUECOLOR")
        file["records"] = np.rec.fromarrays([AXIS, MAP[0, 0]], names="shift,counts")
        file.create_group("models/first").attrs["pickled"] = np.void(b"abc")


def workbook() -> None:
    book = openpyxl.Workbook()
    book.active.title = "About"
    book.active.append(["Laser", 532])
    sheet = book.create_sheet("Map")
    sheet.append([None, None, *AXIS])
    for y, x in np.ndindex(2, 3):
        sheet.append([y, x, *MAP[y, x]])
    sheet = book.create_sheet("Typed")
    rows = [["Two samples"], [], ["Raman shift (cm-1)", 'Würze "a"', "b"], [400, 1.5, 2], [410, "2.5", None]]
    for row in [*rows, [420, "#N/A", 4], [430, 1e-7, "=B4"]]:
        sheet.append([None, *row])
    book.copy_worksheet(sheet).title = "Typed!1"
    book.save(HERE / "map.xlsx")


for write in (matlab, hyperspy, conventions, storage, indexes, collection, workbook):
    write()
