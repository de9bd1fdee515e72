/**
 * Seeded spectra and maps with known truth, for the sample, benchmarks and training. Internal: not
 * part of the supported API.
 */
@NullMarked
package org.spectraprep.simulation;

import org.jspecify.annotations.NullMarked;
