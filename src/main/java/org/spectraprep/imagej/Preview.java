package org.spectraprep.imagej;

import ij.ImagePlus;
import ij.Prefs;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectraprep.commands.Job;
import org.spectraprep.commands.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scratch;

/**
 * A recipe tried on the selected pixel, or on the mean of the selection.
 *
 * @param caption says which pixels these are
 */
record Preview(Cube raw, Cube result, String caption) {
  /** Steps that need the whole map see a window of at most this many pixels a side. */
  private static final int WINDOW = 24;

  static Preview of(Source source, Job job, Progress progress) {
    Cube cube = source.cube();
    Geometry geometry = cube.geometry();
    ImagePlus image = source.image();
    BitSet selection =
        Source.selectionOf(image == null ? null : image.getRoi(), geometry)
            .get(0, geometry.planeSize());
    if (selection.isEmpty()) {
      selection.set(geometry.height() / 2 * geometry.width() + geometry.width() / 2);
    }
    int center = selection.stream().skip(selection.cardinality() / 2).findFirst().orElseThrow();
    boolean alone =
        job.stages(source).stream()
            .flatMap(stage -> stage.steps().stream())
            .allMatch(SpectrumStep.class::isInstance);
    Rectangle window =
        alone && selection.cardinality() == 1
            ? new Rectangle(geometry.x(center), geometry.y(center), 1, 1)
            : around(center, geometry);
    IntUnaryOperator pixelOf =
        p -> (window.y + p / window.width) * geometry.width() + window.x + p % window.width;
    Cube part =
        Cube.of(
            Geometry.of(window.width, window.height),
            cube.axis(),
            cube.metadata().withLabels(List.of()),
            p -> cube.spectrum(pixelOf.applyAsInt(p)));
    int[] shown =
        IntStream.range(0, part.pixels())
            .filter(p -> selection.get(pixelOf.applyAsInt(p)))
            .toArray();
    try (Result result =
        job.run(
            Source.of(part),
            new Engine(Math.max(1, Prefs.getThreads()), progress, Scratch.SYSTEM))) {
      String place =
          shown.length > 1
              ? "Mean of " + shown.length + " selected pixels"
              : "Pixel x=" + geometry.x(center) + ", y=" + geometry.y(center);
      String caption =
          place
              + (alone || part.pixels() == cube.pixels()
                  ? ""
                  : ", learning from the " + part.pixels() + " pixels around");
      return new Preview(
          mean(part, shown), mean(result.cube(), shown), cube.pixels() == 1 ? "" : caption);
    }
  }

  private static Rectangle around(int pixel, Geometry geometry) {
    int height = Math.min(geometry.height(), WINDOW);
    int width = Math.min(geometry.width(), WINDOW * WINDOW / height);
    return new Rectangle(
        start(geometry.x(pixel), width, geometry.width()),
        start(geometry.y(pixel), height, geometry.height()),
        width,
        height);
  }

  private static int start(int center, int length, int limit) {
    return Math.max(0, Math.min(center - length / 2, limit - length));
  }

  private static Cube mean(Cube cube, int[] pixels) {
    double[] mean =
        Arrays.stream(cube.read(0, cube.pixels()))
            .mapToDouble(
                row ->
                    Arrays.stream(pixels)
                        .mapToDouble(p -> row[p])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
            .toArray();
    return Cube.of(cube.axis(), mean).with(cube.metadata());
  }
}
