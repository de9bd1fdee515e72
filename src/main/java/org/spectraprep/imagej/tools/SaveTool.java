package org.spectraprep.imagej.tools;

import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.QuantityImages;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.ActiveData;
import org.spectraprep.imagej.desktop.MacroCall;
import org.spectraprep.imagej.widgets.FileChoosers;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.ParameterException;

/** Save Spectra: the active stack, plot or table, in the format that the extension names. */
final class SaveTool {
  @Parameter(label = "File", description = "The file to write.")
  private String save = "";

  @Parameter(label = "Overwrite", description = "Replace an existing file.")
  private boolean overwrite;

  void run() {
    List<Setting> settings = Setting.declaredBy(SaveTool.class, this);
    boolean scripted = MacroCall.apply(settings);
    ActiveData active = ActiveData.find();
    ImagePlus front = WindowManager.getCurrentImage();
    if (front != null
        && (active.table() == null || active.picture() != null)
        && QuantityImages.holdsQuantities(front)) {
      Path file =
          target(settings, scripted, "Save Quantities (.tif or .csv)", front.getTitle() + ".csv");
      try (StatusBar status = new StatusBar()) {
        QuantityImages.save(front, file, overwrite, status);
      }
      return;
    }
    try (StatusBar status = new StatusBar();
        Source source = Source.of(active.image(), active.table(), null, status)) {
      Path file =
          target(
              settings,
              scripted,
              "Save Spectra (.tif, .hdr, .csv or .npy)",
              source.cube().metadata().name() + (source.cube().pixels() == 1 ? ".csv" : ".tif"));
      SpectraFiles.save(source.cube(), file, overwrite, status);
    }
  }

  private Path target(List<Setting> settings, boolean scripted, String prompt, String suggested) {
    if (!scripted) {
      save = FileChoosers.toSave(prompt, suggested);
      // The file chooser has asked before replacing the file that it was given.
      overwrite = Files.exists(Path.of(save));
      MacroCall.record(settings);
    }
    if (save.isEmpty()) {
      throw new ParameterException("Save Spectra needs a file, as in save=[/data/cleaned.tif].");
    }
    return Path.of(save);
  }
}
