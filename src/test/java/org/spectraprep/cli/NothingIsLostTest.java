package org.spectraprep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.io.spi.FileNames;

/** No output takes the place of another, or of a file that the run reads. */
class NothingIsLostTest {
  private static final String SPECTRUM = "1,3\n2,4\n3,9\n4,1\n5,2\n6,8\n";

  @TempDir Path folder;

  private Path write(String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, SPECTRUM);
  }

  private Cli batch(String step) {
    return Cli.run(
        "batch",
        folder.resolve("in"),
        "-o",
        folder.resolve("out"),
        "--format",
        "csv",
        "--overwrite",
        "--step",
        step);
  }

  @Test
  void everyFileOfABatchGetsAResultAndNoNameIsAFormula() throws IOException {
    for (String name : List.of("a.txt", "a.csv", "a.txt.csv", "a.txt.csv.txt", "=1+1.txt")) {
      write("in/" + name);
    }
    assertThat(batch("normalize.l2").out()).contains("5 done");
    assertThat(folder.resolve("out").toFile().list((in, name) -> name.endsWith(".csv"))).hasSize(6);
    assertThat(folder.resolve("out/batch-summary.csv"))
        .content()
        .contains("\n'=1+1.txt,done,'=1+1.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void twoOutputsMayNotMeetThroughALink() throws IOException {
    Path input = write("in/a.csv");
    Path result = folder.resolve("in/result.tif");
    for (Path removed :
        List.of(
            Files.createSymbolicLink(folder.resolve("alias"), folder.resolve("in"))
                .resolve("result.tif"),
            Files.createSymbolicLink(folder.resolve("link.tif"), result))) {
      assertThat(
              Cli.run(
                      "run",
                      input,
                      "-o",
                      result,
                      "--removed",
                      removed,
                      "--overwrite",
                      "--step",
                      "baseline.arpls")
                  .err())
          .contains("Two outputs");
    }
  }

  @Test
  void overwritingSparesAReference() throws IOException {
    Path reference = write("out/a.csv");
    String step = "scatter.emsc reference=[" + reference + "]";
    assertThat(
            Cli.run("run", write("in/a.csv"), "-o", reference, "--overwrite", "--step", step).err())
        .contains("reference that the recipe reads");
    assertThat(batch(step).out()).contains("failed", "reference that the recipe reads");
    assertThat(reference).hasContent(SPECTRUM);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameBeyondAsciiIsNoObstacleUnderTheCLocale() throws IOException, InterruptedException {
    Files.copy(write("in/a.txt"), folder.resolve("in").resolve(FileNames.of("größe.txt")));
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "batch",
            "in",
            "-o",
            "out",
            "--format",
            "hdr",
            "--step",
            "normalize.l2");
    java.environment().put("LC_ALL", "C");
    assertThat(
            java.directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor())
        .isZero();
    assertThat(folder.resolve("out").resolve(FileNames.of("größe.dat"))).exists();
    assertThat(Files.readString(folder.resolve("out/batch-summary.csv")))
        .contains("größe.txt,done,größe.hdr");
  }
}
