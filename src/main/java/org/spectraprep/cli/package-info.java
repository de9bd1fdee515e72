/** The command line. Internal: not part of the supported API. */
@NullMarked
package org.spectraprep.cli;

import org.jspecify.annotations.NullMarked;
