package org.spectraprep.commands.baseline;

/** What the polynomial, curve and filter baselines say alike, in dialogs and in the manual. */
final class ClassicalText {
  static final String CURVES = "Polynomials and Curves";
  static final String FILTERS = "Filters";

  static final String ORDER_LABEL = "Polynomial order";
  static final String ORDER_HELP =
      "Higher follows more bends, and climbs further into broad bands.";
  static final String RADIUS_LABEL = "Radius (channels)";
  static final String RADIUS_HELP =
      "At least half the width of the widest band at its base; 0 chooses it from the axis.";
  static final String REGIONS_LABEL = "Band-free ranges";

  /** Completes "The default radius is ...". */
  static final String SPAN =
      "the standard radius, which is a 25th of the channels or 70 cm-1, whichever is more, but at most a quarter of the spectrum and 300 channels.";

  static final String ENDS =
      " Up to three outlying channels at each end are left out of the fit; a filter's edge is not, and drags it down, so crop that off first.";
  static final String DIVES =
      " Beside a broad band a polynomial can dive far under the whole spectrum, which is reported.";

  /** The departure of most baselines, for the methods paragraph. */
  static final String TAMED = "outlying end points were set aside";

  static final String CLIPPED_DEPARTS =
      "a cubic trend was taken out first, and the fit was repeated on the spectrum clipped just above it";

  static final String DETRENDED =
      " An I-ModPoly cubic is taken out first, and the baseline is never let under the lowest value of the spectrum."
          + ENDS;
  static final String CLIPPED =
      " The tolerance is in standard deviations of the noise." + DETRENDED;

  private ClassicalText() {}
}
