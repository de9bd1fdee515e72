package org.spectraprep.methods.clean.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.clean.denoise.Subspace;
import org.spectraprep.methods.clean.denoise.WhitenedSample;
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

  /** Where the response is in doubt, both readings are fitted and averaged by that trust. */
  StretchBackground learn(
      @Nullable InstrumentResponse response,
      double trust,
      List<double[]> waves,
      Survey spectra,
      StepContext context) {
    ClusterMeans means = ClusterMeans.of(set, stretch);
    BandFit.Resolution alone =
        set.count() <= MAX_FINE_FITS ? BandFit.Resolution.FINE : BandFit.Resolution.QUICK;
    List<StretchBackground.Reading> readings = new ArrayList<>();
    List<ShapeSplit> splits = new ArrayList<>();
    for (boolean fringed : new boolean[] {true, false}) {
      double share = fringed ? trust : 1 - trust;
      if (share > 0) {
        BackgroundBasis basis = new BackgroundBasis(stretch, fringed ? response : null, waves);
        BandFit model = new BandFit(stretch, basis, BandFit.Resolution.FINE);
        splits.add(split(model, means, spectra, context));
        readings.add(
            new StretchBackground.Reading(
                share,
                alone == BandFit.Resolution.FINE ? model : new BandFit(stretch, basis, alone)));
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
          "Warning: the fit of the bands reached its iteration limit, so the background may be off; crop the axis to the range that you need.");
    }
    return ShapeSplit.of(shapes, set.rank(), model, targets, fits, means.shares());
  }
}
