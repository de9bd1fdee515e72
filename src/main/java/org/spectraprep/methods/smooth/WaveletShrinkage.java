package org.spectraprep.methods.smooth;

import java.util.Arrays;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.numerics.Wavelet;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Require;

/**
 * Shrinks the wavelet details that noise could explain (Donoho and Johnstone 1994,
 * doi:10.1093/biomet/81.3.425).
 *
 * @param wavelet the wavelet of the transform
 * @param levels how many scales of detail are shrunk, each twice as wide as the last
 * @param threshold how the coefficients that count as noise are found
 * @param shrink what becomes of the other coefficients
 * @param k for the local rule, the standard deviations around a level's mean that count as noise
 * @param shifts how many alignments of the spectrum to the transform's grid to average
 * @param sloped continues the ends along their slope, where plain mirroring leaves a kink
 */
public record WaveletShrinkage(
    Wavelet wavelet,
    int levels,
    Threshold threshold,
    Shrink shrink,
    double k,
    int shifts,
    boolean sloped)
    implements PerSpectrum, AlongSpectrum {
  /** A safeguard: the clipping stops by itself once it drops nothing more. */
  private static final int MAX_CLIPPINGS = 30;

  /** How the coefficients that count as noise are found. */
  public enum Threshold {
    UNIVERSAL,
    LEVEL_DEPENDENT,
    LOCAL
  }

  /** Whether the other coefficients stay whole, or lose the threshold. */
  public enum Shrink {
    HARD,
    SOFT
  }

  public WaveletShrinkage {
    Require.between("levels", levels, 1, 15);
    Require.between("k", k, 0.1, 100);
    Require.between("shifts", shifts, 1, 64);
  }

  @Override
  public int minimumChannels() {
    return 1 << levels;
  }

  @Override
  public double[] process(Spectrum spectrum) {
    double[] smooth = new double[spectrum.values().length];
    int margin = sloped ? Math.min(wavelet.filterLength() << levels, smooth.length) : 0;
    double[] values = Ends.pad(spectrum.values(), margin);
    for (int shift = 0; shift < shifts; shift++) {
      double[] shifted = Mirror.pad(values, shift, 0);
      double[][] bands = wavelet.decompose(shifted, levels);
      double universal = noiseCeiling(bands[levels], smooth.length);
      for (int band = 1; band <= levels; band++) {
        shrink(
            bands[band],
            switch (threshold) {
              case UNIVERSAL -> around(0, universal);
              case LEVEL_DEPENDENT -> around(0, noiseCeiling(bands[band], bands[band].length));
              case LOCAL -> bulk(bands[band]);
            });
      }
      double[] rebuilt = wavelet.reconstruct(bands, shifted.length);
      Rows.addScaled(
          1.0 / shifts,
          Arrays.copyOfRange(rebuilt, shift + margin, rebuilt.length),
          smooth,
          smooth.length);
    }
    return smooth;
  }

  private void shrink(double[] details, Range noise) {
    for (int i = 0; i < details.length; i++) {
      double excess = details[i] - Math.max(noise.low(), Math.min(noise.high(), details[i]));
      details[i] = excess == 0 || shrink == Shrink.SOFT ? excess : details[i];
    }
  }

  /** Mean and deviation are taken anew from what they enclose, or the bands would inflate them. */
  private Range bulk(double[] details) {
    double[] inside = details;
    for (int round = 1; ; round++) {
      Range bounds =
          around(
              Arrays.stream(inside).sum() / inside.length,
              k * Vectors.norm(Vectors.centered(inside)) / Math.sqrt(inside.length));
      double[] fewer = Arrays.stream(inside).filter(bounds::contains).toArray();
      if (fewer.length == inside.length
          || fewer.length < details.length / 2.0
          || round == MAX_CLIPPINGS) {
        return bounds;
      }
      inside = fewer;
    }
  }

  private static Range around(double center, double limit) {
    return new Range(center - limit, center + limit);
  }

  /** What the largest of this many noise coefficients is unlikely to exceed. */
  private static double noiseCeiling(double[] details, int count) {
    return Robust.MAD_TO_SD
        * Robust.median(Arrays.stream(details).map(Math::abs).toArray())
        * Math.sqrt(2 * Math.log(count));
  }
}
