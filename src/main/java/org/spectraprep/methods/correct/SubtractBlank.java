package org.spectraprep.methods.correct;

import java.util.Arrays;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.detector.ReferenceMean;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Subtracts a multiple of the mean of the spectra that it learns from.
 *
 * @param areRepeats whether one that lies far from the others is left out of the mean
 */
public record SubtractBlank(double scale, boolean areRepeats)
    implements LearningStep, SeesMissingValues {
  public SubtractBlank {
    Require.positive("scale", scale);
  }

  @Override
  public SpectrumStep learn(Survey blanks, StepContext context) {
    ReferenceMean blank = ReferenceMean.ofBlank(blanks, areRepeats, context);
    Warnings.ofReference("blank", blanks, Holes.of(blank.values()), context);
    return (spectra, ignored) -> {
      Tile result = spectra.blank();
      for (int c = 0; c < result.channels(); c++) {
        double amount = scale * blank.values()[c];
        double[] row = spectra.row(c);
        Arrays.setAll(result.row(c), p -> row[p] - amount);
      }
      return result;
    };
  }
}
