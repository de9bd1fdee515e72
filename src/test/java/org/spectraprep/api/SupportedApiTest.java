package org.spectraprep.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * What scripts and programs rely on. {@code supported-api.txt} names each supported class and,
 * indented below it, its signatures as released. New members need no line there.
 */
class SupportedApiTest {
  @Test
  void everyReleasedSignatureStillExists() throws IOException {
    List<String> released = Files.readAllLines(Path.of("src/test/resources/supported-api.txt"));
    assertThat(released).contains("org.spectraprep.spectra.Cube");
    assertThat(missing(released)).isEmpty();
  }

  @Test
  void aMovedClassAndAChangedSignatureAreFound() {
    List<String> listed =
        List.of(
            "org.spectraprep.Axis",
            "  class",
            "org.spectraprep.spectra.Axis",
            "  double[] values()",
            "  float[] values()");
    assertThat(missing(listed))
        .containsExactly(
            "org.spectraprep.Axis: class", "org.spectraprep.spectra.Axis: float[] values()");
  }

  private static List<String> missing(List<String> listed) {
    List<String> missing = new ArrayList<>();
    String type = "";
    Set<String> present = Set.of();
    for (String line : listed) {
      if (line.startsWith(" ")) {
        if (!present.contains(line.strip())) {
          missing.add(type + ": " + line.strip());
        }
      } else if (!line.startsWith("#")) {
        type = line;
        present = signatures(type);
      }
    }
    return missing;
  }

  private static Set<String> signatures(String type) {
    try {
      return Signatures.of(Class.forName(type, false, SupportedApiTest.class.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return Set.of();
    }
  }
}
