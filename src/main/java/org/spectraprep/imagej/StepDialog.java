package org.spectraprep.imagej;

import ij.gui.GUI;
import ij.gui.GenericDialog;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.Source;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.recipe.Method;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.spectra.ParameterException;

/** The dialog of any method, built from its command, with a live preview. */
final class StepDialog {
  private final StepCommand command;
  private final GenericDialog dialog;
  private final SettingFields fields;
  private final PreviewPanel preview;

  StepDialog(Method method, StepCommand command, Source source) {
    this.command = command;
    dialog = GUI.newNonBlockingDialog(method.title());
    fields = new SettingFields(dialog);
    preview = new PreviewPanel(source);
    fields.addSentence(method.summary());
    if (source.cube().axis().isChannelCount()) {
      fields.addSentence(
          "These data have no spectral axis, so channels count from 1. Axis > Set Spectral Axis gives them one.");
    }
    command.settings().forEach(fields::add);
    boolean isHyperstack = source.cube().geometry().layers() > 1;
    command.options().stream()
        .filter(
            option ->
                option.type() == boolean.class || (isHyperstack && option.key().equals("along")))
        .forEach(fields::add);
    dialog.addPanel(preview.panel());
    fields.spanLastComponent();
    Manual manual = method.manual();
    dialog.addHelp(
        "<html><body width=420><h3>"
            + method.title()
            + "</h3><p>"
            + method.summary()
            + "<p>"
            + manual.notes()
            + "<p>"
            + manual.basis().sentence()
            + "<p>"
            + manual.citation());
  }

  /** Returns whether the user pressed OK, which is possible only while every value is valid. */
  boolean ask() {
    dialog.addDialogListener((source, event) -> update());
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            dialog.getButtons()[0].setEnabled(update());
          }
        });
    try {
      dialog.showDialog();
    } finally {
      preview.close();
    }
    if (dialog.wasCanceled()) {
      return false;
    }
    fields.read();
    return true;
  }

  private boolean update() {
    try {
      fields.read();
      preview.show(Recipe.parse(command.recipeLine()));
      return true;
    } catch (ParameterException e) {
      preview.showProblem(String.valueOf(e.getMessage()));
      return false;
    }
  }
}
