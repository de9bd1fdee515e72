package org.spectraprep.methods.smooth;

import org.ejml.data.DMatrix2x2;
import org.ejml.dense.fixed.CommonOps_DDF2;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PreparedStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * A Kalman filter (Kalman 1960, J. Basic Eng. 82, 35) that tracks level and slope, followed by the
 * Rauch-Tung-Striebel pass back, without which bands would lag.
 *
 * @param ratio the variance of the slope's change per channel, over that of the noise
 */
public record Kalman(double ratio) implements PreparedStep, AlongSpectrum {
  /** The variance that stands for knowing nothing at the start. */
  private static final double IGNORANCE = 1e8;

  public Kalman {
    Require.between("ratio", ratio, 1e-8, 1e4);
  }

  /** The gains at one channel. They depend on no data, so all spectra share them. */
  private record Gain(double level, double slope, DMatrix2x2 backward) {}

  @Override
  public int minimumChannels() {
    return 3;
  }

  @Override
  public SpectrumStep preparedFor(Axis axis) {
    Gain[] gains = gains(axis.size());
    return (tile, context) -> tile.withRows(smooth(tile.rows(), gains));
  }

  private Gain[] gains(int channels) {
    Gain[] gains = new Gain[channels];
    DMatrix2x2 predicted = new DMatrix2x2(IGNORANCE, 0, 0, IGNORANCE);
    DMatrix2x2 inverse = new DMatrix2x2();
    for (int c = 0; c < channels; c++) {
      // With a noise variance of 1, the gains are also the first row of the updated covariance.
      double level = predicted.a11 / (predicted.a11 + 1);
      double slope = predicted.a12 / (predicted.a11 + 1);
      double slopeVariance = predicted.a22 - slope * predicted.a12;
      DMatrix2x2 withNext =
          new DMatrix2x2(level + slope, slope, slope + slopeVariance, slopeVariance);
      predicted =
          new DMatrix2x2(
              withNext.a11 + withNext.a21, withNext.a21, withNext.a21, slopeVariance + ratio);
      CommonOps_DDF2.invert(predicted, inverse);
      gains[c] = new Gain(level, slope, new DMatrix2x2());
      CommonOps_DDF2.mult(withNext, inverse, gains[c].backward());
    }
    return gains;
  }

  private static double[][] smooth(double[][] rows, Gain[] gains) {
    int n = rows[0].length;
    double[][] levels = new double[rows.length][];
    double[][] slopes = new double[rows.length][];
    double[] levelError = new double[n];
    double[] slopeError = new double[n];
    for (int c = 0; c < rows.length; c++) {
      slopes[c] = c == 0 ? new double[n] : slopes[c - 1].clone();
      levels[c] = (c == 0 ? rows[0] : levels[c - 1]).clone();
      Rows.add(slopes[c], levels[c], n);
      Rows.subtract(rows[c], levels[c], levelError, n);
      Rows.addScaled(gains[c].level(), levelError, levels[c], n);
      Rows.addScaled(gains[c].slope(), levelError, slopes[c], n);
    }
    for (int c = rows.length - 2; c >= 0; c--) {
      DMatrix2x2 gain = gains[c].backward();
      Rows.subtract(levels[c + 1], levels[c], levelError, n);
      Rows.subtract(levelError, slopes[c], levelError, n);
      Rows.subtract(slopes[c + 1], slopes[c], slopeError, n);
      Rows.addScaled(gain.a11, levelError, levels[c], n);
      Rows.addScaled(gain.a12, slopeError, levels[c], n);
      Rows.addScaled(gain.a21, levelError, slopes[c], n);
      Rows.addScaled(gain.a22, slopeError, slopes[c], n);
    }
    return levels;
  }
}
