package org.spectraprep.methods.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.ArPls;
import org.spectraprep.methods.baseline.Convergence;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Sparse decomposition denoising, after Sun et al. 2024, doi:10.1016/j.talanta.2023.125120: the
 * spectrum is rebuilt from a smooth background and as few bands as its noise allows.
 *
 * @param width the typical band's full width at half height in channels, or 0 to measure it
 * @param noise the noise's standard deviation, or 0 to estimate it from each spectrum
 */
public record Asdd(double width, double noise) implements SpectrumStep, AlongSpectrum {
  /** A Gaussian's full width at half height, in standard deviations. */
  private static final double WIDTH_PER_SD = 2.355;

  /** In channels: anything wider is background. */
  private static final double WIDEST = 200;

  /** Enough for a median that three spikes or humps do not move. */
  private static final int BANDS_MEASURED = 7;

  /** arPLS at its defaults; what it misses is smoothed back in afterwards. */
  private static final ArPls BASELINE = new ArPls(1e6, Convergence.DEFAULT);

  public Asdd {
    Require.between("width", width, 0, WIDEST);
    Require.nonNegative("noise", noise);
  }

  @Override
  public int minimumChannels() {
    return 16;
  }

  @Override
  public int largestTile() {
    return 16;
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    Tile baselines = BASELINE.estimate(spectra, context.quiet());
    return spectra.mapSpectra(
        (column, values) ->
            denoise(
                new Spectrum(spectra.axis(), values, spectra.pixels()[column], context),
                baselines.spectrum(column)));
  }

  private double[] denoise(Spectrum spectrum, double[] baseline) {
    double[] values = spectrum.values();
    double[] sd = WhiteNoise.of(spectrum, noise);
    double[] rest = new double[values.length];
    Rows.subtract(values, baseline, rest, rest.length);
    double typical = width > 0 ? width : measuredWidth(rest, sd);
    spectrum.measure("band width", typical);
    double[] fit = new BandPursuit(typical / WIDTH_PER_SD, values.length).fit(rest, sd, spectrum);
    Rows.add(baseline, fit, fit.length);
    // With the bands out of the way, a plain smooth finds what the baseline missed.
    Rows.subtract(values, fit, rest, rest.length);
    Rows.add(
        new WhittakerSmoother(Math.max(1e3, Math.pow(typical, 4))).apply(rest), fit, fit.length);
    WhiteNoise.restoreMissed(values, fit, sd);
    return fit;
  }

  /** The median over the tallest bands, so that neither a spike nor one broad hump decides. */
  private static double measuredWidth(double[] bands, double[] sd) {
    double[] left = new GaussianFilter(1).apply(bands);
    List<Double> widths = new ArrayList<>();
    while (widths.size() < BANDS_MEASURED) {
      int top =
          IntStream.range(0, left.length).reduce((a, b) -> left[b] > left[a] ? b : a).orElseThrow();
      double height = left[top];
      if (height < WhiteNoise.SIGNIFICANT * sd[top] && !widths.isEmpty()) {
        break;
      }
      int before = reach(left, top, -1, height / 2);
      int after = reach(left, top, 1, height / 2);
      widths.add(before + after + 1.0);
      Arrays.fill(
          left, Math.max(0, top - 3 * before - 1), Math.min(left.length, top + 3 * after + 2), 0);
    }
    return Math.min(
        WIDEST, Robust.median(widths.stream().mapToDouble(Double::doubleValue).toArray()));
  }

  /** How many channels on one side of a top stay above a level. */
  private static int reach(double[] values, int top, int direction, double level) {
    int count = 0;
    for (int c = top + direction;
        c >= 0 && c < values.length && values[c] > level;
        c += direction) {
      count++;
    }
    return count;
  }
}
