/** HDF5 files, and the conventions of MATLAB, HyperSpy, NeXus and netCDF in them. Internal. */
@NullMarked
package org.spectraprep.io.hdf;

import org.jspecify.annotations.NullMarked;
