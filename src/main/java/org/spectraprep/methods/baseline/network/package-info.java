/**
 * Baselines from small trained networks, and the plain Java that runs them. Internal but for the
 * public records and the types that they expose.
 */
@NullMarked
package org.spectraprep.methods.baseline.network;

import org.jspecify.annotations.NullMarked;
