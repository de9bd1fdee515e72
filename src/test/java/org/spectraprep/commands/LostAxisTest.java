package org.spectraprep.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.commands.axis.SetAxisCommand;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Progress;

/** ImageJ2 converts an image with its Info, but without its slice labels. */
class LostAxisTest {
  private static final int[] ALL = IntStream.range(0, 200).toArray();

  private final Cube map = new SimulatedMap(MapKind.TABLET, 12, 10, 200, 5).measured();

  private ImagePlus converted(int[] channels, IntFunction<String> labels) {
    ImagePlus image = StackWriter.image(map, Progress.NONE);
    ImageStack stack = new ImageStack(12, 10);
    for (int c : channels) {
      stack.addSlice(labels.apply(stack.size()), image.getStack().getProcessor(c + 1).duplicate());
    }
    ImagePlus copy = new ImagePlus("copy", stack);
    copy.setProperty("Info", image.getInfoProperty());
    return copy;
  }

  private static Source open(ImagePlus image) {
    return Source.of(image, null, null, Progress.NONE);
  }

  @Test
  void theAxisComesBackAndTheReportSaysSo() {
    Source source = open(converted(ALL, c -> null));
    assertThat(source.cube().axis()).isEqualTo(map.axis());
    assertThat(source.notes()).singleElement().asString().contains("restored");
    assertThat(open(converted(ALL, c -> "" + (c + 1))).cube().axis()).isEqualTo(map.axis());
  }

  @Test
  void reversedOrPickedPlanesGetTheirOwnPositions() {
    for (int[] channels : new int[][] {IntStream.of(ALL).map(c -> 199 - c).toArray(), {5, 6, 90}}) {
      assertThat(open(converted(channels, c -> null)).cube().axis())
          .isEqualTo(map.axis().select(channels));
    }
  }

  @Test
  void aSavedCopyIsRestoredOrRefusedAsTheImageIs(@TempDir Path folder) {
    ImagePlus copy = converted(ALL, c -> null);
    Path file = folder.resolve("copy.tif");
    IJ.saveAsTiff(copy, file.toString());
    try (Cube saved = SpectraFiles.open(file)) {
      assertThat(saved.axis()).isEqualTo(map.axis());
    }
    copy.getStack().getProcessor(7).multiply(2);
    IJ.saveAsTiff(copy, file.toString());
    assertThatThrownBy(() -> SpectraFiles.open(file)).hasMessageContaining("cannot be restored");
  }

  @Test
  void changedPixelsAreRefusedButCanBeGivenAnAxis() {
    ImagePlus copy = converted(ALL, c -> null);
    copy.getStack().getProcessor(7).multiply(2);
    assertThatThrownBy(() -> open(copy))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("Set Spectral Axis");
    assertThat(new SetAxisCommand().open(copy, null, Progress.NONE).cube().axis().isChannelCount())
        .isTrue();
  }

  @Test
  void rangesReadAsChannelNumbersAreReported() {
    Cube bare = Cube.of(Axis.channels(200), map.spectrum(0), map.spectrum(1));
    BandMapCommand band = new BandMapCommand();
    Setting.assign(band.settings(), "bands=85-97");
    assertThat(band.produce(Source.of(bare), false, Progress.NONE).report())
        .singleElement()
        .asString()
        .contains("bands=85-97 was read as channel numbers");
    assertThat(Recipe.parse("axis.crop regions=5-50").run(bare).report().lines())
        .anyMatch(line -> line.startsWith("axis.crop") && line.contains("channel numbers"));
    assertThat(
            Recipe.parse("axis.set start=400 end=1800\naxis.crop regions=500-600")
                .run(bare)
                .report()
                .lines())
        .noneMatch(line -> line.contains("channel numbers"));
  }
}
