/** Removal of cosmic rays. Channels that are not taken for a spike keep their exact values. */
@NullMarked
package org.spectraprep.methods.despike;

import org.jspecify.annotations.NullMarked;
