package org.spectraprep.commands.job;

import ij.ImagePlus;
import ij.WindowManager;
import java.io.File;
import java.lang.ref.Cleaner;
import java.util.function.Function;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Store;
import org.spectraprep.spectra.store.Scratch;

/** Spectra that a key names besides the input. They are looked for at once, and read on demand. */
public final class OtherSpectra {
  private static final Cleaner CLEANER = Cleaner.create();

  private OtherSpectra() {}

  /** The open image with this title if there is one, else the file. */
  public static Function<Progress, Cube> imageOrFile(String name) {
    return WindowManager.getImage(name) != null ? image(name) : file(name);
  }

  public static Function<Progress, Cube> image(String title) {
    ImagePlus image = WindowManager.getImage(title);
    if (image == null) {
      throw new DataException(
          "No image called '"
              + title
              + "' is open. Check the title. The command line has no images: there, name a file.");
    }
    return progress -> detached(Source.of(image, null, null, progress).cube(), progress);
  }

  public static Function<Progress, Cube> file(String path) {
    File file = new File(path);
    if (!file.exists()) {
      throw new DataException("There is no file '" + path + "'. Check the name.");
    }
    return progress ->
        detached(
            SpectraFiles.open(new ReadRequest(file.toPath(), progress, Scratch.SYSTEM, note -> {})),
            progress);
  }

  /** A cube that nobody need close: in memory if it fits, else closed once it is out of use. */
  @SuppressWarnings("UnnecessaryMethodReference")
  private static Cube detached(Cube cube, Progress progress) {
    if (cube.store() instanceof MemoryStore) {
      return cube;
    }
    if (Scratch.fitsInMemory(cube.geometry(), cube.channels())) {
      try (cube) {
        MemoryStore copy = MemoryStore.blank(cube.geometry(), cube.channels());
        cube.forEachBlock("Reading", progress, copy::write);
        return cube.with(copy);
      }
    }
    // The cleaner needs an object of its own to watch.
    Store view = cube.store()::read;
    CLEANER.register(view, cube::close);
    return cube.with(view);
  }
}
