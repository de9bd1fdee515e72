/**
 * Runs steps over cubes: tiles, threads, missing data, progress and cancelling. Internal but for
 * {@code Result} and {@code Report}.
 */
@NullMarked
package org.spectraprep.engine;

import org.jspecify.annotations.NullMarked;
