package org.spectraprep.methods.baseline;

import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.baseline.sparse.BayesianPeaks;
import org.spectraprep.methods.baseline.sparse.PeakDictionary;
import org.spectraprep.methods.baseline.sparse.SparseProblem;
import org.spectraprep.numerics.filter.Bins;
import org.spectraprep.spectra.Require;

/**
 * Fast burst-sparsity learning (after Li et al. 2022, doi:10.1021/acs.analchem.1c05443): {@link
 * Sbl} on the means of blocks of channels, with neighbouring peaks encouraged to appear together.
 *
 * @param lambda the baseline's smoothness at full resolution; 0 chooses it from the length
 * @param block the channels in a block
 * @param lorentzian the Lorentzian share of the peaks' shape
 * @param convergence its tolerance is the baseline's movement in one pass, in noise sd
 */
public record Fbsl(double lambda, int block, double lorentzian, Convergence convergence)
    implements PerSpectrumBaseline {
  /** In blocks. Wider peaks could not fit a band that falls within one block. */
  private static final double WIDTH = 1;

  /** A peak's own energy and that of its neighbours count alike. */
  private static final double COUPLING = 0.5;

  /** As many points as any baseline needs. */
  private static final int MIN_BLOCKS = 5;

  public Fbsl {
    SparseProblem.requireLambda(lambda);
    Require.between("block", block, 1, 1000);
    Require.between("lorentzian", lorentzian, 0, 1);
  }

  @Override
  public int minimumChannels() {
    return MIN_BLOCKS * block;
  }

  @Override
  public int largestTile() {
    return 16;
  }

  @Override
  public double[] fit(Spectrum spectrum) {
    int n = spectrum.values().length;
    Bins bins = new Bins(n, n / block);
    double coarseLambda =
        SparseProblem.lambda(lambda, BayesianPeaks.USUAL_LAMBDA, n) / Math.pow(bins.width(), 4);
    // Taken from the channels, as crowded bands would inflate it in the blocks.
    double noise = SparseProblem.noise(spectrum.values()) / Math.sqrt(bins.width());
    return bins.expand(
        BayesianPeaks.fit(
            SparseProblem.of(bins.average(spectrum.values()), noise, coarseLambda),
            PeakDictionary.of(WIDTH, lorentzian, 1, bins.count()),
            COUPLING,
            convergence,
            spectrum));
  }
}
