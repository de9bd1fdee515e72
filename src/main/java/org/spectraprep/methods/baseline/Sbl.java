package org.spectraprep.methods.baseline;

import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.baseline.sparse.BayesianPeaks;
import org.spectraprep.methods.baseline.sparse.PeakDictionary;
import org.spectraprep.methods.baseline.sparse.SparseProblem;
import org.spectraprep.spectra.Require;

/**
 * Sparse Bayesian learning (Li et al. 2020, doi:10.1016/j.chemolab.2020.104088): the spectrum is a
 * few of many Gaussian peaks, a smooth baseline and noise.
 *
 * @param lambda the baseline's smoothness; 0 chooses it from the length
 * @param width the peaks' full width at half height, in channels
 * @param convergence its tolerance is the baseline's movement in one pass, in units of the noise
 */
public record Sbl(double lambda, double width, Convergence convergence)
    implements PerSpectrumBaseline {

  public Sbl {
    SparseProblem.requireLambda(lambda);
    Require.between("width", width, 1, 1000);
  }

  @Override
  public int largestTile() {
    return 4;
  }

  @Override
  public double[] fit(Spectrum spectrum) {
    int n = spectrum.values().length;
    // Wide peaks stand further apart, so the matrix stays as narrow as for the default.
    int step = Math.max(1, (int) (width / 3));
    return BayesianPeaks.fit(
        SparseProblem.of(
            spectrum.values(), SparseProblem.lambda(lambda, BayesianPeaks.USUAL_LAMBDA, n)),
        PeakDictionary.of(width, 0, step, n),
        0,
        convergence,
        spectrum);
  }
}
