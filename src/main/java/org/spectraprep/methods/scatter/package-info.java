/** Correction of the gain and offset that scattering adds to each spectrum. */
@NullMarked
package org.spectraprep.methods.scatter;

import org.jspecify.annotations.NullMarked;
