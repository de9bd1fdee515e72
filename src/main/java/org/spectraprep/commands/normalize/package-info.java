/** Commands that scale spectra. */
@NullMarked
package org.spectraprep.commands.normalize;

import org.jspecify.annotations.NullMarked;
