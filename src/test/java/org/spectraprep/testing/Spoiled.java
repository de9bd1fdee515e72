package org.spectraprep.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.spectraprep.engine.Result;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.numerics.fit.PseudoVoigt;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;

/** Small noisy maps with known truth, for tests to put an instrument's faults into. */
public final class Spoiled {
  public static final Axis AXIS = Axis.even(400, 1796, 350, Axis.WAVENUMBER);
  public static final double SD = 10;

  private Spoiled() {}

  public static double band(double x, double center, double width) {
    return new PseudoVoigt(center, width, 0.5).at(x);
  }

  /** The three bands of a pixel, without background or noise. */
  public static double[] bands(int pixel) {
    Random random = new Random(pixel * 7919L + 1);
    double a = 500 + 1000 * random.nextDouble();
    double b = 800 * random.nextDouble();
    return Arrays.stream(AXIS.values())
        .map(x -> a * (band(x, 1000, 20) + 0.5 * band(x, 1450, 36)) + b * band(x, 720, 24))
        .toArray();
  }

  /** Those on a sloping background, in whole counts. */
  public static double[][] spectra(int count) {
    Random random = new Random(count);
    double[][] spectra = new double[count][];
    for (int p = 0; p < count; p++) {
      double[] y = bands(p);
      double level = 1000 + 500 * random.nextDouble();
      Arrays.setAll(
          y, c -> Math.rint(y[c] + level * (1 - c / 1500.0) + SD * random.nextGaussian()));
      spectra[p] = y;
    }
    return spectra;
  }

  /** A map 8 pixels wide, or one spectrum, with each spectrum changed in place. */
  public static Cube map(int count, BiConsumer<Integer, double[]> spoil) {
    double[][] spectra = spectra(count);
    IntStream.range(0, count).forEach(p -> spoil.accept(p, spectra[p]));
    int width = Math.min(8, count);
    return Cube.of(Geometry.of(width, count / width), AXIS, Metadata.named("map"), p -> spectra[p]);
  }

  public static Cube map(int count) {
    return map(count, (p, y) -> {});
  }

  public static String report(Result result) {
    return String.join("\n", result.report().lines());
  }

  /** Writes spectra where a step's key can name them. */
  public static String file(Path folder, String name, Axis axis, double[]... spectra) {
    Path path = folder.resolve(name + ".csv");
    SpectraFiles.save(Cube.of(axis, spectra), path, true, Progress.NONE);
    return "[" + path + "]";
  }
}
