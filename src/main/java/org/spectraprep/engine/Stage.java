package org.spectraprep.engine;

import java.util.List;
import org.spectraprep.methods.Step;

/**
 * One line of a recipe, ready to run.
 *
 * @param id names the stage in messages
 * @param line what the result's history records
 */
public record Stage(String id, String line, List<Step> steps, Training training) {
  public Stage {
    steps = List.copyOf(steps);
  }

  public static Stage of(String id, Step step) {
    return new Stage(id, id, List.of(step), Training.WHOLE_SET);
  }
}
