/**
 * Noise reduction along the spectrum. Internal but for the public records and the types that they
 * expose.
 */
@NullMarked
package org.spectraprep.methods.smooth;

import org.jspecify.annotations.NullMarked;
