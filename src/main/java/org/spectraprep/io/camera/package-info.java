/** The files of spectroscopy cameras and their software: frames on a calibrated axis. Internal. */
@NullMarked
package org.spectraprep.io.camera;

import org.jspecify.annotations.NullMarked;
