/**
 * A command's keys as text, the same in dialogs, macros, recipes and on the command line. Internal:
 * not part of the supported API.
 */
@NullMarked
package org.spectraprep.commands.options;

import org.jspecify.annotations.NullMarked;
