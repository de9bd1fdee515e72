/** Room for new cubes, on the heap or on disk. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.spectra.store;

import org.jspecify.annotations.NullMarked;
