package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.options.Setting;

/** Holds the menu and the method reference to the commands. -Dregenerate=true rewrites them. */
class CatalogTest {
  @Test
  void theMenuAndTheReferenceFollowFromTheCommands() throws IOException {
    for (Map.Entry<Path, String> file : GeneratedFiles.all().entrySet()) {
      if (Boolean.getBoolean("regenerate")) {
        Files.createDirectories(file.getKey().toAbsolutePath().getParent());
        Files.writeString(file.getKey(), file.getValue());
      }
      assertThat(Files.readString(file.getKey()))
          .as("%s; run the tests with -Dregenerate=true", file.getKey())
          .isEqualToNormalizingNewlines(file.getValue());
    }
  }

  /** Not compared with a new drawing, in which another JDK may round a point otherwise. */
  @Test
  void everyBaselineDespikerAndSmootherHasItsPlot() throws IOException {
    if (Boolean.getBoolean("regenerate")) {
      MethodPlots.redraw();
    }
    try (Stream<Path> plots = Files.list(MethodPlots.FOLDER)) {
      assertThat(plots)
          .as("run the tests with -Dregenerate=true")
          .containsExactlyInAnyOrderElementsOf(
              Catalog.methods().stream().filter(MethodPlots::has).map(MethodPlots::file).toList())
          .allSatisfy(plot -> assertThat(Files.size(plot)).isBetween(1_000L, 16_000L));
    }
  }

  @Test
  void labelsAreUniqueAndSafeInTheMenuFile() {
    assertThat(Catalog.methods())
        .extracting(Method::label)
        .doesNotHaveDuplicates()
        .allMatch(label -> label.matches("[\\w ()-]+\\.\\.\\."));
  }

  @Test
  void everyCommandIsDeclaredInFull() {
    for (Method method : Catalog.methods()) {
      Plugin plugin = method.type().getAnnotation(Plugin.class);
      assertThat(plugin.menuPath()).as("with a menuPath, Fiji would replace the dialog").isEmpty();
      assertThat(plugin.headless()).as(method.id()).isTrue();
      assertThat(method.summary()).as(method.id()).endsWith(".").hasSizeLessThan(120);
      StepCommand command = method.newCommand();
      assertThat(
              Stream.concat(command.settings().stream(), command.options().stream())
                  .map(Setting::key))
          .doesNotHaveDuplicates()
          .allMatch(key -> key.matches("[a-z][a-z0-9]*"));
      assertThat(command.settings())
          .as(method.id())
          .allMatch(
              setting ->
                  !setting.label().isEmpty()
                      && setting.help().endsWith(".")
                      && setting.help().length() <= 90);
    }
  }

  @Test
  void noInputRemembersItsLastValue() {
    for (Method method : Catalog.methods()) {
      for (Class<?> type = method.type(); type != Object.class; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          Parameter parameter = field.getAnnotation(Parameter.class);
          assertThat(parameter != null && parameter.type() == ItemIO.INPUT && parameter.persist())
              .as("%s persists", field)
              .isFalse();
        }
      }
    }
  }
}
