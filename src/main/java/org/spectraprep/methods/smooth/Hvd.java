package org.spectraprep.methods.smooth;

import java.util.Arrays;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.filter.Fourier;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.filter.Hilbert;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Hilbert vibration decomposition (Feldman 2006, doi:10.1016/j.jsv.2005.12.058): takes out the
 * strongest oscillation, again and again, and keeps their sum.
 *
 * @param components how many oscillations are kept
 * @param sigma the channels over which an oscillation's frequency and amplitude are averaged
 */
public record Hvd(int components, double sigma) implements SpectrumStep, AlongSpectrum {
  public Hvd {
    Require.between("components", components, 1, 50);
    Require.between("sigma", sigma, 1, 200);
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
    int channels = spectra.channels();
    int margin = (int) (8 * sigma);
    int length = Fourier.lengthFor(channels + 2 * margin);
    Hilbert hilbert = new Hilbert(length);
    LinearFilter lowPass = GaussianFilter.mirrored(sigma).over(length).tabulated();
    // A baseline far above the bands would set every phase, so it stands aside.
    GaussianFilter trend = new GaussianFilter(2 * sigma);
    return Spectrum.mapEach(
        spectra,
        context,
        spectrum -> {
          double[] values = spectrum.values();
          double[] rest = Ends.periodic(Ends.pad(values, margin), 0);
          Rows.subtract(rest, trend.apply(rest), rest, length);
          for (int i = 0; i < components; i++) {
            context.stopIfCancelled();
            Rows.subtract(rest, strongest(rest, hilbert.of(rest), lowPass), rest, length);
          }
          Arrays.setAll(values, c -> values[c] - rest[margin + c]);
          return values;
        });
  }

  private static double[] strongest(double[] real, double[] imaginary, LinearFilter lowPass) {
    int n = real.length;
    double[] turns = new double[n];
    for (int i = 1; i < n; i++) {
      turns[i] =
          Math.atan2(
              imaginary[i] * real[i - 1] - real[i] * imaginary[i - 1],
              real[i] * real[i - 1] + imaginary[i] * imaginary[i - 1]);
    }
    double[] frequencies = lowPass.apply(turns);
    double[] cos = new double[n];
    double[] sin = new double[n];
    double[] inPhase = new double[n];
    double[] quadrature = new double[n];
    double phase = 0;
    for (int i = 0; i < n; i++) {
      phase += frequencies[i];
      cos[i] = Math.cos(phase);
      sin[i] = Math.sin(phase);
      inPhase[i] = real[i] * cos[i] + imaginary[i] * sin[i];
      quadrature[i] = real[i] * sin[i] - imaginary[i] * cos[i];
    }
    double[] component = new double[n];
    Rows.addProduct(lowPass.apply(inPhase), cos, component, n);
    Rows.addProduct(lowPass.apply(quadrature), sin, component, n);
    return component;
  }
}
