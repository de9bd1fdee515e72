package org.spectraprep.methods.baseline;

import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PlainArrays;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/** A method that fits a background from below. As a step, it subtracts that background. */
public interface Baseline extends SpectrumStep, AlongSpectrum {
  /**
   * The background of each spectrum, in new arrays.
   *
   * @param spectra finite values on an ascending axis; they are not changed
   * @param context receives notes and counts for the report
   */
  Tile estimate(Tile spectra, StepContext context);

  /**
   * The background of one finite spectrum, with channels counted from 1.
   *
   * @param spectrum the intensities; they are not changed
   */
  default double[] estimate(double[] spectrum) {
    return estimate(PlainArrays.tile(this, spectrum), StepContext.NONE).spectrum(0);
  }

  @Override
  default int minimumChannels() {
    return 5;
  }

  @Override
  default Tile apply(Tile spectra, StepContext context) {
    Tile result = estimate(spectra, context);
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.subtract(spectra.row(c), result.row(c), result.row(c), spectra.width());
    }
    return result;
  }
}
