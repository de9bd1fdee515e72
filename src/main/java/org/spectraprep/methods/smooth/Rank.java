package org.spectraprep.methods.smooth;

import java.util.function.UnaryOperator;
import org.spectraprep.methods.PrincipalComponents;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/** How many principal components of a set are signal. */
final class Rank {
  /** The most that are chosen automatically. */
  static final int MOST = 40;

  private Rank() {}

  static void require(int components) {
    Require.between("components", components, 0, 200);
  }

  /** The number of spectra with data; refuses a set that has no components. */
  static int countSpectra(Survey spectra) {
    int count = spectra.reduce(Tile::width, Integer::sum);
    if (count < 3) {
      throw new DataException(
          "Components are learned from at least 3 spectra, but there "
              + (count == 1 ? "is 1" : "are " + count)
              + ". Use smooth.auto, or learn from a larger set.");
    }
    return count;
  }

  /**
   * The components above the hard threshold of Gavish and Donoho (2014), each judged against the
   * noise that those after it leave.
   */
  static Pca signal(Pca pca, int spectra) {
    int channels = pca.mean().length;
    double left = pca.totalVariance();
    int rank = 0;
    for (int k = 0; k < Math.min(pca.components(), Math.min(channels, spectra) * 2 / 3); k++) {
      double fewer = Math.min(channels, spectra - 1) - k;
      double more = Math.max(channels, spectra - 1) - k;
      double ratio = fewer / more;
      double threshold =
          2 * (ratio + 1) + 8 * ratio / (ratio + 1 + Math.sqrt(ratio * ratio + 14 * ratio + 1));
      left -= pca.variances()[k];
      if (pca.variances()[k] * (fewer - 1) > threshold * left) {
        rank = k + 1;
      }
    }
    return pca.leading(rank);
  }

  /** The components asked for, or with 0 those that are signal; says which. */
  static Pca learn(
      Survey spectra, UnaryOperator<Tile> scaling, int components, int count, StepContext context) {
    Pca all =
        PrincipalComponents.ofAll(spectra, scaling, components == 0 ? MOST : components, context);
    Pca kept = components == 0 ? signal(all, count) : all;
    double share =
        kept.totalVariance() > 0 ? Vectors.sum(kept.variances()) / kept.totalVariance() : 1;
    context.note(
        "Kept the mean and "
            + kept.components()
            + (kept.components() == 1 ? " component" : " components")
            + ", with "
            + Numbers.rounded(100 * share, 4)
            + "% of the variance."
            + (kept.components() < components ? " The spectra hold no more." : ""));
    return kept;
  }
}
