package org.spectraprep.methods.scatter;

import java.util.stream.IntStream;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * {@link Snv} on each of several stretches of a spectrum, for scatter that changes along it (Bi et
 * al. 2016, doi:10.1016/j.aca.2016.01.010).
 *
 * @param segments the number of stretches, which differ in length by one channel at most
 */
public record LocalSnv(int segments) implements SpectrumStep {
  public LocalSnv {
    Require.between("segments", segments, 1, 1000);
  }

  /** Two channels would always come out as the same two values. */
  @Override
  public int minimumChannels() {
    return 3 * segments;
  }

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return "";
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    long channels = spectra.channels();
    double[][] rows = new double[spectra.channels()][];
    for (int segment = 0; segment < segments; segment++) {
      int[] own =
          IntStream.range(
                  (int) (channels * segment / segments),
                  (int) (channels * (segment + 1) / segments))
              .toArray();
      Tile scaled = new Snv().apply(spectra.rowsAt(own, spectra.axis().select(own)), context);
      System.arraycopy(scaled.rows(), 0, rows, own[0], own.length);
    }
    return spectra.withRows(rows);
  }
}
