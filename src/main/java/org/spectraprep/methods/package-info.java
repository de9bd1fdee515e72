/**
 * The three shapes of step. The algorithms, one to a file, are in a package for each stage.
 * Internal but for the step interfaces and the types that they expose.
 */
@NullMarked
package org.spectraprep.methods;

import org.jspecify.annotations.NullMarked;
