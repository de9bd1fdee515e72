/** The command line. */
@NullMarked
package org.spectraprep.cli;

import org.jspecify.annotations.NullMarked;
