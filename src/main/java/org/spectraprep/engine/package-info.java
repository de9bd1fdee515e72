/** Runs steps over cubes: tiles, threads, missing data, progress and cancelling. */
@NullMarked
package org.spectraprep.engine;

import org.jspecify.annotations.NullMarked;
