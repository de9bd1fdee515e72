/** Numbers read off one band of a spectrum. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.methods.band;

import org.jspecify.annotations.NullMarked;
