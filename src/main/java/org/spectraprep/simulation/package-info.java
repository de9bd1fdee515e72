/** Seeded spectra and maps with known truth, for the sample, benchmarks and training. */
@NullMarked
package org.spectraprep.simulation;

import org.jspecify.annotations.NullMarked;
