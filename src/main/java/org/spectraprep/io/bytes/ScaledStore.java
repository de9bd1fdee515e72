package org.spectraprep.io.bytes;

import org.spectraprep.spectra.Store;

/** Another store's values, converted as they are read. */
public record ScaledStore(Store stored, Conversion conversion) implements Store {
  /** What a stored value stands for. */
  @FunctionalInterface
  public interface Conversion {
    double apply(int channel, float value);
  }

  @Override
  public void read(int first, int count, float[][] rows) {
    stored.read(first, count, rows);
    for (int c = 0; c < rows.length; c++) {
      for (int p = 0; p < count; p++) {
        rows[c][p] = (float) conversion.apply(c, rows[c][p]);
      }
    }
  }

  @Override
  public void close() {
    stored.close();
  }
}
