package org.spectraprep.methods.analyze;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Legend;
import org.spectraprep.testing.Runs;

/** The outcome of a recipe that ends in quantities, by their names. */
record Analysis(Result result) {
  static Analysis of(String recipe, Cube input) {
    return new Analysis(Runs.run(recipe, input));
  }

  Legend legend() {
    return result.report().legend().orElseThrow();
  }

  double[] get(String name) {
    float[] row = Runs.values(result.cube())[legend().names().indexOf(name)];
    return IntStream.range(0, row.length).mapToDouble(p -> row[p]).toArray();
  }

  double median(String name) {
    return Robust.median(Arrays.stream(get(name)).filter(Double::isFinite).toArray());
  }

  double[] found(int spectrum) {
    return Objects.requireNonNull(legend().spectra()).spectrum(spectrum);
  }

  String report() {
    return String.join("\n", result.report().lines());
  }
}
