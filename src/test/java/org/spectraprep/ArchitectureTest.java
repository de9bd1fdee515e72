package org.spectraprep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scijava.command.Command;
import org.spectraprep.methods.Step;
import org.spectraprep.spectra.Cube;

class ArchitectureTest {
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("imagej", "cli"),
          List.of("recipe"),
          List.of("commands"),
          List.of("engine", "io"),
          List.of("methods"),
          List.of("simulation"),
          List.of("numerics"),
          List.of("spectra"));

  /** The rows within a package, from the top. The empty name is the package itself. */
  private static final Map<String, List<String>> INNER_LAYERS =
      Map.of(
          "imagej",
          List.of("", "tools", "dialog viewer figure", "desktop", "widgets"),
          "commands",
          List.of(
              "analyze axis baseline clean correct correlation derivative despike normalize scatter smooth",
              "",
              "options",
              "job",
              "convert"),
          "io",
          List.of(
              "",
              "hdf",
              "array tiff jcamp vendor camera workbook",
              "envi table",
              "text",
              "bytes",
              "spi"),
          "methods.baseline",
          List.of("network", "", "penalized polynomial sparse region", "support"),
          "methods.analyze",
          List.of("", "peaks mixture"),
          "methods.clean",
          List.of("", "background", "denoise"),
          "methods.despike",
          List.of("", "auto", "support"),
          "numerics",
          List.of("filter", "", "fit stats", "linalg", "simd"),
          "spectra",
          List.of("store", ""));

  private static final int MAX_HELPERS = 25;
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Cube.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(Stream<String> names) {
    return names.map(name -> "org.spectraprep." + name + "..").toArray(String[]::new);
  }

  @Test
  void aPackageImportsOnlyFromTheRowsBelowIt() {
    classes()
        .should()
        .resideInAnyPackage(packages(LAYERS.stream().flatMap(List::stream)))
        .check(SOURCE);
    for (int row = 0; row < LAYERS.size(); row++) {
      for (String name : LAYERS.get(row)) {
        String[] notBelow =
            packages(
                LAYERS.subList(0, row + 1).stream()
                    .flatMap(List::stream)
                    .filter(other -> !other.equals(name)));
        noClasses()
            .that()
            .resideInAnyPackage(packages(Stream.of(name)))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(notBelow)
            .check(SOURCE);
      }
    }
  }

  @Test
  void anInnerPackageImportsFromNoRowAboveIt() {
    INNER_LAYERS.forEach(
        (parent, rows) -> {
          for (int row = 1; row < rows.size(); row++) {
            noClasses()
                .that()
                .resideInAnyPackage(inner(parent, rows.subList(row, row + 1)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(inner(parent, rows.subList(0, row)))
                .check(SOURCE);
          }
        });
  }

  private static String[] inner(String parent, List<String> rows) {
    return rows.stream()
        .flatMap(row -> Stream.of(row.split(" ")))
        .map(name -> "org.spectraprep." + parent + (name.isEmpty() ? "" : "." + name))
        .toArray(String[]::new);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.spectraprep.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void methodsKnowNothingOfSimulatedData() {
    noClasses()
        .that()
        .resideInAPackage("org.spectraprep.methods..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.spectraprep.simulation..")
        .check(SOURCE);
  }

  /** Commands and method records are lists of like things, which may be long. */
  @Test
  void noPackageHoldsTooManyHelpers() {
    Map<String, Long> helpers =
        SOURCE.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .filter(type -> !type.isAssignableTo(Command.class))
            .filter(type -> !(type.isRecord() && type.isAssignableTo(Step.class)))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(helpers)
        .isNotEmpty()
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MAX_HELPERS));
  }

  @Test
  void noClassNameStandsTwice() throws IOException {
    assertThat(sourceFiles("src"))
        .extracting(file -> file.getFileName().toString())
        .filteredOn(name -> !name.equals("package-info.java"))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageSaysWhatIsInternal() throws IOException {
    assertThat(sourceFiles("src/main/java").stream().map(Path::getParent).distinct())
        .isNotEmpty()
        .allSatisfy(
            folder ->
                assertThat(folder.resolve("package-info.java"))
                    .content(StandardCharsets.UTF_8)
                    .contains("Internal", "@NullMarked"));
  }

  private static List<Path> sourceFiles(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  @Test
  void onlyTheUpperLayersKnowImageJ() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(Stream.of("engine", "methods", "simulation", "numerics", "spectra")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "org.scijava..")
        .check(SOURCE);
  }

  @Test
  void algorithmsUseNoThreadsOrFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.of("methods", "numerics")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.util.concurrent..")
        .check(SOURCE);
  }
}
