/**
 * Cubes as ImageJ's stacks, plots and tables, and back. Internal: not part of the supported API.
 */
@NullMarked
package org.spectraprep.commands.convert;

import org.jspecify.annotations.NullMarked;
