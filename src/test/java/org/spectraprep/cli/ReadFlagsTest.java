package org.spectraprep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadFlagsTest {
  @TempDir Path folder;

  @Test
  void everyCommandTakesTheReadOptions() throws IOException {
    Path table = Files.writeString(folder.resolve("in.txt"), "1,2,3\n4,5,6\n7,8,9\n");
    assertThat(Cli.run("info", table).err()).contains("layout=rows");
    assertThat(Cli.run("info", table, "--layout=rows", "--laser", 532, "--width", 1).out())
        .contains("height: 2", "laser: 532 nm");
    assertThat(Cli.run("info", table, "--layout=sideways").exit()).isEqualTo(2);
    assertThat(
            Cli.run("convert", table, folder.resolve("a.csv"), "--layout=rows", "--unit=nm").exit())
        .isZero();
    assertThat(folder.resolve("a.csv"))
        .hasContent("Wavelength (nm),s1,s2\n1,4.0,7.0\n2,5.0,8.0\n3,6.0,9.0");
    assertThat(
            Cli.run(
                    "run",
                    table,
                    "-o",
                    folder.resolve("b.npy"),
                    "--layout=columns",
                    "--step",
                    "normalize.l2")
                .exit())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"map.dat, map.hdr", "map.hdr, map.HDR", "map.img, map.hdr", "., in.csv"})
  void neverWritesOverACompanionOfItsInput(String input, String output) throws IOException {
    Cli.run(
        "convert",
        Files.writeString(folder.resolve("in.csv"), "1,3\n2,4\n"),
        folder.resolve("map.hdr"));
    Files.copy(folder.resolve("map.dat"), folder.resolve("map.img"));
    Cli convert = Cli.run("convert", folder.resolve(input), folder.resolve(output), "--overwrite");
    Cli run =
        Cli.run(
            "run",
            folder.resolve(input),
            "-o",
            folder.resolve(output),
            "--overwrite",
            "--step",
            "normalize.l2");
    assertThat(List.of(convert, run))
        .allSatisfy(
            cli -> {
              assertThat(cli.exit()).isEqualTo(2);
              assertThat(cli.err()).contains("the input");
            });
  }
}
