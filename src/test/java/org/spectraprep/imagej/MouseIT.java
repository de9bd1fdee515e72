package org.spectraprep.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.testing.Installation;
import org.spectraprep.testing.Runs;

/** The packaged plugin under a real pointer on a laptop's screen: record, replay, compare. */
class MouseIT {
  private static final String LIST_IMAGES =
      """
      titles = getList("image.titles");
      for (i = 0; i < titles.length; i++) {
        selectImage(titles[i]);
        if (nSlices == 1) {
          print("image " + titles[i] + " " + d2s(getValue("Mean"), 6) + " " + getPixel(3, 2));
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theRecipeEditorTheViewerPinsAndTheRoiManager() throws IOException {
    Installation imagej = Installation.in(folder);
    Cube map = new SimulatedMap(MapKind.TABLET, 12, 10, 300, 5).measured();
    SpectraFiles.save(map, folder.resolve("my map.tif"), false, Progress.NONE);
    Path listing = Files.writeString(folder.resolve("list.ijm"), LIST_IMAGES);
    String log =
        imagej.program(
            Installation.Mode.XVFB,
            Path.of("src/test/resources/programs/WithTheMouse.java"),
            listing.toString());

    Cube result = Runs.run("baseline.rubberband", map).cube();
    double mean =
        IntStream.range(0, 6)
            .mapToDouble(i -> result.spectrum((4 + i / 3) * 12 + 6 + i % 3)[40])
            .average()
            .orElseThrow();
    assertThat(log)
        .doesNotContain("Exception", "off the screen")
        .containsPattern("steps \\[1. Normalize .*, 2. Baseline Rubber")
        .contains(
            "x=6,y=4,width=3,height=2",
            "pin " + (float) result.spectrum(27)[40],
            "entry " + Math.round(100 * mean));

    String macro = log.substring(log.indexOf("RECORDED") + "RECORDED".length(), log.indexOf("END"));
    assertThat(macro.lines().filter(line -> line.contains("Band Map"))).hasSize(9);
    for (Installation.Mode mode : Installation.Mode.values()) {
      String replay =
          imagej.macro(
              mode,
              "run('Open Spectra...', 'open=[' + dir + 'my map.tif]');" + macro + LIST_IMAGES);
      assertThat(images(replay)).as(macro + replay).hasSize(3).isEqualTo(images(log));
    }
  }

  private static List<String> images(String log) {
    return log.lines().filter(line -> line.startsWith("image ")).sorted().toList();
  }
}
