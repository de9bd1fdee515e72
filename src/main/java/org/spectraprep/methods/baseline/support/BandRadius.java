package org.spectraprep.methods.baseline.support;

import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/** The half width, in channels, of a window that spans any band or cluster of bands. */
public final class BandRadius {

  /** A radius of a 25th of the channels spans the usual cluster of bands. */
  private static final int WINDOWS = 25;

  /** In cm-1: half the foot of a broad vibrational band, such as amide I. */
  private static final double WAVENUMBERS = 70;

  /** Longer spectra are of narrow lines, and the cap keeps the time linear in the channels. */
  private static final int LARGEST_DEFAULT = 300;

  private BandRadius() {}

  public static void require(int radius) {
    Require.between("radius", radius, 0, 100_000);
  }

  public static int minimumChannels(int radius) {
    return Math.max(5, 2 * radius + 1);
  }

  /** The given radius, or for 0 the default. */
  public static int choose(int radius, Axis axis, StepContext context) {
    return choose(radius, 1, axis, context);
  }

  /** The given radius, or for 0 a multiple of the default. */
  public static int choose(int radius, double multiple, Axis axis, StepContext context) {
    return radius > 0 ? radius : announce(scaled(multiple, axis), axis, context);
  }

  /** Fits a default into the spectrum and tells the user of it. */
  public static int announce(int radius, Axis axis, StepContext context) {
    int chosen = Math.min(radius, (axis.size() - 1) / 2);
    context.note("The radius is " + chosen + " channels.");
    return chosen;
  }

  /**
   * A multiple of the default, at least 1. It depends on the axis alone, so that all the pixels of
   * a map are treated alike.
   */
  public static int scaled(double multiple, Axis axis) {
    double share = 1.0 / WINDOWS;
    if (axis.unit().equals(Axis.WAVENUMBER)) {
      // Cropping a vibrational spectrum leaves its bands as wide as they were.
      share = Math.max(share, Math.min(0.25, WAVENUMBERS / Math.abs(axis.last() - axis.first())));
    }
    return (int) Math.max(1, Math.round(multiple * Math.min(LARGEST_DEFAULT, share * axis.size())));
  }
}
