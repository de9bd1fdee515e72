package org.spectraprep.methods.clean.denoise;

import java.util.Map;
import org.spectraprep.spectra.Tile;

/**
 * A tile without its noise, and what it was rebuilt from.
 *
 * @param scores as {@code [shape][column]}
 * @param scoreVariances the noise that is left in each score
 * @param noiseSd of each column as it was measured; 0 for a blank one
 * @param ownFeatures by column, what the few unusual spectra hold besides the shapes
 */
public record Denoised(
    Tile spectra,
    double[][] scores,
    double[][] scoreVariances,
    double[] noiseSd,
    Map<Integer, double[]> ownFeatures) {}
