/** Baselines from small trained networks, and the plain Java that runs them. */
@NullMarked
package org.spectraprep.methods.baseline.network;

import org.jspecify.annotations.NullMarked;
