/**
 * The automatic steps, which learn their parameters from the whole set. Internal but for the public
 * records and the types that they expose.
 */
@NullMarked
package org.spectraprep.methods.clean;

import org.jspecify.annotations.NullMarked;
