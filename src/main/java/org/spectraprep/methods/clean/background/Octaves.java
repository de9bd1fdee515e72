package org.spectraprep.methods.clean.background;

import java.util.Arrays;
import org.spectraprep.numerics.filter.BoxBlur;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** Splits values into details that double in width, by differences of Gaussians. */
final class Octaves {
  private Octaves() {}

  /** This many details, the finest first, and then the rest. They add up to the values. */
  static double[][] of(double[] values, int count) {
    double[][] parts = new double[count + 1][];
    double[] finer = values;
    for (int j = 0; j < count; j++) {
      double[] coarser = BoxBlur.apply(values, width(j));
      parts[j] = new double[values.length];
      Rows.subtract(finer, coarser, parts[j], values.length);
      finer = coarser;
    }
    parts[count] = finer;
    return parts;
  }

  /** In channels. */
  static int width(int octave) {
    return 1 << octave;
  }

  /** The variance that white noise of sd 1 has in each part. */
  static double[] noiseVariances(int count) {
    double[] impulse = new double[8 * width(count) + 1];
    impulse[impulse.length / 2] = 1;
    return Arrays.stream(of(impulse, count)).mapToDouble(part -> Vectors.dot(part, part)).toArray();
  }
}
