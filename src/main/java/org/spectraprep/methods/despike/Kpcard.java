package org.spectraprep.methods.despike;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.methods.despike.support.ConditionalNormal;
import org.spectraprep.methods.despike.support.KernelPca;
import org.spectraprep.methods.despike.support.Spikes;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * Kernel principal component analysis residual diagnosis (after Li, Calvet et al. 2016,
 * doi:10.1016/j.aca.2016.01.042).
 *
 * @param threshold how many standard deviations above its channel's residuals and the noise a spike
 *     must stand
 * @param components how many kernel principal components describe the set
 */
public record Kpcard(double threshold, int components) implements LearningStep, AlongSpectrum {

  /** The kernel's cost grows with its square; so many give a channel's spread to about 7%. */
  private static final int MAX_SPECTRA = 256;

  /** In channels: room for a glancing ray and its skirt. A longer run is taken for a rare band. */
  private static final int WIDEST = 12;

  /** Keeps the repair solvable when its terms are alike: above rounding, far under any noise. */
  private static final double RIDGE = 1e-10;

  /** Among fewer, the components fit the noise, and leave too little to judge a residual by. */
  private static final int SPECTRA_PER_COMPONENT = 4;

  public Kpcard {
    Require.positive("threshold", threshold);
    Require.between("components", components, 1, 50);
  }

  @Override
  public int minimumChannels() {
    return 2 * (components + 2);
  }

  @Override
  public Step learn(Survey spectra, StepContext context) {
    int fewest = SPECTRA_PER_COMPONENT * components;
    Tile sample =
        spectra.sample(
            Math.min(MAX_SPECTRA, Math.max(fewest, Pca.sampleSize(spectra.axis().size()))));
    Spikes.requireSpectra(sample.width(), fewest);
    KernelPca model = new KernelPca(withoutLonePeaks(sample), components, context);
    double[][] references = sample.spectra();
    double[][] residuals = new double[references.length][];
    for (int p = 0; p < residuals.length; p++) {
      context.stopIfCancelled();
      residuals[p] = model.reconstruct(model.squaredDistances(references[p]));
      Rows.subtract(references[p], residuals[p], residuals[p], sample.channels());
    }
    double[] spread =
        Arrays.stream(Transpose.of(residuals, sample.channels()))
            .mapToDouble(Robust::deviation)
            .toArray();
    int[] clean =
        IntStream.range(0, references.length)
            .filter(p -> Spikes.count(suspects(references[p], residuals[p], spread)) == 0)
            .toArray();
    return new Learned(this, model, spread, NoiseModel.of(sample), references, clean);
  }

  /**
   * The sample with each channel's highest value cut down to the runner-up, but not under its own
   * surroundings. A spike would otherwise get a component to itself and leave no residual.
   */
  private static Tile withoutLonePeaks(Tile sample) {
    double[][] rows = new double[sample.channels()][];
    for (int c = 0; c < rows.length; c++) {
      double[] row = sample.row(c).clone();
      int top =
          IntStream.range(0, row.length).reduce((a, b) -> row[b] > row[a] ? b : a).orElseThrow();
      double[] around =
          IntStream.range(Math.max(0, c - WIDEST), Math.min(rows.length, c + WIDEST + 1))
              .mapToDouble(i -> sample.row(i)[top])
              .toArray();
      double runnerUp = Arrays.stream(row).sorted().toArray()[row.length - 2];
      row[top] = Math.min(row[top], Math.max(runnerUp, Robust.median(around)));
      rows[c] = row;
    }
    return sample.withRows(rows);
  }

  /**
   * The runs that stand out both from their channel's residuals and from the spectrum's own noise.
   */
  private boolean[] suspects(double[] y, double[] residual, double[] spread) {
    // A second difference has 6 times the variance of white noise.
    double own = Robust.deviation(Vectors.differences(Vectors.differences(y))) / Math.sqrt(6);
    return Spikes.runs(
        IntStream.range(0, y.length)
            .mapToDouble(c -> residual[c] / Math.max(own, spread[c]))
            .toArray(),
        threshold,
        y.length);
  }

  /**
   * @param clean the references without a suspect
   */
  private record Learned(
      Kpcard method,
      KernelPca model,
      double[] spread,
      NoiseModel noise,
      double[][] references,
      int[] clean)
      implements PerSpectrum {
    @Override
    public double[] process(Spectrum spectrum) {
      double[] y = spectrum.values();
      double[] distances = model.squaredDistances(y);
      double[] residual = model.reconstruct(distances);
      Rows.subtract(y, residual, residual, y.length);
      boolean[] suspects = method.suspects(y, residual, spread);
      if (Spikes.count(suspects) == 0) {
        return Spikes.replace(spectrum, suspects, y);
      }
      double[] repair = fit(y, suspects, terms(distances));
      double[] scores =
          IntStream.range(0, y.length)
              .mapToDouble(
                  c ->
                      suspects[c]
                          ? (y[c] - repair[c]) / Math.max(spread[c], noise.sd(repair[c]))
                          : 0)
              .toArray();
      return Spikes.replace(spectrum, Spikes.runs(scores, method.threshold(), WIDEST), repair);
    }

    /** An offset, the nearest clean spectrum and the loadings. */
    private double[][] terms(double[] distances) {
      double[] offset = new double[spread.length];
      Arrays.fill(offset, 1);
      Stream<double[]> nearest =
          Arrays.stream(clean)
              .boxed()
              .min(Comparator.comparingDouble(p -> distances[p]))
              .map(p -> references[p])
              .stream();
      return Stream.concat(
              Stream.concat(Stream.of(offset), nearest), Arrays.stream(model.loadings()))
          .toArray(double[][]::new);
    }

    /** Least squares on the channels that are not suspect. */
    private static double[] fit(double[] y, boolean[] suspects, double[][] terms) {
      double[][] normal = new double[terms.length][];
      double[] moments = new double[terms.length];
      for (int k = 0; k < terms.length; k++) {
        double[] term = terms[k];
        double[] kept =
            IntStream.range(0, y.length).mapToDouble(c -> suspects[c] ? 0 : term[c]).toArray();
        normal[k] = Arrays.stream(terms).mapToDouble(other -> Vectors.dot(kept, other)).toArray();
        normal[k][k] = normal[k][k] > 0 ? normal[k][k] * (1 + RIDGE) : 1;
        moments[k] = Vectors.dot(kept, y);
      }
      double[] fit = new double[y.length];
      Matrices.addCombination(ConditionalNormal.of(normal, moments).solve(moments), terms, fit);
      return fit;
    }
  }
}
