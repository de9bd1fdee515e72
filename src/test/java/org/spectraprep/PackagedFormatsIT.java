package org.spectraprep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.testing.Installation;

/** The libraries for HDF5 and workbooks load classes by name, which packaging could drop. */
class PackagedFormatsIT {
  private static final String FIRST_CHANNEL = "400,3.0,103.0,203.0,303.0,403.0,503.0";

  @TempDir Path folder;

  private Installation installed() throws IOException {
    Installation imagej = Installation.in(folder);
    for (String name : new String[] {"storage.h5", "map.xlsx"}) {
      Files.copy(Path.of("src/test/resources/formats", name), folder.resolve(name));
    }
    return imagej;
  }

  private void assertBothWereRead(String log) {
    assertThat(log).doesNotContain("SLF4J", "Exception");
    assertThat(folder.resolve("hdf.csv")).as(log).content().contains(FIRST_CHANNEL);
    assertThat(folder.resolve("sheet.csv")).as(log).content().contains(FIRST_CHANNEL);
  }

  @Test
  void thePluginOpensThem() throws IOException {
    assertBothWereRead(
        installed()
            .macro(
                Installation.Mode.HEADLESS,
                """
                run("Open Spectra...", "open=[" + dir + "storage.h5] item=lzf");
                run("Save Spectra...", "save=[" + dir + "hdf.csv]");
                run("Open Spectra...", "open=[" + dir + "map.xlsx]");
                run("Save Spectra...", "save=[" + dir + "sheet.csv]");
                """));
  }

  @Test
  void theCommandLineOpensThem() throws IOException {
    Installation imagej = installed();
    assertBothWereRead(
        imagej.cli("convert", "storage.h5", "hdf.csv", "--item", "lzf")
            + imagej.cli("convert", "map.xlsx", "sheet.csv"));
  }
}
