package org.spectraprep.methods.analyze.peaks;

import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.Range;

/**
 * A peak that the user asks for.
 *
 * @param shift how far it may lie from the position; null to go by its width
 * @param widths the limits of its width; null to go by the mean spectrum
 */
public record PeakRequest(double position, @Nullable Double shift, @Nullable Range widths) {}
