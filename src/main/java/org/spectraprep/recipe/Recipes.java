package org.spectraprep.recipe;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.ParameterException;

/** Finds a recipe wherever one can be: shipped, in a file, in a result or written on one line. */
public final class Recipes {
  /** The names of the recipes that come with the plugin. */
  public static final List<String> SHIPPED =
      List.of("raman-biological", "raman-mineral", "libs", "ftir", "nir");

  public static final String HELP =
      "A recipe file, a result (.tif, .hdr), a shipped name, or steps with ; between them.";

  /** A semicolon before a step id; one elsewhere may be part of a file's name. */
  private static final Pattern SEPARATOR =
      Pattern.compile(";\\s*(?=[A-Za-z]+\\.[\\w-]+(?:[\\s;]|$)|$)");

  private static final Set<String> RESULT_EXTENSIONS = Set.of("tif", "tiff", "hdr");

  private Recipes() {}

  /** A file of that name comes first. */
  public static Recipe find(String text) {
    if (text.isBlank()) {
      throw new ParameterException(
          "There is no recipe. Give steps, a recipe file, or one of "
              + String.join(", ", SHIPPED)
              + ".");
    }
    if (new File(text).isFile()) {
      return read(Path.of(text));
    }
    if (SHIPPED.contains(text)) {
      return Recipe.parse(shippedText(text));
    }
    String first = text.strip().split("[\\s;]", 2)[0];
    if (text.contains("=")
        || text.contains("\n")
        || Catalog.methods().stream().anyMatch(method -> method.id().equalsIgnoreCase(first))) {
      return Recipe.parse(SEPARATOR.matcher(text).replaceAll("\n"));
    }
    throw new ParameterException(
        "Cannot read the recipe "
            + text
            + ": it is no file, no step and none of "
            + String.join(", ", SHIPPED)
            + ". Check its name.");
  }

  /** The steps that made a result. */
  public static Recipe of(Metadata result) {
    if (!madeBySteps(result)) {
      throw new DataException(result.name() + " records no steps. Choose a result of SpectraPrep.");
    }
    return Recipe.parse(String.join("\n", result.history()));
  }

  public static boolean madeBySteps(Metadata result) {
    return result.history().stream().anyMatch(line -> !line.startsWith("#"));
  }

  /** The form that {@link #find} reads back from a macro's option. */
  public static String oneLine(List<String> steps) {
    return String.join("; ", steps);
  }

  /** With its comments. */
  public static String shippedText(String name) {
    try (InputStream in =
        Objects.requireNonNull(Recipes.class.getResourceAsStream(name + ".txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Recipe read(Path file) {
    if (!RESULT_EXTENSIONS.contains(FileNames.extension(file))) {
      return Recipe.read(file);
    }
    try (Cube result = SpectraFiles.open(file)) {
      return of(result.metadata());
    }
  }
}
