package org.spectraprep.imagej.dialog;

import ij.gui.GenericDialog;
import java.awt.Label;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.widgets.Form;
import org.spectraprep.imagej.widgets.Messages;
import org.spectraprep.imagej.widgets.Widgets;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/** Asks for read or folding options, under a sentence that says why. */
public final class OptionsDialog {
  private static final int HELP_ROOM = 90;

  private OptionsDialog() {}

  /** Asks again, with the cause, for as long as the attempt fails for want of other values. */
  public static <T> T askUntil(
      String title,
      String reason,
      List<Setting> settings,
      Supplier<T> attempt,
      Predicate<DataException> mendable) {
    String message = reason;
    // Each round waits for the user, who ends the loop with Cancel.
    while (true) {
      try {
        ask(title, message, settings);
        return attempt.get();
      } catch (ParameterException e) {
        message = String.valueOf(e.getMessage());
      } catch (DataException e) {
        if (!mendable.test(e)) {
          throw e;
        }
        message = String.valueOf(e.getMessage());
      }
    }
  }

  private static void ask(String title, String message, List<Setting> settings) {
    GenericDialog dialog = new GenericDialog(title);
    Label help = Widgets.hint(" ".repeat(HELP_ROOM));
    Form form = new Form(() -> {}, help::setText, dialog);
    form.show(settings);
    dialog.addMessage(Messages.wrap(message));
    dialog.addPanel(Widgets.column(null, form.panel(), help));
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      throw new CancellationException();
    }
    form.read();
  }
}
