/** Numbers read off one band of a spectrum. */
@NullMarked
package org.spectraprep.methods.band;

import org.jspecify.annotations.NullMarked;
