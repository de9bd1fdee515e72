package org.spectraprep.recipe;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spectraprep.commands.Job;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Failures;
import org.spectraprep.engine.Result;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.ParameterException;

/** Steps as text: one to a line, with {@code #} comments and an optional first line "format 1". */
public final class Recipe {
  private static final String FORMAT_LINE = "format 1";

  /** A recipe has a few lines; a file of this size is data, chosen by mistake. */
  private static final long LARGEST_FILE = 1 << 20;

  /** A line up to a # that starts a word outside brackets and quotes. */
  private static final Pattern BEFORE_COMMENT =
      Pattern.compile(
          "(?:\\s*+(?:\\[[^\\]]*+]|\"[^\"]*+\"|[^\\s#](?:=\\[[^\\]]*+]|=\"[^\"]*+\"|\\S)*+))*+");

  private final List<String> lines;

  private Recipe(List<String> lines) {
    this.lines = lines;
  }

  /**
   * Checks every id, key and value.
   *
   * @param text the steps, one to a line, such as {@code baseline.arpls lambda=1e6}
   */
  public static Recipe parse(String text) {
    List<String> source = text.replace("\uFEFF", "").replace('\u00A0', ' ').lines().toList();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < source.size(); i++) {
      Matcher content = BEFORE_COMMENT.matcher(source.get(i));
      String line = content.lookingAt() ? content.group().strip() : "";
      if (lines.isEmpty() && line.matches("(?i)format\\s.*")) {
        requireKnownFormat(line);
      } else if (!line.isEmpty()) {
        lines.add(
            source.size() == 1
                ? command(line).recipeLine()
                : Failures.naming("Line " + (i + 1), () -> command(line).recipeLine()));
      }
    }
    if (lines.isEmpty()) {
      throw new ParameterException(
          "The recipe has no steps. Write one per line, such as baseline.arpls lambda=1e6.");
    }
    Recipe recipe = new Recipe(List.copyOf(lines));
    recipe.job();
    return recipe;
  }

  /**
   * Reads and checks a saved recipe.
   *
   * @param file a text file in UTF-8, or in UTF-16 with a byte order mark
   */
  public static Recipe read(Path file) {
    try {
      if (Files.size(file) > LARGEST_FILE) {
        throw new ParameterException(
            file + " is too large to be a recipe. Choose a text file with one step per line.");
      }
      byte[] bytes = Files.readAllBytes(file);
      boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
      return Failures.naming(
          file.toString(),
          () -> parse(new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new ParameterException("Cannot read the recipe " + file + ". Check its name.", e);
    }
  }

  /**
   * The command for one line, with its parameters set and checked.
   *
   * @param line one step, such as {@code baseline.arpls lambda=1e6}
   */
  public static StepCommand command(String line) {
    String[] parts = line.strip().split("\\s+", 2);
    StepCommand command = Catalog.find(parts[0]).newCommand();
    Failures.naming(
        command.id(),
        () -> {
          Setting.assign(command.settings(), parts.length > 1 ? parts[1] : "");
          return command;
        });
    return new Job(List.of(command)).commands().get(0);
  }

  /** The steps, each with every parameter spelled out. */
  public List<String> lines() {
    return lines;
  }

  /** The text to save. */
  public String text() {
    return FORMAT_LINE + "\n" + String.join("\n", lines) + "\n";
  }

  public Job job() {
    return new Job(lines.stream().map(Recipe::command).toList());
  }

  /**
   * Runs on all cores. The caller closes the result.
   *
   * @param spectra the input, which is left unchanged and open
   */
  public Result run(Cube spectra) {
    return job().run(Source.of(spectra), Engine.standard());
  }

  private static void requireKnownFormat(String line) {
    if (!line.replaceAll("\\s+", " ").equalsIgnoreCase(FORMAT_LINE)) {
      throw new ParameterException(
          "The recipe says '"
              + line
              + "', but this version reads "
              + FORMAT_LINE
              + ". Update SpectraPrep.");
    }
  }
}
