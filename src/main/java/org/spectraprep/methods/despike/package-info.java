/**
 * Removal of cosmic rays. Channels that are not taken for a spike keep their exact values. Internal
 * but for the public records and the types that they expose.
 */
@NullMarked
package org.spectraprep.methods.despike;

import org.jspecify.annotations.NullMarked;
