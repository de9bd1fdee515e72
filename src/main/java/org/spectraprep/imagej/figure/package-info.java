/** Figures for print: maps with their bars, spectra, and the microscope's photo. Internal. */
@NullMarked
package org.spectraprep.imagej.figure;

import org.jspecify.annotations.NullMarked;
