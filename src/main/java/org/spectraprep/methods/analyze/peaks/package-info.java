/** Finding, planning and fitting peaks, with their standard deviations. Internal. */
@NullMarked
package org.spectraprep.methods.analyze.peaks;

import org.jspecify.annotations.NullMarked;
