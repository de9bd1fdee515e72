/** The commands that take derivatives. */
@NullMarked
package org.spectraprep.commands.derivative;

import org.jspecify.annotations.NullMarked;
