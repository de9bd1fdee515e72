package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Lanes;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.methods.baseline.region.Region;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.linalg.SkylineMatrix;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Multiple constrained asymmetric least squares, after Yang et al. 2020
 * (doi:10.1177/0003702819885002): arPLS that also leaves the two feet of each band level.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param mu the weight of the difference between a band's feet
 * @param convergence when the refitting stops
 */
public record McaLs(double lambda, double mu, Convergence convergence) implements Baseline {

  /** In channels: takes the feet of a band from where it sinks into the noise to level ground. */
  private static final int MARGIN = 8;

  /** The channels averaged at each foot, so that no single noisy one tilts the fit. */
  private static final int FOOT = 3;

  public McaLs {
    Reweighting.requireLambda(lambda);
    Require.between("mu", mu, 0, 1e8);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    Tile rough = new ArPls(lambda, convergence).estimate(spectra, context.quiet());
    return new Reweighting(new Solver(rough), ArPls::weights, convergence).fit(spectra, context);
  }

  /** A band that the spectrum cuts off has only one foot. */
  private static List<Region> bands(double[] spectrum, double[] rough) {
    return Region.runs(Region.bands(spectrum, rough, width -> MARGIN)).stream()
        .filter(band -> band.start() > 0 && band.end() < spectrum.length)
        .toList();
  }

  private static SkylineMatrix outline(List<Region> bands, int channels) {
    int[] first = IntStream.range(0, channels).map(c -> Math.max(0, c - 2)).toArray();
    bands.forEach(band -> Arrays.fill(first, band.end() - FOOT, band.end(), band.start()));
    return new SkylineMatrix(first);
  }

  /** Solves {@code (W + lambda D'D + mu E'E) r = lambda D'D y}, where E compares the feet. */
  private final class Solver implements Reweighting.Solver {
    private final Tile rough;
    private final double[][] penalty;
    private final Layout[] layouts = new Layout[Braid.LANES];

    private record Layout(List<Region> bands, SkylineMatrix system) {}

    Solver(Tile rough) {
      this.rough = rough;
      penalty = Penalty.ofCurvature(lambda).bands(rough.channels());
    }

    @Override
    public void start(Lanes lanes, int[] started) {
      for (int lane : started) {
        List<Region> bands = bands(lanes.spectrum(lane), rough.spectrum(lanes.index(lane)));
        layouts[lane] = new Layout(bands, outline(bands, rough.channels()));
      }
    }

    @Override
    public void solve(Lanes lanes) {
      for (int lane = 0; lane < Braid.LANES; lane++) {
        if (lanes.isBusy(lane)) {
          double[] right = lanes.roughness.lane(lane);
          Rows.scale(lambda, right, right, right.length);
          write(layouts[lane], lanes.weights.lane(lane));
          layouts[lane].system().solveAndClear(right);
          lanes.residuals.setLane(lane, right);
        }
      }
    }

    private void write(Layout layout, double[] weights) {
      SkylineMatrix system = layout.system();
      for (int c = 0; c < weights.length; c++) {
        for (int k = 0; k <= Math.min(2, c); k++) {
          system.add(c, c - k, penalty[k][c]);
        }
        system.add(c, c, weights[c]);
      }
      for (Region band : layout.bands()) {
        for (int i = 0; i < 2 * FOOT; i++) {
          for (int j = 0; j <= i; j++) {
            system.add(
                foot(band, i),
                foot(band, j),
                ((i < FOOT) == (j < FOOT) ? mu : -mu) / (FOOT * FOOT));
          }
        }
      }
    }
  }

  private static int foot(Region band, int i) {
    return i < FOOT ? band.start() + i : band.end() - 2 * FOOT + i;
  }
}
