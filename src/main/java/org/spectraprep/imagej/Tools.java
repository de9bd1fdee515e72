package org.spectraprep.imagej;

import org.spectraprep.recipe.Catalog;
import org.spectraprep.simulation.SimulatedMap;

/** Finds what a menu entry runs. */
final class Tools {
  private Tools() {}

  static void run(String name) {
    switch (name) {
      case "open" -> new OpenTool().run();
      case "save" -> new SaveTool().run();
      case "sample" -> Windows.show(SimulatedMap.sample().measured());
      default -> StepTool.run(Catalog.find(name));
    }
  }
}
