package org.spectraprep.recipe;

import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;

/** One entry of the catalog. Its class is loaded only when it is needed. */
public record Method(String id, String label, String summary, String className) {
  public Group group() {
    return Group.of(id);
  }

  /** The menu label without its dots. */
  public String title() {
    return label.replaceFirst("\\.\\.\\.$", "");
  }

  public Manual manual() {
    return type().getAnnotation(Manual.class);
  }

  public Class<? extends StepCommand> type() {
    try {
      return Class.forName(className, true, Method.class.getClassLoader())
          .asSubclass(StepCommand.class);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A command with its default parameters. */
  public StepCommand newCommand() {
    try {
      return type().getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
