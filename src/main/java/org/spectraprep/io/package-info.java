/**
 * Opening a file by its content and saving one by its extension; each format has a package below.
 * Internal but for {@code SpectraFiles}.
 */
@NullMarked
package org.spectraprep.io;

import org.jspecify.annotations.NullMarked;
