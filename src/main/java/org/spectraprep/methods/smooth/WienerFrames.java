package org.spectraprep.methods.smooth;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.Fourier;
import org.spectraprep.numerics.fit.Line;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;

/** The short-time Wiener filter: each stretch of a spectrum keeps the frequencies that it needs. */
final class WienerFrames {
  /**
   * In channels: long enough to resolve a band's frequencies, and short enough to fit between
   * bands.
   */
  private static final int FRAME = 64;

  /** Squared Hann windows this far apart add up to a constant. */
  private static final int HOP = FRAME / 4;

  /** A frame has few bins, so only this many on either side are pooled. */
  private static final int POOLED = 2;

  /**
   * The power of so few bins often passes that of the noise by chance, so the noise counts extra.
   */
  private static final double CAUTION = 1.3;

  /** This quietest share of the frames is taken to hold noise alone. */
  private static final double QUIET = 0.25;

  /** Below this bin, a period of 8 channels, even quiet frames hold broad bands. */
  private static final int LOWEST_NOISE_BIN = 8;

  /** Resampling leaves up to this many times the white estimate's power; any more is signal. */
  private static final double MAX_COLOR = 25;

  private static final double[] INDEX = Axis.even(0, FRAME - 1, FRAME, "").values();
  private static final double[] HANN =
      Arrays.stream(INDEX).map(i -> Math.pow(Math.sin(Math.PI * i / FRAME), 2)).toArray();

  /** The trend is set aside, as it would leak through the window into every frequency. */
  private record Frame(int start, Line trend, Fourier transform, double noisePerBin) {}

  private WienerFrames() {}

  /**
   * The filtered spectrum.
   *
   * @param sd the white noise at each channel
   * @param colored whether to allow for more noise at low frequencies, as resampled spectra have
   */
  static double[] filter(double[] values, double[] sd, boolean colored) {
    double[] padded = Ends.pad(values, FRAME);
    double[] paddedSd = Mirror.pad(sd, FRAME, FRAME);
    List<Frame> frames =
        IntStream.iterate(HOP, start -> start < values.length + FRAME, start -> start + HOP)
            .mapToObj(start -> frame(padded, paddedSd, start))
            .toList();
    double[] color =
        IntStream.rangeClosed(0, FRAME / 2)
            .mapToDouble(bin -> colored ? color(frames, bin) : 1)
            .toArray();
    double coverage = Vectors.dot(HANN, HANN) / HOP;
    double[] smooth = new double[padded.length];
    for (Frame frame : frames) {
      Fourier gains =
          gains(frame.transform, bin -> CAUTION * color[bin] * frame.noisePerBin, POOLED);
      double[] kept = frame.transform.convolved(gains, FRAME);
      for (int i = 0; i < FRAME; i++) {
        smooth[frame.start + i] += HANN[i] * (kept[i] + HANN[i] * frame.trend.at(i)) / coverage;
      }
    }
    return Arrays.copyOfRange(smooth, FRAME, FRAME + values.length);
  }

  /**
   * Of each bin, the share of its power that is above the noise, with both pooled over nearby bins.
   */
  static Fourier gains(Fourier transform, IntToDoubleFunction noiseOfBin, int pooled) {
    int length = transform.real().length;
    double[] gains = new double[length];
    gains[0] = 1;
    for (int bin = 1; bin <= length / 2; bin++) {
      double noisePower = noiseOfBin.applyAsDouble(bin) * (2 * pooled + 1);
      double power = pooledPower(transform, bin, pooled);
      gains[bin] = power > noisePower ? 1 - noisePower / power : 0;
      gains[length - bin] = gains[bin];
    }
    return new Fourier(gains, new double[length]);
  }

  private static double pooledPower(Fourier transform, int bin, int pooled) {
    double power = 0;
    for (int near = bin - pooled; near <= bin + pooled; near++) {
      power += transform.power(Math.abs(near));
    }
    return power;
  }

  private static Frame frame(double[] padded, double[] sd, int start) {
    double[] values = Arrays.copyOfRange(padded, start, start + FRAME);
    Line trend = Line.fit(INDEX, values);
    double noise = 0;
    for (int i = 0; i < FRAME; i++) {
      values[i] = HANN[i] * (values[i] - trend.at(i));
      noise += Math.pow(HANN[i] * sd[start + i], 2);
    }
    return new Frame(start, trend, Fourier.of(values, FRAME), noise);
  }

  /** How many times the white noise the quiet frames hold in a bin. Its power is exponential. */
  private static double color(List<Frame> frames, int bin) {
    int middle = Math.max(LOWEST_NOISE_BIN, bin);
    double[] ratios =
        frames.stream()
            .flatMapToDouble(
                frame ->
                    IntStream.rangeClosed(middle - POOLED, middle + POOLED)
                        .mapToDouble(near -> frame.transform.power(near) / frame.noisePerBin))
            .toArray();
    return Math.max(1, Math.min(MAX_COLOR, Robust.quantile(ratios, QUIET) / -Math.log(1 - QUIET)));
  }
}
