package org.spectraprep.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

/** Two compounds under a fringed glow, with white noise of sd 1 and known truth. */
public final class GlowingMap {
  public static final Axis AXIS = Axis.even(400, 1800, 400, Axis.WAVENUMBER);

  private static final double[] X = AXIS.values();
  private static final double[] FIRST =
      Band.sum(
          List.of(
              new Band(620, 14, 30, 0.6), new Band(1001, 12, 60, 0.6), new Band(1450, 30, 25, 0.6)),
          X);
  private static final double[] SECOND =
      Band.sum(
          List.of(
              new Band(850, 18, 40, 0.6), new Band(1290, 24, 30, 0.6), new Band(1660, 20, 45, 0.6)),
          X);

  private GlowingMap() {}

  /** The amounts of the two compounds in a pixel, and a number from 0 to 1 that is free of both. */
  public static double[] amounts(int pixel) {
    return new SplittableRandom(pixel).doubles(3).toArray();
  }

  public static double[] bands(int pixel) {
    double[] bands = Vectors.times(amounts(pixel)[0], FIRST);
    Rows.addScaled(amounts(pixel)[1], SECOND, bands, bands.length);
    return bands;
  }

  /** With a glow that varies freely. */
  public static Cube of(int width, int height, int first) {
    return of(width, height, first, p -> 100 + 400 * amounts(p)[2]);
  }

  /** The pixels from number {@code first} on, with a glow of this height in each. */
  public static Cube of(int width, int height, int first, IntToDoubleFunction glow) {
    double[] gains =
        PlainSpectra.withWhiteNoise(new double[X.length], new double[X.length], 0.003, -1).noise();
    return Cube.of(
        Geometry.of(width, height),
        AXIS,
        Metadata.named("glowing"),
        p -> {
          double level = glow.applyAsDouble(first + p);
          double[] background = new double[X.length];
          for (int c = 0; c < X.length; c++) {
            double fringes =
                0.012 * Math.sin(X[c] * X[c] / 2e4)
                    + 0.01 * Math.sin(X[c] / 7) * Math.cos(X[c] / 160);
            background[c] = 50 + level * (1.5 - X[c] / 2000) * (1 + fringes + gains[c]);
          }
          return PlainSpectra.withWhiteNoise(bands(first + p), background, 1, first + p).measured();
        });
  }

  /** The root mean square error of a result, in noise sd. */
  public static double error(Cube result, int first) {
    return Math.sqrt(
        IntStream.range(0, result.pixels())
            .mapToDouble(p -> Math.pow(Vectors.rmse(result.spectrum(p), bands(first + p)), 2))
            .average()
            .orElseThrow());
  }
}
