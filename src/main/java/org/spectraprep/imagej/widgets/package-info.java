/**
 * Plots, forms and the other pieces that windows are built from. Internal: not part of the
 * supported API.
 */
@NullMarked
package org.spectraprep.imagej.widgets;

import org.jspecify.annotations.NullMarked;
