package org.spectraprep.imagej.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;

class SeriesPicturesTest {
  /** Descending and uneven, with a gap. */
  private static final Axis AXIS =
      new Axis(new double[] {900, 890, 880, 430, 415, 410, 400}, Axis.WAVENUMBER);

  private static SeriesPictures of(Geometry geometry, List<String> names) {
    return new SeriesPictures(
        Source.of(
            Cube.of(
                geometry,
                AXIS,
                Metadata.named("line").withLabels(names),
                p -> Arrays.stream(AXIS.values()).map(x -> 1000 * p + x).toArray())));
  }

  @Test
  void theImagesCalibrationLeadsToEachValue() {
    ImagePlus image =
        of(Geometry.of(3, 1, new Scale(2, 2, 10, 0, Scale.MICROMETER)), List.of())
            .image(Progress.NONE);
    Calibration scale = image.getCalibration();
    for (int p = 0; p < 3; p++) {
      int row = (int) Math.round(scale.getRawY(10 + 2 * p));
      for (double x : AXIS.values()) {
        assertThat(image.getProcessor().getf((int) Math.round(scale.getRawX(x)), row))
            .isEqualTo((float) (1000 * p + x));
      }
      assertThat(image.getProcessor().getf((int) scale.getRawX(650), row)).isNaN();
    }
  }

  @Test
  void aSetsSpectraGoByTheirNames() {
    assertThat(of(Geometry.of(2, 1), List.of("calcite", "quartz")).waterfall().traces())
        .extracting(Trace::label)
        .containsExactly("calcite", "quartz");
  }

  @Test
  void aMapIsNoSeries() {
    assertThatThrownBy(() -> of(Geometry.of(2, 2), List.of())).hasMessageContaining("2 x 2");
  }
}
