package org.spectraprep.methods.correct;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.detector.ReferenceMean;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.fit.LeastSquares;
import org.spectraprep.spectra.Require;

/**
 * Subtracts from each spectrum its own amount of one blank or several.
 *
 * @param order the degree of the polynomial that stands for the sample's own background in the fit
 * @param separate whether each spectrum learned from is a blank of its own, if they are few
 */
public record FitBlanks(int order, boolean separate) implements LearningStep, SeesMissingValues {
  /** More spectra than this are repeats or a map of the substrate, not different substances. */
  private static final int MAX_BLANKS = 6;

  public FitBlanks {
    Require.between("order", order, 0, 8);
  }

  @Override
  public int minimumChannels() {
    return order + MAX_BLANKS + 4;
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    double[][] few = spectra.sample(MAX_BLANKS + 1).spectra();
    double[][] blanks;
    if (separate && few.length > 1 && few.length <= MAX_BLANKS) {
      blanks = few;
      context.note("Each of the " + few.length + " spectra is fitted as a blank of its own.");
    } else {
      blanks = new double[][] {ReferenceMean.ofBlank(spectra, separate, context).values()};
    }
    BitSet lacking = new BitSet();
    Arrays.stream(blanks).map(Holes::of).forEach(lacking::or);
    Warnings.ofReference("blank", spectra, lacking, context);
    BlankModel model = new BlankModel(spectra.axis().values(), blanks, order);
    List<String> names =
        IntStream.rangeClosed(1, blanks.length)
            .mapToObj(k -> blanks.length == 1 ? "the blank" : "blank " + k)
            .toList();
    for (int k = 0; k < blanks.length; k++) {
      if (model.isFeatureless(k)) {
        context.note(
            Warnings.PREFIX
                + names.get(k)
                + " has no features that tell it from a smooth background, so its amounts mean little. Give scale a number, or lower order.");
      }
    }
    return (PerSpectrum)
        spectrum -> {
          double[] amounts = model.amounts(spectrum.values());
          for (int k = 0; k < amounts.length; k++) {
            spectrum.measure("amount of " + names.get(k), amounts[k]);
          }
          return LeastSquares.residuals(blanks, amounts, spectrum.values());
        };
  }
}
