/**
 * The plugins behind the menu entries and behind a dropped file. They are compiled for Java 8, so
 * that an old Fiji is told what to install. Internal: not part of the supported API.
 */
@NullMarked
package org.spectraprep.imagej;

import org.jspecify.annotations.NullMarked;
