package org.spectraprep.methods.despike.auto;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.despike.support.ConditionalNormal;

/**
 * Compares the models of one suspect channel and its surroundings: noise, a known band that has
 * changed, a new band, or a spike on top of any of these.
 */
final class ModelComparison {
  /** The width at half height, in channels, of the sharpest usual band: a Gaussian of sd 2. */
  private static final double USUAL_BAND = 4.7;

  /** The same for the sharpest of all, which only casts doubt on a spike. */
  private static final double SHARP_BAND = 2.8;

  /**
   * The noise scale up to which a model leaves nothing to explain; the noise is known no better.
   */
  private static final double ADEQUATE = 1.1;

  /** Correlation lengths, in channels, of backgrounds made of broad, usual and sharp bands. */
  private static final double[] LENGTHS = {8, 3.2, 1.8};

  /** Log odds, about 1 in 20, so that a richer background wins only where it is needed. */
  private static final double BACKGROUND_COST = 3;

  /** More than a spike costs, as sharp bands that the set lacks are rarer and can mimic one. */
  private static final double SHARP_BACKGROUND_COST = 10;

  private final ResidualWindow stretch;
  private final int suspect;
  private @Nullable SpikeHypothesis spike;
  private boolean newBand;
  private double spikeEvidence = Double.NEGATIVE_INFINITY;
  private double usualEvidence = Double.NEGATIVE_INFINITY;
  private double sharpEvidence = Double.NEGATIVE_INFINITY;

  private double sharpSpikeEvidence = Double.NEGATIVE_INFINITY;
  private double innocentNoiseScale = Double.POSITIVE_INFINITY;

  /**
   * Goes from the plainest background to the richest, for as long as something is left to explain.
   */
  ModelComparison(ShapeFit fit, double[] y, int channel) {
    stretch = new ResidualWindow(fit, y, channel);
    suspect = channel - stretch.from();
    weigh(stretch.plain(), 0, 0);
    // At the most, four times what the set varies by, or a band changed by about a third.
    weighStrengths(stretch.varying(), 4, 1);
    weighStrengths(stretch.changedBands(), 0.6, BACKGROUND_COST);
    for (int i = 0; i < LENGTHS.length && !isExplained(); i++) {
      newBand = true;
      weighStrengths(
          stretch.smooth(LENGTHS[i]),
          stretch.largest(),
          LENGTHS[i] < SHARP_BAND ? SHARP_BACKGROUND_COST : BACKGROUND_COST);
    }
  }

  Optional<Spike> spike() {
    return spike != null && spikeEvidence > usualEvidence
        ? Spike.of(spike, stretch, sharpEvidence > sharpSpikeEvidence)
        : Optional.empty();
  }

  /** Whether the suspect, if it is no spike, is a band that the set lacks. */
  boolean isNewBand() {
    return newBand;
  }

  private boolean isExplained() {
    return (spike != null && spikeEvidence > usualEvidence
            ? spike.noiseScale()
            : innocentNoiseScale)
        < ADEQUATE;
  }

  /** Weakens a background until that stops helping or it is lost in the noise. */
  private void weighStrengths(double[][] background, double strongest, double cost) {
    double sd =
        Math.sqrt(
            IntStream.range(Math.max(0, suspect - 4), Math.min(background.length, suspect + 5))
                .mapToDouble(i -> background[i][i])
                .max()
                .orElseThrow());
    double last = Double.NEGATIVE_INFINITY;
    for (double strength = strongest; strength * sd > 1.5; strength /= 4) {
      double evidence =
          weigh(stretch.on(background, strength), cost, Math.min(cost, BACKGROUND_COST));
      if (!(evidence > last)) {
        return;
      }
      last = evidence;
    }
  }

  /**
   * Tries each model on one background, and returns the best evidence.
   *
   * @param sharpCost what the background costs where sharp bands are to be expected
   */
  private double weigh(ConditionalNormal values, double cost, double sharpCost) {
    SpikeHypothesis run = SpikeHypothesis.through(values, suspect);
    if (run.evidence() - cost > spikeEvidence) {
      spike = run;
      spikeEvidence = run.evidence() - cost;
    }
    sharpSpikeEvidence = Math.max(sharpSpikeEvidence, run.evidence() - sharpCost);
    double best = Evidence.of(values);
    acquit(best - cost, Evidence.noiseScale(values, values.chiSquare()));
    sharpEvidence = Math.max(sharpEvidence, best - sharpCost);
    if (run.to() - run.from() > 1 && run.evidence() > best) {
      double center = (suspect + (run.from() + run.to() - 1) / 2.0) / 2;
      BandHypothesis sharp = BandHypothesis.near(values, center, SHARP_BAND);
      sharpEvidence = Math.max(sharpEvidence, sharp.evidence() - sharpCost);
      if (sharp.evidence() - cost > spikeEvidence - BACKGROUND_COST) {
        BandHypothesis usual = BandHypothesis.near(values, center, USUAL_BAND);
        newBand |= usual.evidence() - cost > usualEvidence;
        acquit(usual.evidence() - cost, usual.noiseScale());
      }
      best = Math.max(best, sharp.evidence());
    }
    return Math.max(best, run.evidence());
  }

  private void acquit(double evidence, double noiseScale) {
    if (evidence > usualEvidence) {
      usualEvidence = evidence;
      innocentNoiseScale = noiseScale;
    }
  }
}
