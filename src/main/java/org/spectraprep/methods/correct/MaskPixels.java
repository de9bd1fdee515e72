package org.spectraprep.methods.correct;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.PreparedStep;
import org.spectraprep.methods.SeesMissingValues;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.band.BandMeasure;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Require;

/**
 * Makes NaN the spectra whose band is under a threshold, or over it.
 *
 * @param localBaseline measures above the line through the ends of the range, not above zero
 */
public record MaskPixels(
    Range band, BandMeasure measure, boolean localBaseline, double threshold, boolean keepsAbove)
    implements PreparedStep, SeesMissingValues {
  public MaskPixels {
    Require.finite("threshold", threshold);
  }

  @Override
  public Axis resultAxis(Axis axis) {
    channels(axis);
    return axis;
  }

  @Override
  public SpectrumStep preparedFor(Axis axis) {
    int[] inside = channels(axis);
    return (PerSpectrum)
        spectrum -> {
          double[] y = spectrum.values();
          int[] known = Arrays.stream(inside).filter(c -> !Double.isNaN(y[c])).toArray();
          double value =
              measure.of(
                  Arrays.stream(known).mapToDouble(axis::value).toArray(),
                  Arrays.stream(known).mapToDouble(c -> y[c]).toArray(),
                  localBaseline);
          spectrum.measure("band " + measure.name().toLowerCase(Locale.ROOT), value);
          if (!(keepsAbove ? value >= threshold : value < threshold)) {
            spectrum.flag(Double.isNaN(value) ? "lack the band and were masked" : "were masked");
            Arrays.fill(y, Double.NaN);
          }
          return y;
        };
  }

  private int[] channels(Axis axis) {
    boolean[] inside = Range.mask("regions", List.of(band), axis);
    int[] channels = IntStream.range(0, inside.length).filter(c -> inside[c]).toArray();
    if (channels.length < measure.minimumChannels(localBaseline)) {
      throw new DataException(
          "regions=" + band + " holds too few channels to measure a band. Give a wider range.");
    }
    return channels;
  }
}
