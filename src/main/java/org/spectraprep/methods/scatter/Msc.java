package org.spectraprep.methods.scatter;

import java.util.Arrays;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Tile;

/**
 * Multiplicative scatter correction (Geladi et al. 1985, doi:10.1366/0003702854248656): each
 * spectrum is fitted as offset plus gain times the set's mean, and both are undone.
 */
public record Msc() implements LearningStep {
  @Override
  public int minimumChannels() {
    return 3;
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    double[] reference = spectra.mean();
    double level = Arrays.stream(reference).average().orElseThrow();
    double[] shape = Arrays.stream(reference).map(v -> v - level).toArray();
    double spread = Arrays.stream(shape).map(v -> v * v).sum();
    // Far below what float32 can resolve: only the rounding of the mean is left.
    if (spread <= 1e-20 * level * level) {
      throw new DataException(
          "The mean spectrum is flat, so there is nothing to scale to. Check that the data hold spectra.");
    }
    return (tile, applying) -> correct(tile, shape, spread, level, applying);
  }

  private static Tile correct(
      Tile spectra, double[] shape, double spread, double level, StepContext context) {
    int width = spectra.width();
    double[] means = Rows.columnMeans(spectra.rows(), width);
    double[] dots = Rows.columnDots(spectra.rows(), shape, width);
    double[] offsets = new double[width];
    double[] inverseGains = new double[width];
    for (int p = 0; p < width; p++) {
      double gain = dots[p] / spread;
      offsets[p] = means[p] - gain * level;
      // A flat spectrum gets a gain from rounding alone, which stays well under this bound.
      inverseGains[p] =
          Gains.inverse(
              gain, 1e-9 * Math.abs(means[p]) / Math.sqrt(spread), spectra.pixels()[p], context);
      context.measure("offset", spectra.pixels()[p], offsets[p]);
    }
    Tile corrected = spectra.blank();
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.standardize(spectra.row(c), offsets, inverseGains, corrected.row(c), width);
    }
    return corrected;
  }
}
