package org.spectraprep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
  @TempDir Path folder;

  private Cli batch(Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "batch", folder.resolve("in"), "-o", folder.resolve("out"), "--format", "csv"),
                Stream.of(more))
            .toArray());
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve("in").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private List<String> summary() throws IOException {
    return Files.readAllLines(folder.resolve("out/batch-summary.csv")).stream()
        .skip(1)
        .map(
            row ->
                String.join(" ", Arrays.copyOf(row.split(",", -1), 3)).strip().replace('\\', '/'))
        .toList();
  }

  @Test
  void aBadFileStopsNothingAndARerunDoesOnlyWhatIsLeft() throws IOException {
    write("a b.txt", "1 3\n2 4\n");
    write("bad.txt", "");
    write("c.txt", "1 0\n2 5\n");
    assertThat(batch("--step", "normalize.l2").exit()).isEqualTo(1);
    assertThat(summary())
        .containsExactly("a b.txt done a b.csv", "bad.txt failed", "c.txt done c.csv");
    assertThat(folder.resolve("out/a b.csv")).content().contains("1,0.6", "2,0.8");
    write("bad.txt", "1 1\n2 0\n");
    assertThat(batch("--step", "normalize.l2").exit()).isZero();
    assertThat(summary())
        .containsExactly("a b.txt skipped a b.csv", "bad.txt done bad.csv", "c.txt skipped c.csv");
  }

  @Test
  void aResultOfAnotherRecipeOrAnOlderInputNeverPassesAsFinished() throws IOException {
    write("a.txt", "1 3\n2 4\n");
    batch("--step", "normalize.l2");
    assertThat(batch("--step", "normalize.l2", "--step", "axis.crop regions=1-1").out())
        .contains("failed", "overwrite");
    write("a.txt", "1 40\n2 30\n");
    assertThat(batch("--step", "normalize.l2").exit()).isEqualTo(1);
    assertThat(folder.resolve("out/a.csv")).content().contains("1,0.6");
    assertThat(batch("--step", "normalize.l2", "--overwrite").exit()).isZero();
    assertThat(folder.resolve("out/a.csv")).content().contains("1,0.8");
  }

  @Test
  void eachMapGetsOneResultOfItsOwn() throws IOException {
    write("a.txt", "1 3\n2 4\n");
    write("a.csv", "1,3\n2,4\n");
    write("day 2/a.txt", "1 3\n2 4\n");
    Cli.run("convert", folder.resolve("in/a.txt"), folder.resolve("in/envi.hdr"));
    Cli.run("convert", folder.resolve("in/a.txt"), folder.resolve("in/numpy.npy"));
    assertThat(batch("--step", "normalize.l2", "--subfolders").exit()).isZero();
    assertThat(summary())
        .containsExactly(
            "a.csv done a.csv.csv",
            "a.txt done a.txt.csv",
            "day 2/a.txt done day 2/a.csv",
            "envi.hdr done envi.csv",
            "numpy.npy done numpy.csv");
  }

  @Test
  void readOptionsApplyToEveryFileAndCountAsPartOfTheRecipe() throws IOException {
    write("a.txt", "1 3\n2 4\n");
    assertThat(batch("--step", "normalize.l2", "--unit", "nm").exit()).isZero();
    assertThat(folder.resolve("out/a.csv")).content().contains("(nm)");
    assertThat(batch("--step", "normalize.l2", "--unit", "nm").out()).contains("1 skipped");
    assertThat(batch("--step", "normalize.l2").err()).contains("1 failed");
  }

  @Test
  void refusesBeforeAnyWork() throws IOException {
    write("a.txt", "1 3\n2 4\n");
    assertThat(batch("--step", "normalize.l2", "--pattern", "*.wdf").err()).contains("No file");
    assertThat(batch("--step", "normalize.l3").exit()).isEqualTo(2);
    assertThat(
            Cli.run("batch", folder.resolve("in"), "-o", folder.resolve("in"), "--recipe", "nir")
                .err())
        .contains("among the inputs");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
