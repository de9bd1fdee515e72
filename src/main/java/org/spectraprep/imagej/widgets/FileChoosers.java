package org.spectraprep.imagej.widgets;

import ij.io.DirectoryChooser;
import ij.io.OpenDialog;
import ij.io.SaveDialog;
import ij.plugin.frame.Recorder;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** ImageJ's file dialogs, without their own recording. Cancelling one cancels the command. */
public final class FileChoosers {
  private FileChoosers() {}

  public static String toOpen(String title) {
    return unrecorded(() -> new OpenDialog(title).getPath());
  }

  public static String toSave(String title, String name) {
    return unrecorded(
        () -> {
          SaveDialog dialog = new SaveDialog(title, name, null);
          return dialog.getFileName() == null ? null : dialog.getDirectory() + dialog.getFileName();
        });
  }

  public static String folder(String title) {
    return unrecorded(() -> new DirectoryChooser(title).getDirectory());
  }

  private static String unrecorded(Supplier<@Nullable String> chooser) {
    String path = chooser.get();
    Recorder.resetCommandOptions();
    if (path == null) {
      throw new CancellationException();
    }
    return path;
  }
}
