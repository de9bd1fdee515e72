package org.spectraprep.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Installation;

class StoredMacroIT {
  @Test
  void aMacroRecordedWithTheFirstReleaseReplaysInImageJ(@TempDir Path folder) throws IOException {
    Files.copy(FormatOne.FOLDER.resolve("raw.tif"), folder.resolve("raw.tif"));
    String log =
        Installation.in(folder)
            .macro(
                Installation.Mode.HEADLESS,
                "open(dir + \"raw.tif\");\n"
                    + Files.readString(FormatOne.FOLDER.resolve("recorded.ijm"))
                    + "saveAs(\"Tiff\", dir + \"replayed.tif\");");
    assertThat(folder.resolve("replayed.tif")).as(log).exists();
    try (Cube replayed = SpectraFiles.open(folder.resolve("replayed.tif"))) {
      FormatOne.assertReplayed(replayed);
    }
  }
}
