package org.spectraprep.imagej.tools;

import java.util.List;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.commands.options.ReadSettings;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.ActiveData;
import org.spectraprep.imagej.desktop.MacroCall;
import org.spectraprep.imagej.desktop.Windows;
import org.spectraprep.imagej.dialog.OptionsDialog;
import org.spectraprep.io.spi.Folding;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/** Fold into Map: the active set of spectra as a new map. */
final class FoldTool {
  private static final String TITLE = "Fold into Map";

  private final ReadSettings read = new ReadSettings();

  void run() {
    List<Setting> settings = read.foldingSettings();
    boolean scripted = MacroCall.apply(settings);
    ActiveData active = ActiveData.find();
    try (StatusBar status = new StatusBar();
        Source source = Source.of(active.image(), active.table(), null, status)) {
      Cube set = source.cube();
      if (!scripted) {
        Setting.find(settings, "width").set(Integer.toString(Folding.likeliestWidth(set, status)));
      }
      try (Cube map =
          scripted
              ? fold(set, status)
              : OptionsDialog.askUntil(
                  TITLE,
                  "Folds the "
                      + set.pixels()
                      + " spectra of "
                      + set.metadata().name()
                      + " into a new map. The width offered is the one at which neighbouring rows agree best.",
                  settings,
                  () -> fold(set, status),
                  refusal -> true)) {
        if (!scripted) {
          MacroCall.record(settings);
        }
        Windows.show(map.with(map.metadata().withName(map.metadata().name() + " map")));
      }
    }
  }

  private Cube fold(Cube set, Progress progress) {
    Folding folding = read.options().folding();
    if (folding.width() == 0 && folding.height() == 0) {
      throw new ParameterException(TITLE + " needs the size of the map, as in width=16.");
    }
    // A view hides the set's own arrays, which the new image would otherwise share.
    return folding.apply(
        set.with((first, count, rows) -> set.store().read(first, count, rows)),
        Scratch.SYSTEM,
        progress);
  }
}
