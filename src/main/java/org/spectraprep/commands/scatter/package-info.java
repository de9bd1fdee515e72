/** Commands that correct for scattering. */
@NullMarked
package org.spectraprep.commands.scatter;

import org.jspecify.annotations.NullMarked;
