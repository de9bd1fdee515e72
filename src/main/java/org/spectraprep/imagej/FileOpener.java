package org.spectraprep.imagej;

import ij.ImagePlus;
import java.io.File;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.scijava.io.AbstractIOPlugin;
import org.scijava.io.IOPlugin;
import org.scijava.io.location.FileLocation;
import org.scijava.io.location.Location;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;
import org.spectraprep.imagej.tools.Tools;
import org.spectraprep.io.ClaimedFiles;

/**
 * Opens spectra that are dropped on Fiji, or chosen with File > Open or open(). Fiji asks it about
 * every file, ahead of ImageJ's own opener.
 */
@Plugin(type = IOPlugin.class, attrs = @Attr(name = "eager"))
public final class FileOpener extends AbstractIOPlugin<Object> {
  @Override
  public Class<Object> getDataType() {
    return Object.class;
  }

  @Override
  @SuppressWarnings("PatternMatchingInstanceof") // Java 8 has no patterns.
  public boolean supportsOpen(Location source) {
    return source instanceof FileLocation
        && supportsOpen(((FileLocation) source).getFile().getPath());
  }

  @Override
  public boolean supportsOpen(String path) {
    try {
      if (!new File(path).isFile()) {
        return false;
      }
      // Where our readers cannot run, the commonest files still get the advice on what to install.
      return Requirements.areMet()
          ? ClaimedFiles.includes(new File(path).toPath())
          : path.matches("(?is).*\\.(wdf|wip|l6m|l6s)");
    } catch (RuntimeException | LinkageError e) {
      // A failure here would keep Fiji from opening files that are not ours.
      return false;
    }
  }

  @Override
  public Object open(Location source) {
    return open(((FileLocation) source).getFile().getPath());
  }

  /** Never null, not even after a failure, as ImageJ would then try the file too. */
  @Override
  public Object open(String path) {
    AtomicReference<Object> opened = new AtomicReference<>(true);
    Requirements.runIfMet(
        () -> {
          if (isAskedForImage()) {
            Tools.readFile(path, (ImagePlus image) -> opened.set(image));
          } else {
            Tools.openFile(path);
          }
        });
    return Objects.requireNonNull(opened.get());
  }

  /** Fiji does not pass on whether IJ.openImage is asking, whose image must not be shown. */
  private static boolean isAskedForImage() {
    return Arrays.stream(Thread.currentThread().getStackTrace())
        .anyMatch(frame -> frame.getMethodName().equals("interceptOpenImage"));
  }
}
