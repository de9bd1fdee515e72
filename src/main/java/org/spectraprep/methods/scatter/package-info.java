/**
 * Correction of the gain and offset that scattering adds to each spectrum. Internal but for the
 * public records and the types that they expose.
 */
@NullMarked
package org.spectraprep.methods.scatter;

import org.jspecify.annotations.NullMarked;
