package org.spectraprep.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.commands.axis.CropCommand;
import org.spectraprep.commands.convert.IntegerStackStore;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;

class MapCommandsTest {
  /** Descending, with triangles of half-width 2 at 12 and at 4 on a floor of 100. */
  private static ImagePlus map() {
    Axis axis = Axis.even(16, 0, 17, "cm-1");
    Cube cube =
        Cube.of(
            Geometry.of(3, 2, new Scale(0.5, 0.25, 0, 0, Scale.MICROMETER)),
            axis,
            Metadata.named("map"),
            p ->
                Arrays.stream(axis.values())
                    .map(x -> 100 + 10 * (p + 1) * triangle(x - 12) + 20 * p * triangle(x - 4))
                    .toArray());
    return StackWriter.image(cube, Progress.NONE);
  }

  private static double triangle(double distance) {
    return Math.max(0, 1 - Math.abs(distance) / 2);
  }

  private static Products run(SpectraCommand command, String options, ImagePlus image) {
    Setting.assign(
        Stream.concat(command.settings().stream(), command.options().stream()).toList(), options);
    try (Source source = command.open(image, null, Progress.NONE)) {
      return command.produce(source, false, Progress.NONE);
    }
  }

  private static float[] plane(ImagePlus image, int slice) {
    return (float[]) image.getStack().getPixels(slice);
  }

  @Test
  void aBandMapIsCalibratedAndPositiveOnADescendingAxis() {
    ImagePlus area = run(new BandMapCommand(), "bands=9-15 baseline", map()).image();
    assertThat(plane(area, 1)).containsExactly(20, 40, 60, 80, 100, 120);
    assertThat(area.getCalibration().pixelHeight).isEqualTo(0.25);
    assertThat(area.getCalibration().getValueUnit()).isEqualTo("intensity x cm-1");
    assertThat(plane(run(new BandMapCommand(), "bands=9-15 measure=height", map()).image(), 1))
        .startsWith(110, 120);
  }

  @Test
  void aRatioToAnAbsentBandIsNaNAndCounted() {
    Products ratio =
        run(new BandMapCommand(), "bands=9-15 over=1-7 measure=height baseline", map());
    assertThat(plane(ratio.image(), 1)).startsWith(Float.NaN, 1, 0.75f);
    assertThat(ratio.report()).singleElement().asString().contains("1 of 6");
  }

  @Test
  void aFileIsMeasuredWhereItLiesAndAMissingChannelIsSkipped(@TempDir Path folder) {
    ImagePlus map = map();
    plane(map, 4)[2] = Float.NaN;
    Path file = folder.resolve("map.hdr");
    SpectraFiles.save(Source.of(map, null, null, Progress.NONE).cube(), file, false, Progress.NONE);
    Products area = run(new BandMapCommand(), "bands=9-15 baseline input=[" + file + "]", map);
    assertThat(plane(area.image(), 1)).containsExactly(20, 40, 60, 80, 100, 120);
    assertThat(area.report()).anyMatch(line -> line.contains("1 of 6 spectra lack channels"));
  }

  @Test
  void twoBandsMakeACompositeAndFourAreRefused() {
    ImagePlus both =
        run(new BandMapCommand(), "bands=9-15,1-7 measure=position baseline", map()).image();
    assertThat(both.getCompositeMode()).isEqualTo(IJ.COMPOSITE);
    assertThat(List.of(plane(both, 1)[3], plane(both, 2)[3])).containsExactly(12f, 4f);
    assertThatThrownBy(() -> run(new BandMapCommand(), "bands=1-3,4-6,7-9,10-12", map()))
        .hasMessageContaining("one to three");
    assertThatThrownBy(() -> run(new BandMapCommand(), "bands=100-200", map()))
        .hasMessageContaining("holds no channel");
  }

  @Test
  void aSignedSixteenBitHyperstackIsReadInPlaceLayerByLayer() {
    ImagePlus image = IJ.createHyperStack("cells", 2, 1, 2, 5, 1, 16);
    for (int slice = 1; slice <= 10; slice++) {
      image.getStack().getProcessor(slice).set(32768 - slice);
    }
    image.getCalibration().setSigned16BitCalibration();
    ImagePlus height =
        run(new BandMapCommand(), "bands=2-5 measure=height along=slices", image).image();
    assertThat(List.of(plane(height, 1)[0], plane(height, 2)[1])).containsExactly(-3f, -4f);
    assertThat(Source.of(image, null, null, Progress.NONE).cube().store())
        .isInstanceOf(IntegerStackStore.class);
  }

  @Test
  void scoresAndLoadingsRebuildTheMap() {
    ImagePlus map = map();
    Products pca = run(new PcaMapsCommand(), "components=2", map);
    double[] loading = Objects.requireNonNull(pca.table()).getColumn("PC1 100% of variance");
    for (int c = 0; c < loading.length; c++) {
      float[] channel = plane(map, c + 1);
      double mean = IntStream.range(0, 6).mapToDouble(p -> channel[p]).average().orElseThrow();
      // The loadings ascend, and the stack descends.
      assertThat(mean + plane(pca.image(), 1)[5] * loading[16 - c])
          .isCloseTo(channel[5], within(1e-3));
    }
  }

  @Test
  void theMeanOfASelectionHasItsStandardDeviation() {
    ImagePlus map = map();
    map.setRoi(0, 1, 3, 1);
    ResultsTable table = Objects.requireNonNull(run(new MeanSpectrumCommand(), "", map).table());
    assertThat(List.of(table.getValue("mean", 4), table.getValue("mean sd", 4)))
        .containsExactly(150.0, 10.0);
  }

  @Test
  void onlyTheSelectedPixelsAreProcessedOnRequest() {
    ImagePlus map = map();
    assertThatThrownBy(() -> run(new CropCommand(), "regions=12-12 selected", map))
        .hasMessageContaining("nothing is selected");
    map.setRoi(1, 0, 1, 2);
    assertThat(plane(run(new CropCommand(), "regions=12-12", map).image(), 1))
        .doesNotContain(Float.NaN);
    assertThat(plane(run(new CropCommand(), "regions=12-12 selected", map).image(), 1))
        .containsExactly(Float.NaN, 120, Float.NaN, Float.NaN, 150, Float.NaN);
  }
}
