package org.spectraprep.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.testing.Installation;
import org.spectraprep.testing.Runs;

/** The workbench and the example macros, from the packaged jars in real ImageJ. */
class WorkbenchIT {
  private static final String EXAMPLES = "macros/SpectraPrep/";

  private final SimulatedMap simulated = new SimulatedMap(MapKind.TABLET, 12, 10, 300, 5);
  @TempDir Path folder;

  @Test
  void theExampleMacrosAndTheToolsRunHeadless() throws IOException {
    Installation imagej = Installation.in(folder);
    Cube map = save(simulated.measured(), "raw maps/my map.tif");
    Cube one = save(Cube.of(map.axis(), map.spectrum(3)), "raw maps/one.csv");
    String log =
        imagej.macro(
            Installation.Mode.HEADLESS,
            """
        examples = dir + "%s";
        runMacro(examples + "Band_Ratio.ijm");
        runMacro(examples + "Clean_A_Folder.ijm", dir + "raw maps");
        runMacro(examples + "Clean_One_Spectrum.ijm", dir + "raw maps/one.csv");
        runMacro(examples + "Clean_A_Map.ijm", dir + "raw maps/my map.tif");
        run("Spectrum Viewer");
        run("PCA Score Maps...", "components=2");
        print("scores " + getWidth() + " " + nSlices);
        run("Compare Methods...", "stage=normalize x=2 y=3");
        print("sheet " + bitDepth());
        selectImage("my map");
        run("Run Recipe...", "recipe=[" + dir + "raw maps/my map clean.tif]");
        run("Save Spectra...", "save=[" + dir + "again.tif]");
        run("Spectra (SpectraPrep)...", "open=[" + dir + "again.tif]");
        run("Fold into Map...", "width=6");
        print("folded " + getHeight());
        newImage("photo", "RGB", 4, 4, 9);
        run("Band Map...", "bands=1-5");
        print("went on");
        """
                .formatted(EXAMPLES));
    assertThat(log)
        .containsPattern("Mean ratio: \\d")
        .contains(
            "2 done",
            "using Clean Raman Map",
            "scores 12 2",
            "sheet 24",
            "folded 20",
            "photo is an RGB image")
        .doesNotContain("went on", "Exception");
    assertHolds("raw maps/clean/my map.tif", "despike.auto\nbaseline.arpls", map);
    assertHolds("raw maps/one clean.csv", "baseline.arpls\nsmooth.savgol window=7 order=3", one);
    assertHolds("raw maps/my map clean.tif", "clean.raman", map);
    assertHolds("again.tif", "clean.raman", map);
  }

  @Test
  void theGroovyExampleRuns() throws IOException {
    Installation imagej = Installation.in(folder);
    Cube map = save(simulated.measured(), "my map.tif");
    assertThat(imagej.groovy(folder.resolve(EXAMPLES + "Clean_With_Groovy.groovy"), "my map.tif"))
        .contains("Highest band");
    assertHolds("my map clean.tif", "despike.auto\nbaseline.arpls", map);
  }

  @Test
  void workWithTheMouseIsRecordedAndReplays() throws IOException {
    Installation imagej = Installation.in(folder);
    Cube map = save(simulated.measured(), "my map.tif");
    save(Cube.of(map.axis(), map.spectrum(3)), "My One.csv");
    String log =
        imagej.program(
            Installation.Mode.XVFB,
            Path.of("src/test/resources/programs/ThroughTheWorkbench.java"));
    assertThat(log)
        .contains(
            "viewer [Wavenumber (cm-1), x=3 y=2, raw, removed]",
            "viewer raw " + (float) map.spectrum(27)[0],
            "plot keeps its history")
        .doesNotContain("Exception");
    imagej.cli(
        "run", "my map.tif", "-o", "c.tif", "--uncertainty", "u.tif", "--step", "clean.raman");
    try (Cube uncertainty = SpectraFiles.open(folder.resolve("u.tif"))) {
      assertThat(log)
          .contains(
              "cleaned [Wavenumber (cm-1), x=3 y=2, x=3 y=2 uncertainty, raw, removed]",
              "uncertainty " + (float) uncertainty.spectrum(27)[40]);
    }
    Matcher dragged = Pattern.compile("regions=([\\d.-]+)").matcher(log);
    assertThat(dragged.find()).as(log).isTrue();
    String macro = log.substring(log.indexOf("RECORDED") + "RECORDED".length());
    String replay =
        imagej.macro(
            Installation.Mode.HEADLESS,
            """
        run("Open Spectra...", "open=[" + dir + "My One.csv]");
        run("Open Spectra...", "open=[" + dir + "my map.tif]");
        %s
        run("Save Spectra...", "save=[" + dir + "replayed.csv]");
        titles = getList("image.titles");
        for (i = 0; i < titles.length; i++) {
          if (startsWith(titles[i], "my map baseline-arpls area")) {
            selectImage(titles[i]);
            band = getPixel(3, 2);
          }
        }
        print("band " + round(band));
        """
                .formatted(macro));
    assertThat(replay)
        .as(macro)
        .contains(log.lines().filter(line -> line.startsWith("band ")).findFirst().orElseThrow());
    assertHolds(
        "replayed.csv",
        "axis.crop regions=" + dragged.group(1) + "\nnormalize.l2",
        Cube.of(map.axis(), map.spectrum(3)));
  }

  @Test
  void whatDoesNotFitInMemoryBecomesAVirtualStackWithoutStoppingTheMacro() throws IOException {
    Installation imagej = Installation.in(folder).withHeap(96);
    String log =
        imagej.macro(
            Installation.Mode.XVFB,
            """
        newImage("big", "8-bit ramp", 256, 256, 400);
        run("Normalize Vector (L2)...", " ");
        run("Save Spectra...", "save=[" + dir + "big.hdr]");
        close("*");
        run("Open Spectra...", "open=[" + dir + "big.hdr]");
        print("opened " + is("Virtual Stack"));
        run("Crop Spectral Axis...", "regions=1-390");
        setSlice(390);
        print("cropped " + is("Virtual Stack") + " " + d2s(getPixel(200, 9), 4));
        """);
    assertThat(log).contains("virtual stack in a temporary file", "opened 1", "cropped 1 0.0500");
  }

  private Cube save(Cube cube, String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    SpectraFiles.save(cube, folder.resolve(name), false, Progress.NONE);
    return cube;
  }

  private void assertHolds(String name, String recipe, Cube input) {
    try (Cube actual = SpectraFiles.open(folder.resolve(name))) {
      assertThat(Runs.values(actual))
          .as(name)
          .isDeepEqualTo(Runs.values(Runs.run(recipe, input).cube()));
    }
  }
}
