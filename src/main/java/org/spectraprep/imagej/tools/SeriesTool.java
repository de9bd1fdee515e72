package org.spectraprep.imagej.tools;

import ij.ImagePlus;
import java.awt.Window;
import java.util.List;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.convert.Stacks;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.ActiveData;
import org.spectraprep.imagej.desktop.MacroCall;
import org.spectraprep.imagej.desktop.Origin;
import org.spectraprep.imagej.desktop.Windows;
import org.spectraprep.imagej.viewer.SeriesPictures;

/** Show Line Scan or Series: a stack that is one pixel high, as an image and as a waterfall. */
final class SeriesTool {
  private static final String LABEL = "Show Line Scan or Series";

  @Parameter(label = "Waterfall", description = "Also plots the spectra one above the other.")
  private boolean waterfall = true;

  void run() {
    MacroCall.apply(settings());
    show(ActiveData.find());
  }

  /** Follows a new stack for a person, and is recorded, so that a replay has the same windows. */
  static void offer(ImagePlus spectra, boolean withWaterfall) {
    if (MacroCall.isInteractive()
        && SeriesPictures.isSeries(spectra.getWidth(), spectra.getHeight())
        && spectra.getStackSize() > 1
        && Stacks.isReadInPlace(spectra)) {
      SeriesTool tool = new SeriesTool();
      tool.waterfall = withWaterfall;
      MacroCall.record(LABEL, withWaterfall ? List.of() : tool.settings());
      tool.show(new ActiveData(spectra, null, null));
    }
  }

  private List<Setting> settings() {
    return Setting.declaredBy(SeriesTool.class, this);
  }

  private void show(ActiveData input) {
    Window beside = input.image() == null ? null : input.image().getWindow();
    try (StatusBar status = new StatusBar();
        Source source = Source.of(input.image(), input.table(), null, status)) {
      SeriesPictures pictures = new SeriesPictures(source);
      ImagePlus image = pictures.image(status);
      if (waterfall) {
        SeriesPictures.Waterfall traces = pictures.waterfall();
        ImagePlus shown = Windows.showBeside(traces.plot().getImagePlus(), beside);
        traces.attachTo(shown);
        Origin.link(shown, input, Origin.Kind.PICTURE);
      }
      Origin.link(image, input, Origin.Kind.PICTURE);
      Windows.showBeside(image, beside);
    }
  }
}
