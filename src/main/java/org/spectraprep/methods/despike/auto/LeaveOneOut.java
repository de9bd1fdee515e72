package org.spectraprep.methods.despike.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.spectra.Tile;

/**
 * So few spectra that each would vouch for its own spikes. Each is compared with all the others.
 */
final class LeaveOneOut implements SpectrumPrior {
  /** The shapes are learned anew for each spectrum, which would be slow for more. */
  static final int MAX_SPECTRA = 32;

  /** A peak is real if other spectra have this share of it: it is then more shared than its own. */
  private static final double WITNESS_SHARE = 0.5;

  private final NoiseModel noise;
  private final int[] pixels;
  private final int channels;
  private final double[][] cleaned;

  /** For the spectra of a larger set, of which these are the sample. */
  private final SharedShapes ofAll;

  /** The spectra may be none at all, and are left unchanged. */
  LeaveOneOut(Tile spectra, NoiseModel noise, StepContext context) {
    this.noise = noise;
    pixels = spectra.pixels();
    channels = spectra.channels();
    double[][] raw = spectra.spectra();
    SharedShapes none = SharedShapes.none(noise, channels);
    cleaned = new double[raw.length][];
    for (int p = 0; p < raw.length; p++) {
      cleaned[p] = raw[p].clone();
      for (Spike spike : SpikeSearch.find(none, raw[p].clone(), new boolean[channels], context)) {
        long holders =
            Arrays.stream(raw)
                .filter(y -> Prominence.at(y, spike.summit()) > WITNESS_SHARE * spike.height())
                .count();
        if (holders < Math.max(2, Math.min(3, raw.length))) {
          spike.repair(cleaned[p]);
        }
      }
    }
    ofAll = shapesOf(cleaned, context);
  }

  @Override
  public int[] suspects(double[][] rows, boolean[] skipped) {
    return IntStream.range(0, rows[0].length).toArray();
  }

  @Override
  public SharedShapes shapesFor(int pixel, StepContext context) {
    double[][] others =
        IntStream.range(0, pixels.length)
            .filter(p -> pixels[p] != pixel)
            .mapToObj(p -> cleaned[p])
            .toArray(double[][]::new);
    return others.length == cleaned.length ? ofAll : shapesOf(others, context);
  }

  private SharedShapes shapesOf(double[][] others, StepContext context) {
    return others.length == 0
        ? SharedShapes.none(noise, channels)
        : new SharedShapes(
            SignalSubspace.of(others, noise, others.length, context),
            noise,
            LocalCovariance.none(channels));
  }

  @Override
  public NoiseModel noise() {
    return noise;
  }

  @Override
  public String describe() {
    return pixels.length < 2
        ? SharedShapes.ALONE
        : "With only " + pixels.length + " spectra, each was compared with all the others.";
  }
}
