/** Learns the noise and the shapes of a set, and rebuilds its spectra from them. Internal. */
@NullMarked
package org.spectraprep.methods.clean.denoise;

import org.jspecify.annotations.NullMarked;
