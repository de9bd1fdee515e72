package org.spectraprep.cli;

import java.util.Locale;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;
import picocli.CommandLine.Command;

/** Lists the catalog. */
@Command(name = "methods", description = "Lists every step id.")
final class MethodsCommand extends Subcommand {
  @Override
  public void run() {
    for (Method method : Catalog.methods()) {
      out().printf(Locale.ROOT, "%-30s%s%n", method.id(), method.summary());
    }
  }
}
