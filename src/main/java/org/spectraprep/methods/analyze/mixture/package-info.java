/** Resolving and grouping mixed spectra. Internal. */
@NullMarked
package org.spectraprep.methods.analyze.mixture;

import org.jspecify.annotations.NullMarked;
