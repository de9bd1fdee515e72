package org.spectraprep.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;

/** The files that commit 14e5b97 wrote, and what they hold, found without our readers. */
final class FormatOne {
  static final Path FOLDER = Path.of("src/test/resources/stored/format-1").toAbsolutePath();
  static final List<String> STEPS =
      List.of(
          "axis.crop regions=500-1700",
          "baseline.asls lambda=10000 p=0.01 iterations=50 tolerance=0.001 side=below",
          "smooth.savgol window=7 order=3",
          "normalize.l2");

  private FormatOne() {}

  static double[] axis() throws IOException {
    return Files.readAllLines(FOLDER.resolve("cleaned.axis.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** As {@code [channel][pixel]}, which is the order of the ENVI data file. */
  static float[][] values() throws IOException {
    FloatBuffer stored =
        ByteBuffer.wrap(Files.readAllBytes(FOLDER.resolve("cleaned.dat")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    float[][] values = new float[82][6];
    for (float[] channel : values) {
      stored.get(channel);
    }
    return values;
  }

  /** A later version may add keys to a step, and may round otherwise. */
  static void assertReplayed(Cube result) throws IOException {
    assertThat(result.axis().values()).containsExactly(axis());
    float[][] expected = values();
    float[][] actual = Runs.values(result);
    for (int c = 0; c < expected.length; c++) {
      assertThat(actual[c]).as("channel %d", c).containsExactly(expected[c], within(1e-5f));
    }
    assertThat(result.metadata().history())
        .zipSatisfy(STEPS, (now, then) -> assertThat(now.split(" ")).contains(then.split(" ")));
  }
}
