package org.spectraprep.methods.analyze.peaks;

import java.util.Arrays;
import java.util.List;

/**
 * What one spectrum says of one peak.
 *
 * @param values in the order of {@link #NAMES}, then any form parameter
 * @param deviations their standard deviations
 */
record Estimate(Status status, double[] values, double[] deviations) {
  static final List<String> NAMES = List.of("position", "width", "height", "area");
  static final int POSITION = 0;
  static final int WIDTH = 1;
  static final int HEIGHT = 2;
  static final int AREA = 3;
  static final int FORM = 4;

  /** How a fit ended. The conditions complete "3 of 336 spectra ...". */
  enum Status {
    FOUND(""),
    ABSENT("show no peak %d above their noise, so its position and width are NaN"),
    AT_GIVEN_WIDTH("held peak %d at a limit that was given for its width, which then has no sd"),
    AT_LIMIT(
        "took peak %d to a limit of its position or width, so it is NaN; see the keys shift and width"),
    NOT_CONVERGED("did not converge in the fit of peak %d, which is NaN"),
    TOO_FEW_CHANNELS("lack too many channels to fit peak %d, which is NaN");

    final String condition;

    Status(String condition) {
      this.condition = condition;
    }
  }

  static Estimate blank(Status status) {
    double[] missing = new double[FORM + 1];
    Arrays.fill(missing, Double.NaN);
    return new Estimate(status, missing, missing.clone());
  }
}
