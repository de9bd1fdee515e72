package org.spectraprep.methods.smooth;

import java.util.Arrays;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.ArPls;
import org.spectraprep.methods.baseline.Convergence;
import org.spectraprep.spectra.Tile;

/**
 * Denoising by feature extraction, after Zhao et al. 2021 (doi:10.1016/j.saa.2020.119374): the
 * components of {@link Hvd} locate the peaks, which are then rebuilt as Gaussians fitted to the raw
 * spectrum. The background is kept as a smooth curve.
 *
 * @param decomposition the components in whose sum the peaks are sought
 */
public record HvdPeaks(Hvd decomposition) implements SpectrumStep, AlongSpectrum {
  /** arPLS at its defaults, which keeps out of ordinary bands. */
  private static final ArPls BASELINE = new ArPls(1e6, Convergence.DEFAULT);

  /** Reaches over 10 channels, to take up the tails that Gaussians lack. */
  private static final WhittakerSmoother TAILS = new WhittakerSmoother(1e4);

  @Override
  public int minimumChannels() {
    return decomposition.minimumChannels();
  }

  @Override
  public int largestTile() {
    return decomposition.largestTile();
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    Tile bands = BASELINE.apply(spectra, context.quiet());
    double[][] raw = bands.spectra();
    double[][] summed = decomposition.apply(bands, context).spectra();
    return spectra.mapSpectra(
        (p, values) -> {
          Spectrum spectrum = new Spectrum(spectra.axis(), values, spectra.pixels()[p], context);
          double[] sd = WhiteNoise.of(spectrum, 0);
          GaussianPeaks peaks = new GaussianPeaks(raw[p], sd);
          peaks.fitAt(summed[p], context);
          spectrum.measure("peaks", peaks.count());
          double[] left = peaks.residuals();
          double[] rebuilt = TAILS.apply(left);
          Arrays.setAll(rebuilt, c -> rebuilt[c] + values[c] - left[c]);
          WhiteNoise.restoreMissed(values, rebuilt, sd);
          return rebuilt;
        });
  }
}
