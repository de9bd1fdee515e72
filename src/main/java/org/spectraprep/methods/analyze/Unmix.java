package org.spectraprep.methods.analyze;

import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.analyze.mixture.Amounts;
import org.spectraprep.methods.analyze.mixture.McrAls;
import org.spectraprep.methods.analyze.mixture.MixtureSubspace;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Finds non-negative spectra, and their amounts at each pixel, by MCR-ALS.
 *
 * @param components 0 to choose their number from the data
 */
public record Unmix(int components) implements LearningStep {
  public static final int MAX_COMPONENTS = 20;

  /** A composite of more cannot be read, and more are seldom compounds. */
  private static final int MAX_CHOSEN = 7;

  /** A last square below this share of the one before may be what a baseline left. */
  private static final double WEAK = 0.2;

  /** A spectrum that the others make up to this share of its squares has no map of its own. */
  static final double DEPENDENT = 1e-8;

  public Unmix {
    Require.between("components", components, 0, MAX_COMPONENTS);
  }

  @Override
  public int minimumChannels() {
    return Math.max(5, components);
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    Tile sample = spectra.sample(Pca.sampleSize(spectra.axis().size()));
    if (sample.width() < Math.max(2, components)) {
      throw new DataException(
          "It needs at least "
              + Math.max(2, components)
              + " spectra to find components in, but has "
              + sample.width()
              + ". Use a map, or give references.");
    }
    MixtureSubspace subspace =
        MixtureSubspace.of(
            spectra, sample, Math.max(components, MAX_CHOSEN) + MixtureSubspace.SPARE, context);
    if (subspace.rank() == 0) {
      throw new DataException("The spectra hold no component above their noise. Check the input.");
    }
    McrAls found = components > 0 ? asked(subspace, context) : chosen(subspace, context);
    int count = found.spectra().length;
    Amounts amounts =
        new Amounts(
            spectra.axis(),
            found.spectra(),
            numbered("amount_", count),
            Metadata.named("components").withLabels(numbered("component_", count)));
    if (amounts.firstDependent(DEPENDENT).isPresent()) {
      throw new DataException(
          "The spectra are no mixture of "
              + count
              + " non-negative components. Ask for fewer, and leave out steps that make spectra negative, such as derivatives or SNV.");
    }
    if (!found.settled()) {
      context.note(
          "The spectra were still changing at the iteration limit: the data hardly tell these components apart.");
    }
    if (found.purified()) {
      context.note(
          "Hardly any pixel is pure, so a component that held all the bands of another had that one taken out.");
    }
    warnOfSpikes(found.spectra(), context);
    noteUnexplained(amounts, sample, context);
    return amounts;
  }

  static List<String> numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(k -> prefix + k).toList();
  }

  static void noteUnexplained(Amounts amounts, Tile sample, StepContext context) {
    context.note(
        "The fit leaves "
            + Numbers.rounded(100 * amounts.unexplained(sample), 2)
            + "% of the sum of squares unexplained, noise included.");
  }

  private McrAls asked(MixtureSubspace subspace, StepContext context) {
    int rank = subspace.rank();
    if (components > rank) {
      throw new DataException(
          "components="
              + components
              + " is more than the data hold: only "
              + rank
              + " stand above the noise. Ask for fewer, or for 0 to have them counted.");
    }
    if (components > subspace.notableRank()) {
      context.note(
          "components="
              + components
              + " may be more than the data hold: only "
              + subspace.notableRank()
              + " are strong, and the rest may be noise or the drift of bands. Look at their spectra.");
    }
    if (components < subspace.notableRank()) {
      context.note(
          "The data hold more than "
              + components
              + " strong components. The rest, which may be leftover background, leak into these maps: try one more.");
    }
    return McrAls.resolve(subspace, components, context);
  }

  private static McrAls chosen(MixtureSubspace subspace, StepContext context) {
    int count = Math.min(MAX_CHOSEN, subspace.notableRank());
    McrAls found = McrAls.resolve(subspace, count, context);
    // One component too many splits a compound in two. Where only noise follows, the count is sure.
    double[] squares = subspace.squares();
    if (count > 2
        && subspace.rank() > count
        && squares[count - 1] < WEAK * squares[count - 2]
        && found.hasTwins()) {
      McrAls fewer = McrAls.resolve(subspace, count - 1, context);
      if (!fewer.hasTwins()) {
        found = fewer;
        context.note(
            "Two nearly equal spectra were taken for one compound. To see both, ask for components="
                + count
                + ".");
      }
    }
    int chosen = found.spectra().length;
    context.note(
        "Chose components="
            + chosen
            + (subspace.rank() > chosen
                ? "; weaker ones stand above the noise too."
                : ", all that stand above the noise."));
    return found;
  }

  private static void warnOfSpikes(double[][] spectra, StepContext context) {
    for (int k = 0; k < spectra.length; k++) {
      if (MixtureSubspace.isNarrow(spectra[k])) {
        context.note(
            "Component "
                + (k + 1)
                + " is a single narrow line. If that is a cosmic ray, despike first.");
      }
    }
  }
}
