package org.spectraprep.recipe;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.spectraprep.methods.axis.Standard;
import org.spectraprep.simulation.Band;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Spoiled;

/** A simulated sample on glass, and its references, as an imperfect spectrometer records them. */
final class RawMeasurement {
  static final Axis AXIS = Axis.even(40, 1800, 881, Axis.WAVENUMBER);
  static final Geometry MAP = Geometry.of(8, 8);

  private static final int HOT = 230;
  private static final int PADDED = 866;
  private static final double SEAM = 1121;
  private static final double READ_NOISE = 5;
  private static final int REPEATS = 20;
  private static final List<Band> SAMPLE =
      List.of(
          new Band(620, 14, 1200, 0.3),
          new Band(850, 24, 1800, 0.3),
          new Band(1003, 10, 4000, 0.3),
          new Band(1260, 40, 1200, 0.3),
          new Band(1450, 30, 2200, 0.3),
          new Band(1660, 36, 1900, 0.3));

  private RawMeasurement() {}

  /** The two left columns are bare glass. */
  static boolean isBare(int pixel) {
    return pixel % 8 < 2;
  }

  static double sample(int pixel, double shift) {
    return isBare(pixel) ? 0 : SAMPLE.stream().mapToDouble(band -> band.at(shift)).sum();
  }

  static Cube map() {
    return Cube.of(MAP, AXIS, Metadata.named("raw"), RawMeasurement::pixel);
  }

  /** Writes dark.csv, lamp.csv and polystyrene.csv, all raw. */
  static void saveReferences(Path folder) {
    Random random = new Random(2);
    save(folder, "dark", shift -> 0, random);
    save(folder, "lamp", shift -> 20_000 * (1 + 2e-4 * shift), random);
    save(folder, "polystyrene", RawMeasurement::polystyrene, random);
  }

  private static void save(Path folder, String name, DoubleUnaryOperator light, Random random) {
    double[][] repeats =
        Stream.generate(() -> recorded(light, 1, random)).limit(REPEATS).toArray(double[][]::new);
    Spoiled.file(folder, name, AXIS, repeats);
  }

  /** The laser drifts by 2 cm-1 during the map, and the upper window is 15% too bright. */
  private static double[] pixel(int pixel) {
    Random random = new Random(pixel * 7919L + 1);
    double glass = 0.7 + 0.6 * random.nextDouble();
    double drift = 2.0 * pixel / (MAP.pixels() - 1) - 1;
    return recorded(shift -> sample(pixel, shift - drift) + glass * glass(shift), 1.15, random);
  }

  private static double glass(double shift) {
    return 2500 + 4000 * Spoiled.band(shift, 1380, 220) + 1500 * Spoiled.band(shift, 480, 300);
  }

  private static double polystyrene(double shift) {
    return 2000
        + Standard.POLYSTYRENE.lines().stream()
            .mapToDouble(line -> (line == 1001.4 ? 20_000 : 4000) * Spoiled.band(shift, line, 9))
            .sum();
  }

  /** The axis reads 4 to 9 cm-1 too high, and the detector has fringes of 4%. */
  private static double[] recorded(DoubleUnaryOperator light, double upperGain, Random random) {
    double[] y = new double[AXIS.size()];
    for (int c = 0; c < y.length; c++) {
      double x = AXIS.value(c);
      double response = (1.2 - x / 4000) * (1 + 0.04 * Math.sin(x / 11));
      double open = 1 / (1 + Math.exp((130 - x) / 6));
      double counts =
          light.applyAsDouble(0.997 * x - 4) * response * open * (x > SEAM ? upperGain : 1);
      double noise = Math.sqrt(counts + READ_NOISE * READ_NOISE) * random.nextGaussian();
      y[c] = Math.rint(counts + noise + (c == HOT ? 4000 : 1000));
    }
    Arrays.fill(y, PADDED, y.length, 0);
    return y;
  }
}
