/**
 * What a running command works with: its spectra, those it learns from, and its progress. Internal:
 * not part of the supported API.
 */
@NullMarked
package org.spectraprep.commands.job;

import org.jspecify.annotations.NullMarked;
