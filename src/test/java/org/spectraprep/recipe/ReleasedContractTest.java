package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * What macros and recipes rely on. {@code released.txt} holds a line for each step: its class, its
 * menu label, and its keys with their defaults. Lines are added to it, and never changed.
 */
class ReleasedContractTest {
  private static List<String[]> released() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/released.txt")).stream()
        .map(line -> line.split("\t"))
        .toList();
  }

  @Test
  void everyReleasedClassLabelKeyAndDefaultStillHolds() throws IOException {
    for (String[] step : released()) {
      String[] words = step[2].split(" ");
      Method method = Catalog.find(words[0]);
      assertThat(List.of(method.type().getSimpleName(), method.label()))
          .containsExactly(step[0], step[1]);
      assertThat(method.newCommand().recipeLine().split(" ")).contains(words);
    }
  }

  @Test
  void everyStepIsListed() throws IOException {
    assertThat(released())
        .extracting(step -> step[2].split(" ")[0])
        .containsAll(Catalog.methods().stream().map(Method::id).toList());
  }
}
