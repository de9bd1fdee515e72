/**
 * The SciJava face of the steps: each command declares its parameters, and builds its step from
 * them. Internal but for the commands.
 */
@NullMarked
package org.spectraprep.commands;

import org.jspecify.annotations.NullMarked;
