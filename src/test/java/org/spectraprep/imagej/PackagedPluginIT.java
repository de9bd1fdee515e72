package org.spectraprep.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Scale;
import org.spectraprep.testing.Installation;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

/** Runs the packaged jars, never the classes folder, in real ImageJ. */
class PackagedPluginIT {
  private static final String PHARMA = "data/wdf/map_pharma_16x21_spikes.wdf";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Installation.Mode.class)
  void aMacroCleansARealMapAsTheCommandLineDoes(Installation.Mode mode) throws IOException {
    Installation imagej = Installation.in(folder);
    String log =
        imagej.macro(
            mode,
            """
        run("Open Spectra...", "open=[%s]");
        run("Despike Whitaker-Hayes...", " ");
        run("Baseline arPLS...", "lambda=1e6 removed");
        run("Smooth Savitzky-Golay...", "window=7 order=3");
        saveAs("Tiff", dir + "result.tif");
        print("images: " + nImages);
        """
                .formatted(Shared.path(PHARMA)));
    assertThat(log).contains("images: 5");
    assertEqualsTheCommandLines(imagej, "result.tif");
  }

  @Test
  void theDialogsGiveTheSameNumbersAndRecordAMacroThatReplays() throws IOException {
    Installation imagej = Installation.in(folder);
    String recorded =
        imagej.program(
            Installation.Mode.XVFB,
            Path.of("src/test/resources/programs/ThroughTheMenu.java"),
            Shared.path(PHARMA).toString());
    assertThat(recorded)
        .contains(
            "run(\"Baseline arPLS...\", \"lambda=1e6 choose=given iterations=50 tolerance=0.001 correction=subtract side=below\");");
    assertEqualsTheCommandLines(imagej, "result.tif");
    String steps =
        recorded.lines().filter(line -> line.startsWith("run(")).collect(Collectors.joining("\n"));
    imagej.macro(
        Installation.Mode.HEADLESS,
        steps + "\nrun(\"Save Spectra...\", \"save=[\" + dir + \"replayed.hdr]\");");
    assertEqualsTheCommandLines(imagej, "replayed.hdr");
  }

  @ParameterizedTest
  @CsvSource({
    "XVFB, lamda=5, no key 'lamda'",
    "HEADLESS, lambda=-1, lambda must be",
    "HEADLESS, side=left, side must be"
  })
  void aWrongKeyOrValueStopsTheMacro(Installation.Mode mode, String options, String message)
      throws IOException {
    String log =
        Installation.in(folder)
            .macro(
                mode,
                "newImage(\"x\", \"16-bit\", 2, 2, 50); run(\"Baseline arPLS...\", \""
                    + options
                    + "\"); print(\"went on\");");
    assertThat(log).contains(message).doesNotContain("went on", "Exception");
  }

  @ParameterizedTest
  @EnumSource(Installation.Mode.class)
  void aSpectrumGivesAPlotAndATableThatTheNextStepTakes(Installation.Mode mode) throws IOException {
    Files.writeString(folder.resolve("one.txt"), "10 3\n20 4\n30 9\n");
    String log =
        Installation.in(folder)
            .macro(
                mode,
                """
        run("Crop Spectral Axis...", "regions=5-25 input=[" + dir + "one.txt]");
        run("Normalize Vector (L2)...", " ");
        run("Save Spectra...", "save=[" + dir + "one.csv]");
        """);
    assertThat(folder.resolve("one.csv")).as(log).hasContent("Axis,s1\n10,0.6\n20,0.8");
  }

  @Test
  void aScriptRunsACommandThroughTheCommandService() throws IOException {
    String log =
        Installation.in(folder)
            .program(
                Installation.Mode.HEADLESS,
                Path.of("src/test/resources/programs/ThroughSciJava.java"));
    assertThat(log)
        .contains("peak 100", "band 100", "baseline 500", "first lambda=1e7", "second lambda=1e6");
  }

  @Test
  void aMissingLibraryIsNamed() throws IOException {
    Installation imagej = Installation.in(folder);
    Arrays.stream(folder.resolve("jars").toFile().listFiles())
        .filter(jar -> jar.getName().startsWith("imglib2"))
        .forEach(File::delete);
    assertThat(imagej.macro(Installation.Mode.XVFB, "run(\"Open Sample Raman Map\");"))
        .contains("needs imglib2.jar");
  }

  @Test
  void thePluginJarHoldsNoClassUnderAnothersName() throws IOException {
    try (ZipFile jar = new ZipFile("target/SpectraPrep_.jar")) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .allMatch(name -> name.startsWith("org/spectraprep/"));
    }
  }

  @Test
  void theDemoLeavesAResultAndAFigure() throws IOException {
    assertThat(Installation.in(folder).cli("demo", "demo")).contains("Wrote");
    assertThat(folder.resolve("demo").toFile().list())
        .containsExactlyInAnyOrder("sample.tif", "cleaned.tif", "before-after.png");
  }

  private void assertEqualsTheCommandLines(Installation imagej, String name) throws IOException {
    imagej.cli(
        "run",
        Shared.path(PHARMA).toString(),
        "-o",
        "cli.tif",
        "--overwrite",
        "--step",
        "despike.whitaker-hayes",
        "--step",
        "baseline.arpls lambda=1e6",
        "--step",
        "smooth.savgol window=7 order=3");
    try (Cube raw = SpectraFiles.open(Shared.path(PHARMA));
        Cube expected = SpectraFiles.open(folder.resolve("cli.tif"));
        Cube actual = SpectraFiles.open(folder.resolve(name))) {
      assertThat(Runs.values(actual)).isDeepEqualTo(Runs.values(expected));
      assertThat(actual.axis()).isEqualTo(raw.axis());
      assertThat(actual.metadata().history()).hasSize(3).isEqualTo(expected.metadata().history());
      assertThat(actual.geometry().scale().pixelWidth())
          .isCloseTo(raw.geometry().scale().pixelWidth(), within(1e-4));
      assertThat(actual.geometry().scale().unit()).isEqualTo(Scale.MICROMETER);
    }
  }
}
