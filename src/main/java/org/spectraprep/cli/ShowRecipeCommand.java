package org.spectraprep.cli;

import java.io.File;
import org.spectraprep.recipe.MethodsParagraph;
import org.spectraprep.recipe.Recipes;
import org.spectraprep.spectra.Version;
import picocli.CommandLine;

/** Prints a recipe, or its methods paragraph. */
@CommandLine.Command(
    name = "recipe",
    description =
        "Prints a shipped recipe, or the one that made a result. Alone, lists the shipped ones.")
final class ShowRecipeCommand extends Subcommand {
  @CommandLine.Parameters(paramLabel = "RECIPE", arity = "0..1", description = Recipes.HELP)
  private String name = "";

  @CommandLine.Option(
      names = "--paragraph",
      description = "Prints a methods paragraph with citations.")
  private boolean paragraph;

  @Override
  public void run() {
    if (paragraph) {
      out().println(MethodsParagraph.of(Recipes.find(name), Version.CURRENT));
    } else if (name.isEmpty()) {
      Recipes.SHIPPED.forEach(out()::println);
    } else {
      boolean shipped = Recipes.SHIPPED.contains(name) && !new File(name).isFile();
      out().print(shipped ? Recipes.shippedText(name) : Recipes.find(name).text());
    }
  }
}
