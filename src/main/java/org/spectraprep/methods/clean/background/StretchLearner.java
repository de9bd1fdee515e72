package org.spectraprep.methods.clean.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.clean.denoise.Subspace;
import org.spectraprep.methods.clean.denoise.WhitenedSample;
import org.spectraprep.methods.detector.Warnings;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.stats.Robust;

/** Learns the background of one stretch from a sample. */
final class StretchLearner {
  /** Fewer spectra have too few differences to cancel their bands. */
  static final int MIN_SPECTRA_FOR_FRINGES = 8;

  /** Fewer channels cannot show fringes; with more, the search would outgrow a small heap. */
  private static final int MIN_CHANNELS_FOR_FRINGES = 64;

  private static final int MAX_VALUES_FOR_FRINGES = 1 << 18;

  /** A set this small can afford the fine model for each spectrum's own fit. */
  private static final int MAX_FINE_FITS = 48;

  private final OpenStretch stretch;
  private final WhitenedSample sample;
  private final LowRankSet set;
  private final double[][] shapes;
  private final double dimmest;

  /** Only the first {@code clear} shapes stand out in single spectra, and so shape the model. */
  StretchLearner(OpenStretch stretch, WhitenedSample sample, Subspace subspace, int clear) {
    this.stretch = stretch;
    this.sample = sample;
    shapes = Arrays.stream(subspace.shapes()).map(stretch::cut).toArray(double[][]::new);
    double[] weights = Arrays.stream(sample.spectrumSd()).map(sd -> 1 / (sd * sd)).toArray();
    set = new LowRankSet(shapes, subspace.scores(sample), weights).leading(clear);
    dimmest =
        Robust.quantile(
            set.each(Arrays.stream(set.shapes()).mapToDouble(stretch::level).toArray()), 0.05);
  }

  LowRankSet set() {
    return set;
  }

  Optional<InstrumentResponse> response(StepContext context) {
    if (set.count() < MIN_SPECTRA_FOR_FRINGES || stretch.size() < MIN_CHANNELS_FOR_FRINGES) {
      return Optional.empty();
    }
    int rank = Math.max(1, Math.min(set.rank(), MAX_VALUES_FOR_FRINGES / stretch.size()));
    // Denoising has taken the channels' gains out of the weaker shapes.
    LowRankSet measured = set.leading(rank).refitted(sample.spectra(), stretch);
    return PureGlow.of(measured, stretch, context::stopIfCancelled)
        .map(pure -> InstrumentResponse.of(pure, measured, stretch, sample.noise().correlation()));
  }

  /** The set as read with the response, or without. */
  private record Fitted(ShapeSplit split, BandFit alone) {}

  /**
   * The background for each trust in the response. Where that is in doubt, both readings are
   * averaged by it. Each is fitted once at most.
   */
  DoubleFunction<StretchBackground> byTrust(
      @Nullable InstrumentResponse response,
      List<double[]> waves,
      Survey spectra,
      StepContext context) {
    ClusterMeans means = ClusterMeans.of(set, stretch);
    Function<Boolean, Fitted> fit =
        fringed -> {
          BackgroundBasis basis = new BackgroundBasis(stretch, fringed ? response : null, waves);
          BandFit model = new BandFit(stretch, basis, BandFit.Resolution.FINE);
          return new Fitted(
              split(model, means, spectra, context),
              set.count() <= MAX_FINE_FITS
                  ? model
                  : new BandFit(stretch, basis, BandFit.Resolution.QUICK));
        };
    Map<Boolean, Fitted> done = new HashMap<>();
    return trust -> blended(trust, fringed -> done.computeIfAbsent(fringed, fit));
  }

  private StretchBackground blended(double trust, Function<Boolean, Fitted> fit) {
    List<StretchBackground.Reading> readings = new ArrayList<>();
    List<ShapeSplit> splits = new ArrayList<>();
    for (boolean fringed : new boolean[] {true, false}) {
      double share = fringed ? trust : 1 - trust;
      if (share > 0) {
        Fitted fitted = fit.apply(fringed);
        splits.add(fitted.split());
        readings.add(new StretchBackground.Reading(share, fitted.alone()));
      }
    }
    ShapeSplit split =
        splits.size() == 1 ? splits.get(0) : splits.get(0).blended(trust, splits.get(1));
    return new StretchBackground(stretch, shapes, split, readings, dimmest);
  }

  private ShapeSplit split(BandFit model, ClusterMeans means, Survey spectra, StepContext context) {
    double[][] values = Matrices.times(means.scores(), set.shapes(), stretch.size());
    List<BandFit.Target> targets =
        IntStream.range(0, values.length)
            .mapToObj(m -> model.target(values[m], means.noise()[m], dimmest))
            .toList();
    List<BandFit.Fit> fits = model.fit(targets, spectra::inParallel);
    if (!fits.stream().allMatch(BandFit.Fit::converged)) {
      context.note(
          Warnings.PREFIX
              + "the fit of the bands reached its iteration limit, so the background may be off; crop the axis to the range that you need.");
    }
    return ShapeSplit.of(shapes, set.rank(), model, targets, fits, means.shares());
  }
}
