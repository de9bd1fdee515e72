package org.spectraprep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.spectra.Version;

/** What the jars and the zip hold, and what they say of it. */
class PackagingIT {
  private static final String PLUGIN = "target/SpectraPrep_.jar";
  private static final String COMMAND_LINE = "target/spectraprep-cli.jar";

  @ParameterizedTest
  @CsvSource({
    PLUGIN + ", META-INF/",
    COMMAND_LINE + ", META-INF/",
    "target/spectraprep-imagej.zip, about/SpectraPrep/"
  })
  void carriesTheLicencesTheNoticeAndTheVersion(String archive, String folder) throws IOException {
    try (ZipFile zip = new ZipFile(archive)) {
      for (String name : List.of("LICENSE", "NOTICE")) {
        assertThat(zip.getInputStream(zip.getEntry(folder + name)))
            .hasBinaryContent(Files.readAllBytes(Path.of(name)));
      }
      assertThat(zip.stream().map(ZipEntry::getName))
          .containsAll(
              noticed("Licence:").stream()
                  .filter(licence -> !licence.equals("public domain"))
                  .map(licence -> folder + "licenses/" + licence + ".txt")
                  .toList());
      Manifest manifest = new Manifest(zip.getInputStream(zip.getEntry(folder + "MANIFEST.MF")));
      assertThat(manifest.getMainAttributes().getValue("Implementation-Title"))
          .isEqualTo("SpectraPrep");
      assertThat(manifest.getMainAttributes().getValue("Implementation-Version"))
          .isEqualTo(Version.CURRENT);
    }
  }

  /** The command-line jar holds every library that the plugin jar and the zip hold. */
  @Test
  void theNoticeNamesTheBundledLibrariesAndNoOthers() throws IOException {
    Set<String> shipped = classes(COMMAND_LINE);
    shipped.removeIf(name -> name.startsWith("org/spectraprep/"));
    Set<String> bundled = new TreeSet<>();
    Set<String> traced = new TreeSet<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Set<String> offered = entry.endsWith(".jar") ? classes(entry) : Set.of();
      if (!Collections.disjoint(offered, shipped)) {
        // Maven keeps a jar in the folder artifact/version.
        bundled.add(Path.of(entry).getParent().getParent().getFileName().toString());
        traced.addAll(offered);
      }
    }
    shipped.removeAll(traced);
    assertThat(shipped).as("classes of no known library").isEmpty();
    assertThat(noticed("Artifacts:")).containsExactlyInAnyOrderElementsOf(bundled);
  }

  @ParameterizedTest
  @ValueSource(strings = {PLUGIN, COMMAND_LINE})
  void holdsOnlyTheUsedPartsOfCommonsMath(String jar) throws IOException {
    assertThat(classes(jar))
        .anyMatch(name -> name.endsWith("/FastFourierTransformer.class"))
        .noneMatch(name -> name.contains("/math3/ode/") || name.contains("/math3/geometry/"));
  }

  @Test
  void theJavadocShowsTheSupportedClassesAndNoHelpers() {
    Path pages = Path.of("target/apidocs/org/spectraprep");
    assertThat(pages.resolve("recipe/Recipe.html")).content().contains("baseline.arpls lambda=1e6");
    assertThat(pages.resolve("methods/baseline/ArPls.html")).exists();
    assertThat(pages.resolve("commands/baseline/ArPlsCommand.html")).exists();
    assertThat(pages.resolve("spectra/WorkRows.html")).doesNotExist();
  }

  /** The values on the lines of NOTICE that start with this word. */
  private static Set<String> noticed(String field) throws IOException {
    return Files.readAllLines(Path.of("NOTICE"), StandardCharsets.UTF_8).stream()
        .map(String::strip)
        .filter(line -> line.startsWith(field))
        .flatMap(line -> Stream.of(line.substring(field.length()).split(",")))
        .map(String::strip)
        .collect(Collectors.toSet());
  }

  private static Set<String> classes(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }
}
