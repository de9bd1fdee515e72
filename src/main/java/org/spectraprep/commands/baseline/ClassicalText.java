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
      "At least half the foot of the widest band; 0 chooses it from the axis.";
  static final String REGIONS_LABEL = "Band-free ranges";

  /** Completes "The default radius is ...". */
  static final String SPAN =
      "the usual reach of a band: a 25th of the channels, or 70 cm-1 if that is more, but at most a quarter of the spectrum and 300 channels.";

  static final String ENDS =
      " Up to three outlying channels at each end are left out of the fit; a filter's edge is not, and drags it down, so crop that off first.";
  static final String DETRENDED = " An I-ModPoly cubic is taken out first." + ENDS;
  static final String CLIPPED =
      " The tolerance is in standard deviations of the noise." + DETRENDED;

  private ClassicalText() {}
}
