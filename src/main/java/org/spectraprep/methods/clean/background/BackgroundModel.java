package org.spectraprep.methods.clean.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.clean.denoise.Denoised;
import org.spectraprep.methods.clean.denoise.Subspace;
import org.spectraprep.methods.clean.denoise.WhitenedSample;
import org.spectraprep.methods.detector.FilterEdge;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Tile;

/** The backgrounds of a set along its whole axis, learned stretch by stretch. */
public final class BackgroundModel {
  private static final String ALONE =
      "differed from the rest of the set, and had a background fitted of their own";

  /** A shorter stretch has no room for a band and a background, and counts as background. */
  private static final int MIN_CHANNELS = 5;

  /** As a share of the glow. Less than this is not worth reporting. */
  private static final double NOTABLE = 0.002;

  /** The share of the fringes that is mistaken for bands, or bands for fringes. */
  private static final double MISTAKEN = 0.25;

  /** As a share of the glow: the fringes of a usual instrument, where they cannot be measured. */
  private static final double USUAL_FRINGES = 0.005;

  private final List<StretchBackground> stretches = new ArrayList<>();
  private final boolean[] fitted;
  private final double[] fringeDoubt;

  /** What the user may decide in place of the data. */
  public record Choices(FilterEdge blocked, boolean seeksFringes, boolean trustsFringes) {}

  /**
   * The background of a tile.
   *
   * @param ownShares for each column, the share of its background that was fitted to it alone
   */
  public record Estimate(Tile background, double[] ownShares) {}

  /** Only the first {@code clear} shapes of the subspace stand out in single spectra. */
  public BackgroundModel(
      WhitenedSample sample,
      Subspace subspace,
      int clear,
      Choices choices,
      Survey spectra,
      StepContext context) {
    double[] sd =
        Vectors.times(Math.sqrt(sample.noise().correlation().power(0)), sample.channelSd());
    fitted = new boolean[sd.length];
    fringeDoubt = new double[sd.length];
    List<OpenStretch> open =
        OpenStretch.of(spectra.axis(), sd, choices.blocked()).stream()
            .filter(stretch -> clear > 0 && stretch.size() >= MIN_CHANNELS && stretch.span() > 0)
            .sorted(Comparator.comparingInt(OpenStretch::size).reversed())
            .toList();
    for (OpenStretch stretch : open) {
      StretchLearner learner = new StretchLearner(stretch, sample, subspace, clear);
      InstrumentResponse response =
          choices.seeksFringes() ? learner.response(context).orElse(null) : null;
      double trust = response == null ? 0 : choices.trustsFringes() ? 1 : response.trust();
      List<double[]> waves =
          choices.seeksFringes() ? EtalonWaves.in(learner.set(), stretch) : List.of();
      DoubleFunction<StretchBackground> byTrust =
          learner.byTrust(response, waves, spectra, context);
      StretchBackground background = byTrust.apply(trust);
      GlowEvidence evidence = GlowEvidence.of(learner.set(), background.backgrounds(), stretch);
      if (trust > evidence.mostTrust() && !choices.trustsFringes()) {
        trust = evidence.mostTrust();
        background = byTrust.apply(trust);
      }
      double depth = response == null ? 0 : trust * response.depth();
      if (stretches.isEmpty()) {
        if (depth > NOTABLE) {
          context.note(
              "Removed the instrument's fringes and ripple, "
                  + Numbers.rounded(100 * depth, 2)
                  + "% of the background.");
        }
        if (!waves.isEmpty()) {
          context.note("Removed a ripple whose phase or depth differs from spectrum to spectrum.");
        }
        // Fringes left among the bands would make those seem to follow the glow.
        if (choices.seeksFringes()) {
          evidence.remark(sample.count()).ifPresent(context::note);
        }
      }

      double doubt = Math.max(MISTAKEN * depth, evidence.isLacking() ? USUAL_FRINGES : 0);
      Arrays.fill(fringeDoubt, stretch.from(), stretch.to(), doubt);
      Arrays.fill(fitted, stretch.from(), stretch.to(), true);
      stretches.add(background);
    }
  }

  /** False behind the filter, where all is background. */
  public boolean isFitted(int channel) {
    return fitted[channel];
  }

  /** The share of the background at a channel that fringes leave in doubt. */
  public double fringeDoubt(int channel) {
    return fringeDoubt[channel];
  }

  public Estimate estimate(Tile spectra, Denoised denoised, StepContext context) {
    double[][] rows = spectra.rows().clone();
    int[] blank = Subspace.blankColumns(spectra);
    double[] most = new double[spectra.width()];
    for (StretchBackground background : stretches) {
      double[] shares = background.ownShares(denoised);
      double[][] part = background.estimate(spectra, denoised, shares, context);
      for (int column : blank) {
        for (int c = 0; c < part.length; c++) {
          part[c][column] = spectra.row(0)[column];
        }
      }
      System.arraycopy(part, 0, rows, background.stretch().from(), part.length);
      Rows.keepLargestAbsolute(shares, most, most.length);
    }
    for (int p = 0; p < most.length; p++) {
      if (most[p] > 0) {
        context.flag(ALONE, spectra.pixels()[p]);
      }
    }
    return new Estimate(spectra.withRows(rows), most);
  }
}
