/** The three shapes of step. The algorithms, one to a file, are in a package for each stage. */
@NullMarked
package org.spectraprep.methods;

import org.jspecify.annotations.NullMarked;
