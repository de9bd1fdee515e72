package org.spectraprep.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;
import org.spectraprep.testing.Installation;

/** The packaged plugin as Fiji's opener and scripts call it, and on hosts that are too old. */
class HostsIT {
  private static final Path OPENER = Path.of("src/test/resources/programs/OpenAsFiji.java");
  private static final String MACRO = "run(\"Open Sample Raman Map\"); print(\"went on\");";

  @TempDir Path folder;
  private Installation imagej;

  @BeforeEach
  void install() throws IOException {
    imagej = Installation.in(folder);
    Cube map =
        Cube.of(
            Geometry.of(2, 2, new Scale(1, 3, 0, 0, Scale.MICROMETER)),
            Axis.even(400, 420, 3, Axis.WAVENUMBER),
            Metadata.named("map"),
            p -> new double[] {1, 2 + p, 3});
    SpectraFiles.save(map, folder.resolve("map.hdr"), false, Progress.NONE);
    IJ.saveAsTiff(IJ.createImage("plain", "8-bit", 4, 4, 1), folder + "/plain.tif");
    Files.writeString(folder.resolve("damaged.wdf"), "WDF1 and no more");
  }

  @Test
  void fijisWaysOfOpeningAFileOpenSpectraAndLeaveOtherFiles() throws IOException {
    assertThat(imagej.compiled(true, OPENER, "hooks"))
        .contains("openImage 3, shown 0", "dropped 400 cm-1", "tiff 8", "macro 3", "Cannot read")
        .doesNotContain("went on", "Exception");
  }

  @Test
  void onJava8AMacroStopsWithAdviceAndOtherFilesStillOpen() throws IOException {
    Installation old = imagej.onJava8();
    assertThat(old.macro(Installation.Mode.XVFB, MACRO))
        .contains("needs Java 17 or later, but this is Java 8: install Fiji Latest")
        .doesNotContain("went on", "Error", "Exception");
    assertThat(old.compiled(false, OPENER, "plain.tif", "damaged.wdf"))
        .contains("plain.tif claimed false", "install Fiji Latest", "damaged.wdf claimed true")
        .doesNotContain("Error", "Exception");
  }

  @Test
  void theEntryPointsAreClassFilesOfJava8() throws IOException {
    try (ZipFile jar = new ZipFile("target/SpectraPrep_.jar")) {
      for (String name : List.of("Launcher", "FileOpener", "Requirements", "widgets/Messages")) {
        byte[] code =
            jar.getInputStream(jar.getEntry("org/spectraprep/imagej/" + name + ".class"))
                .readAllBytes();
        assertThat((int) ByteBuffer.wrap(code).getShort(6)).as(name).isEqualTo(52);
      }
    }
  }

  @Test
  void onAnOldImageJAMacroStopsWithAdvice() throws IOException {
    assertThat(imagej.onOldImageJ().macro(Installation.Mode.XVFB, MACRO))
        .contains("needs ImageJ 1.54p or later, but this is 1.54f")
        .doesNotContain("went on", "Error", "Exception");
  }

  @Test
  void theManualsScriptRunsWithoutADialog() throws IOException {
    String example =
        Files.readString(Path.of("docs/macros-and-scripts.md"))
            .replaceFirst("(?s).*?```groovy\n(#@ CommandService.*?)```.*", "$1");
    assertThat(example).contains("ArPlsCommand, false,");
    Path script =
        Files.writeString(
            folder.resolve("example.groovy"),
            """
            commands = new org.scijava.Context().service(org.scijava.command.CommandService)
            imp = ij.IJ.createImage(args[0], "16-bit ramp", 3, 2, 50)
            ij.macro.Interpreter.batchMode = true
            %s
            println "shown " + ij.IJ.getImage().getTitle()
            System.exit(0)
            """
                .formatted(example.replaceAll("(?m)^#@.*", "")));
    assertThat(imagej.groovy(script, "map")).contains("shown map baseline-arpls");
  }

  @Test
  void figuresAreMadeHeadless() throws IOException {
    String log =
        imagej.macro(
            Installation.Mode.HEADLESS,
            """
            run("Open Spectra...", "open=[" + dir + "map.hdr]");
            run("Band Map...", "bands=400-420");
            print("label <" + getMetadata("Label") + ">");
            run("Make Figure...", "width=50.8 dpi=100 save=[" + dir + "band.png]");
            run("Plot Mean Spectrum");
            run("Make Figure...", "save=[" + dir + "mean.svg]");
            run("Make Figure...", "save=[" + dir + "mean.svg]");
            print("went on");
            """);
    assertThat(log)
        .contains("not square but 1 x 3", "label <area 400-420>", "mean.svg exists")
        .doesNotContain("went on", "Exception");
    assertThat(IJ.openImage(folder + "/band.png").getWidth()).isEqualTo(200);
    assertThat(folder.resolve("mean.svg")).content().contains("<svg", "Wavenumber");
  }
}
