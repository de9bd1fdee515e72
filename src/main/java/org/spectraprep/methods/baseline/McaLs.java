package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Penalty;
import org.spectraprep.numerics.Skyline;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Multiple constrained asymmetric least squares, after Yang et al. 2020
 * (doi:10.1177/0003702819885002): arPLS that also leaves the two feet of each band level.
 *
 * @param mu the weight of the difference between a band's feet
 */
public record McaLs(double lambda, double mu, Convergence convergence) implements Baseline {
  private static final int MARGIN = 8;
  private static final int FOOT = 3;

  public McaLs {
    Reweighting.requireLambda(lambda);
    Require.between("mu", mu, 0, 1e8);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    Tile rough = new ArPls(lambda, convergence).estimate(spectra, context.quiet());
    List<List<Region>> bands =
        IntStream.range(0, spectra.width())
            .mapToObj(p -> bands(spectra.spectrum(p), rough.spectrum(p)))
            .toList();
    List<Skyline> systems =
        bands.stream().map(regions -> outline(regions, spectra.channels())).toList();
    double[][] roughness = Penalty.ofCurvature(lambda).bands(spectra.channels());
    return Reweighting.fit(
        spectra,
        lanes -> {
          for (int lane = 0; lane < lanes.count(); lane++) {
            solve(
                lanes,
                lane,
                roughness,
                bands.get(lanes.column(lane)),
                systems.get(lanes.column(lane)));
          }
        },
        ArPls::weights,
        convergence,
        context);
  }

  /** A band that the spectrum cuts off has only one foot. */
  private static List<Region> bands(double[] spectrum, double[] rough) {
    return Region.runs(Region.bands(spectrum, rough, width -> MARGIN)).stream()
        .filter(band -> band.start() > 0 && band.end() < spectrum.length)
        .toList();
  }

  private static Skyline outline(List<Region> bands, int channels) {
    int[] first = IntStream.range(0, channels).map(c -> Math.max(0, c - 2)).toArray();
    bands.forEach(band -> Arrays.fill(first, band.end() - FOOT, band.end(), band.start()));
    return new Skyline(first);
  }

  /** Solves {@code (W + lambda D'D + mu E'E) z = (W + mu E'E) y}, where E compares the feet. */
  private void solve(
      Lanes lanes, int lane, double[][] roughness, List<Region> bands, Skyline system) {
    double[] z = new double[lanes.values.length];
    for (int c = 0; c < z.length; c++) {
      for (int k = 0; k <= Math.min(2, c); k++) {
        system.add(c, c - k, roughness[k][c]);
      }
      system.add(c, c, lanes.weights[c][lane]);
      z[c] = lanes.weights[c][lane] * lanes.values[c][lane];
    }
    for (Region band : bands) {
      for (int i = 0; i < 2 * FOOT; i++) {
        for (int j = 0; j < 2 * FOOT; j++) {
          double entry = ((i < FOOT) == (j < FOOT) ? mu : -mu) / (FOOT * FOOT);
          z[foot(band, i)] += entry * lanes.values[foot(band, j)][lane];
          if (j <= i) {
            system.add(foot(band, i), foot(band, j), entry);
          }
        }
      }
    }
    system.solveAndClear(z);
    for (int c = 0; c < z.length; c++) {
      lanes.residuals[c][lane] = z[c];
    }
  }

  private static int foot(Region band, int i) {
    return i < FOOT ? band.start() + i : band.end() - 2 * FOOT + i;
  }
}
