package org.spectraprep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;

class MainTest {
  @TempDir Path folder;

  private Path spectrum() throws IOException {
    return Files.writeString(folder.resolve("in.txt"), "1\t3\n2\t4\n");
  }

  @Test
  void runsARecipeFileAndSavesWhatWasRemoved() throws IOException {
    Path recipe = Files.writeString(folder.resolve("recipe.txt"), "format 1\nnormalize.l2\n");
    Cli cli =
        Cli.run(
            "run",
            spectrum(),
            "-o",
            folder.resolve("out.csv"),
            "--recipe",
            recipe,
            "--removed",
            folder.resolve("removed.hdr"),
            "--threads",
            1);
    assertThat(cli.exit()).as(cli.err()).isZero();
    assertThat(folder.resolve("out.csv")).hasContent("Channel,s1\n1,0.6\n2,0.8");
    assertThat(Cli.run("info", folder.resolve("removed.hdr")).out())
        .contains("channels: 2", "step: normalize.l2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | run IN -o OUT.tif | --step",
        "2 | run IN -o OUT.tif --step nothing | no step 'nothing'",
        "2 | run IN -o OUT.doc --step normalize.l2 | .tif",
        "2 | run IN -o OUT.tif --step normalize.l2 --threads 0 | threads",
        "2 | run IN --step normalize.l2 | --output",
        "2 | help nothing | no step",
        "2 | frobnicate | frobnicate",
        "1 | run IN -o OUT.tif --step smooth.savgol | at least 7 channels",
        "1 | info OUT.wdf | no such file",
        "1 | convert IN OUT/deeper/x.tif | folder does not exist"
      })
  void failsWithOneLineAndWritesNothing(int exit, String arguments, String cause)
      throws IOException {
    String input = spectrum().toString();
    Cli cli =
        Cli.run(
            Arrays.stream(arguments.split(" "))
                .map(
                    word ->
                        word.equals("IN")
                            ? input
                            : word.replace("OUT", folder.resolve("out").toString()))
                .toArray());
    assertThat(cli.exit()).isEqualTo(exit);
    assertThat(cli.err()).contains(cause).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("in.txt");
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path file = Files.writeString(folder.resolve("in.csv"), "1,3\n2,4\n");
    assertThat(Cli.run("run", file, "-o", file, "--step", "normalize.l2", "--overwrite").exit())
        .isEqualTo(2);
    assertThat(file).hasContent("1,3\n2,4\n");
  }

  @Test
  void listsAndExplainsTheMethods() {
    assertThat(Cli.run("methods").out().lines().map(line -> line.split(" ")[0]))
        .containsExactlyElementsOf(Catalog.methods().stream().map(Method::id).toList());
    assertThat(Cli.run("help", "baseline.arpls").out())
        .contains("lambda=1e6", "doi:10.1039/C4AN01061B");
  }
}
