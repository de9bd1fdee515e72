/** Reading and writing files, one class to a format, behind {@code SpectraFiles}. */
@NullMarked
package org.spectraprep.io;

import org.jspecify.annotations.NullMarked;
