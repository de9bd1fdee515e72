package org.spectraprep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
