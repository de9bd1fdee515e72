package org.spectraprep.methods.normalize;

import java.util.Arrays;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Tile;

/** Rescales each channel by its statistics over the spectra that were learned from. */
record PerChannel(Rescaling rule) implements LearningStep {
  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return rule.resultUnit(valueUnit, axis);
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    Summary[] channels =
        spectra.reduce(
            tile -> Arrays.stream(tile.rows()).map(Summary::of).toArray(Summary[]::new),
            (a, b) -> {
              Arrays.setAll(a, c -> a[c].and(b[c]));
              return a;
            });
    double[] offsets = Arrays.stream(channels).mapToDouble(rule::offset).toArray();
    double[] factors =
        Arrays.stream(channels)
            .mapToDouble(values -> Division.factor(rule.divisor(values)))
            .toArray();
    long constant = Arrays.stream(factors).filter(Double::isNaN).count();
    if (constant == channels.length) {
      throw new DataException(
          "No channel varies among the "
              + channels[0].count()
              + " spectra to learn from. Give two or more different spectra, or use scope=spectrum.");
    }
    if (constant > 0) {
      context.note(
          constant + " of " + channels.length + " channels do not vary, and so have no scale.");
    }
    return (tile, applying) -> {
      Tile rescaled = tile.blank();
      for (int c = 0; c < factors.length; c++) {
        rescale(tile.row(c), offsets[c], factors[c], rescaled.row(c));
      }
      return rule.finish(rescaled, applying);
    };
  }

  private static void rescale(double[] row, double offset, double factor, double[] out) {
    for (int p = 0; p < row.length; p++) {
      out[p] = (row[p] - offset) * factor;
    }
  }
}
